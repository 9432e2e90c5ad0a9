import type { Scope } from '../query/scope';

/** What differs between a function that `typath/jit` makes and a module that the plugin compiles. */
export interface Setting {
  /** What the name of each function starts with. */
  readonly prefix: string;
  /** The statements that each function starts with. */
  readonly prologue: string;
  /** Whether to believe a proxy that answers for a member it lacks. Asking first costs a tenth on irregular data. */
  readonly trustsProxies: boolean;
}

/** Generated code as it is put together. */
export interface Program extends Setting {
  /** The source of each function, by its name. */
  readonly functions: Map<string, string>;
  /** The parts of the library that the code uses, each with its name there. */
  readonly helpers: Map<object, string>;
}

/** The program for one query, with what is known of that query. */
export interface QueryProgram extends Program {
  readonly scope: Scope;
  /** The variables that the filters being written need, and have yet to declare. */
  readonly temporaries: string[];
}

/** The globals that generated code uses. */
export const GLOBALS = ['Array', 'BigInt', 'Math', 'Object', 'undefined'];

/** A longer query is left to the closures: its code could be too large to optimize, or even to fit a stack frame. */
export const LONGEST_QUERY = 2048;

export function createProgram(setting: Setting): Program {
  return { ...setting, functions: new Map(), helpers: new Map() };
}

/** `program`, for a query with `scope`. The closures keep their places in the memo, and their scope stays as it is. */
export function withScope(program: Program, scope: Scope): QueryProgram {
  return { ...program, scope: { ...scope, memos: [...scope.memos] }, temporaries: [] };
}

/** Source for a name or literal from the query. Its text reaches the code only so, or as a simple pattern. */
export function literal(value: string | number | boolean | null): string {
  if (typeof value === 'string') return JSON.stringify(value);
  // A module could hide the name `Infinity`, and bundlers warn of a comparison with `-0`.
  if (value === Infinity || value === -Infinity) return `(${Math.sign(value)} / 0)`;
  return Object.is(value, -0) ? '(0 / -1)' : `(${value})`;
}

/** The name under which the code sees `helper`. All that the plugin can meet here is exported by `typath/internal`. */
export function use({ prefix, helpers }: Program, helper: object): string {
  if (!helpers.has(helper)) helpers.set(helper, `${prefix}helper${helpers.size}`);
  return helpers.get(helper)!;
}

/** Source for a call of `helper`. */
export function invoke(program: Program, helper: object, ...values: string[]): string {
  return `${use(program, helper)}(${values.join(', ')})`;
}

/** Adds a function, whose body may name it and use the scratch variable `found`, and returns its name. */
export function define(
  { prefix, prologue, functions }: Program,
  keyword: 'function' | 'function*',
  parameters: string,
  body: (name: string) => string,
): string {
  const name = `${prefix}path${functions.size}`;
  // The body may define functions of its own.
  functions.set(name, '');
  functions.set(name, `${keyword} ${name}(${parameters}) {\n${prologue}let found;\n${body(name)}\n}`);
  return name;
}
