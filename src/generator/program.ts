import { element, elementAt, hasMembers, member } from '../data/children';
import { descendants, descendDeep } from '../data/descent';
import { checkResults, outOfSteps, tooDeep } from '../limits/budget';
import { childLocation } from '../data/location';
import { listOf } from '../query/filter/convert';
import { collectList, countAll } from '../query/results';
import { createRun } from '../query/run';
import type { Scope } from '../query/scope';
import { sliceRange } from '../data/slice';

/** The source text for one query as it is put together. */
export interface Program {
  readonly scope: Scope;
  readonly functions: string[];
  readonly constants: unknown[];
  /** The names and indices that the filter being written reads; it is charged for them all at once. */
  reads: number;
}

/** What generated code may call, under these names. Every rule that is not on a hot path stays in the engine. */
const RUNTIME = {
  checkResults,
  childLocation,
  collectList,
  countAll,
  createRun,
  descendants,
  descendDeep,
  element,
  elementAt,
  hasMembers,
  listOf,
  member,
  outOfSteps,
  sliceRange,
  tooDeep,
};

/** Source for a name or literal from the query. This and `bind` are the only ways by which one reaches the code. */
export function literal(value: string | number | boolean | null): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return Object.is(value, -0) ? '(-0)' : `(${value})`;
}

/** The name under which the generated code sees `value`. */
export function bind(program: Program, value: unknown): string {
  return `constant${program.constants.push(value) - 1}`;
}

/** Adds a function, whose body may name it and use the scratch variable `found`, and returns its name. */
export function define(program: Program, keyword: string, parameters: string, body: (name: string) => string): string {
  const index = program.functions.push('') - 1;
  const name = `step${index}`;
  program.functions[index] = `const ${name} = ${keyword} (${parameters}) {\nlet found;\n${body(name)}\n};`;
  return name;
}

/** Evaluates the program, and returns its function `entry`. It throws where code generation is forbidden. */
export function link(program: Program, entry: string): unknown {
  const constants = program.constants.map((_, index) => `constant${index}`);
  const source = `'use strict';
const { ${Object.keys(RUNTIME).join(', ')} } = runtime;
const [${constants.join(', ')}] = constants;
${program.functions.join('\n')}
return ${entry};`;
  // eslint-disable-next-line no-new-func -- generating code is what this entry is for.
  return new Function('runtime', 'constants', source)(RUNTIME, program.constants);
}
