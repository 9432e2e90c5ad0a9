import { childLocation } from '../data/location';
import { outOfSteps } from '../limits/budget';
import type { Expression } from '../syntax/tree';
import { define, invoke, type QueryProgram } from './program';

// Code is built from the last segment to the first. Each piece is statements that act on `value`, and on its
// location `at` where locations are wanted; a selector declares these anew in a block around the piece after it.
// `break walk` stops the walk.

/**
 * What the code does with a match: keep its value among others or alone, count it, answer that there is one, or hand on
 * its location. A `column` is the values of a query whose only loop is one wildcard, over `rows`.
 */
export type Goal = 'values' | 'column' | 'first' | 'count' | 'exists' | 'locations';

export interface Writer {
  readonly program: QueryProgram;
  readonly goal: Goal;
  readonly writeTest: (expression: Expression) => string;
}

/** The longest piece to repeat in each place that needs it. A longer one becomes a function, so size stays linear. */
export const INLINE_LIMIT = 4000;

/** The most results to make room for before they are found. */
const MOST_ROOM = 100_000;

/** Counts a step, and leaves the check to the next loop or the end of the call. The steps are those of the closures. */
export const COUNT_STEP = 'run.steps++';

/** The statement that counts a step, and throws once there are too many. */
export function spendStep({ program }: Writer): string {
  return `if (++run.steps > run.maxSteps) ${invoke(program, outOfSteps, 'run')};`;
}

/** The statement that throws if too many steps have been counted. */
export function checkSteps({ program }: Writer): string {
  return `if (run.steps > run.maxSteps) ${invoke(program, outOfSteps, 'run')};`;
}

/** The last piece of a query. */
export function writeMatch(writer: Writer): string {
  switch (writer.goal) {
    case 'values':
      return 'if (run.results.push(value) >= run.wanted) break walk;';
    case 'column':
      // If the first row has a value, most will, and making room for all at once is faster than growing.
      return `if (key === 0) run.results = new Array(Math.min(rows.length, run.wanted, ${MOST_ROOM}));
run.results[run.counted] = value;
if (++run.counted >= run.wanted) break walk;`;
    case 'first':
      // An array that is pushed to starts with room for 17 elements.
      return 'run.results = [value]; break walk;';
    case 'count':
      return 'run.counted++;';
    case 'exists':
      return 'break walk;';
    case 'locations':
      return `${checkSteps(writer)} if (meet(at)) yield at;`;
  }
}

/** Makes a function of `code`, a `Step` or a generator of locations, and returns its name. */
export function defineStep({ program, goal }: Writer, code: string): string {
  return goal === 'locations'
    ? define(program, 'function*', 'at, run, meet', () => `const { value } = at;\n${code}`)
    : define(program, 'function', 'value, run', () => `walk: { ${code}\nreturn false; }\nreturn true;`);
}

/** A piece that does the same as `code`, and is short enough to write `times` times. */
export function repeatable(writer: Writer, code: string, times: number): string {
  // A column has one loop, whose variables its last piece uses.
  if (code.length * times <= INLINE_LIMIT || writer.goal === 'column') return code;
  const name = defineStep(writer, code);
  return writer.goal === 'locations' ? `yield* ${name}(at, run, meet);` : `if (${name}(value, run)) break walk;`;
}

/** Makes `value` the `parent` of the children that `selection` enters. */
export function asParent({ goal }: Writer, selection: string): string {
  return `{ const parent = value${goal === 'locations' ? ', above = at' : ''};\n${selection} }`;
}

/** Runs `next` on the child that `read` gives from `parent`, if there is one and it passes `test`. */
export function enter({ program, goal }: Writer, read: string, key: string, next: string, test?: string): string {
  const locate = goal === 'locations' ? `const at = ${invoke(program, childLocation, 'above', key, 'value')};` : '';
  return `{ const value = ${read};\nif (value !== undefined${test ? ` && ${test}` : ''}) { ${locate}\n${next} } }`;
}
