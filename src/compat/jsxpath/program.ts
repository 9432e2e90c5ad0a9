import { BoundedCache } from '../../limits/cache';
import { isContainer } from '../../data/children';
import { rootLocation } from '../../data/location';
import { PathError, PathSyntaxError } from '../../errors';
import { checkNesting } from '../../limits/text';
import { readKey } from '../../data/read';
import { compile } from './compile';
import { findCustom } from './custom';
import type { Operand } from './operand';
import { parse } from './parse';
import type { Binding, Run, Value } from './run';

/** A compiled expression, and the names that it uses. */
export interface Program {
  readonly operand: Operand;
  /** Whether it is a variable and nothing more. */
  readonly isVariable: boolean;
  readonly calls: readonly string[];
  readonly customs: ReadonlySet<string>;
  readonly variables: readonly string[];
}

const programs = /* @__PURE__ */ new BoundedCache<Program>();

/** A program holds none of the caller's functions, only which names they had, so any caller with those may share it. */
function programOf(text: string, functions: unknown): Program {
  const isCustom = (name: string): boolean => findCustom(functions, name) !== undefined;
  const cached = programs.get(text);
  if (cached?.calls.every((name) => cached.customs.has(name) === isCustom(name))) return cached;
  if (typeof text !== 'string') throw new PathSyntaxError('a path is a string', '', 0);
  const { tree, calls, variables } = parse(text);
  const customs = new Set(calls.filter(isCustom));
  const operand = compile(tree, { text, customs }, false);
  return programs.set(text, { operand, isVariable: tree.kind === 'variable', calls, customs, variables });
}

function bindValue(given: unknown): Binding {
  if (typeof given === 'string' || typeof given === 'number' || typeof given === 'boolean') {
    return { value: given, contents: given, list: given };
  }
  const value = [rootLocation(given)];
  return { value, contents: [given], list: value };
}

/**
 * jsxpath turns the nodes of an expression into an array, so `$name/*` selects them. One node stands for itself, so
 * that `$name/id` works; where that is a leaf, `$name/*` selects it still.
 */
function bindResult(result: Value): Binding {
  if (typeof result !== 'object') return bindValue(result);
  const contents = result.map((node) => node.value);
  const list = [rootLocation(contents)];
  if (result.length > 1) return { value: list, contents, list };
  return { value: result, contents, list: isContainer(contents[0]) ? result : list };
}

function bind(name: string, variables: unknown, run: Run, pending: readonly string[]): Binding {
  if (pending.includes(name)) {
    throw new PathError(`the variable $${name} is circular: $${[...pending, name].join(' -> $')}`);
  }
  const given = readKey(variables, name);
  if (given === undefined) {
    const user = pending.length ? `; $${pending.at(-1)} has a '$' in it, so it is read as an expression` : '';
    throw new PathError(`the variable $${name} is undefined${user}`);
  }
  if (typeof given !== 'string' || !given.includes('$')) return bindValue(given);
  checkNesting(pending.length);
  return bindResult(prepare(given, variables, run, [...pending, name]).operand.evaluate(run.root, run));
}

/**
 * The compiled form of `text`, with each variable that it uses bound in `run`. A fault in one is thus reported
 * whatever the data. `pending` lists the variables whose expressions led here.
 */
export function prepare(text: string, variables: unknown, run: Run, pending: readonly string[] = []): Program {
  const program = programOf(text, run.functions);
  for (const name of program.variables) {
    const bindings = (run.bindings ??= new Map<string, Binding>());
    if (!bindings.has(name)) bindings.set(name, bind(name, variables, run, pending));
  }
  return program;
}
