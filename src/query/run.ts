import { PathError } from '../errors';
import type { Functions } from '../syntax/signatures';
import { member } from '../data/children';
import {
  type Budget,
  checkResults,
  countOption,
  type LimitOptions,
  MAX_DEPTH,
  MAX_RESULTS,
  MAX_STEPS,
  spend,
} from '../limits/budget';

/**
 * The options of one call of a query.
 * @example
 * query(users, '$[?@.id == $id]', { variables: { id: 7 }, limit: 1 });
 */
export interface RunOptions extends LimitOptions {
  /** The most results to give; the walk stops there. */
  readonly limit?: number | undefined;
  /** The values of the query's `$name` variables. */
  readonly variables?: object | undefined;
}

/**
 * The options of a query: those of a call, and the functions that its text may use.
 * @example
 * const options: QueryOptions = { functions: { odd: { parameters: ['value'], result: 'logical', call: isOdd } } };
 */
export interface QueryOptions extends RunOptions {
  /** Functions for filters, beside the five of the RFC. */
  readonly functions?: Functions | undefined;
}

/** The state of one call. Compiled queries hold none, so they can be shared and re-entered. */
export interface Run extends Budget {
  readonly root: unknown;
  readonly limit: number;
  /** The values of the variables, in the order of the scope's names. */
  readonly variables: readonly unknown[] | undefined;
  /** Where the query or sub-query that is running puts its values, and how many it should stop at. */
  results: unknown[] | undefined;
  wanted: number;
  /** The matches so far of the query that `count` is running. */
  counted: number;
  /** The values of sub-expressions that do not depend on `@`, once they are known. */
  memo: [value: unknown][] | undefined;
  /** The levels of `..` that are on the call stack. */
  frames: number;
}

/** Receives one value; returns true to stop the walk. */
export type Step = (value: unknown, run: Run) => boolean;

/** Computes a part of a filter for the value being tested. */
export type Operand = (value: unknown, run: Run) => unknown;

/** More results than an array can hold, but unlike `Infinity` an integer that V8 need not box. */
export const NO_LIMIT = 0x3fff_ffff;

/** The state for a call on `root` of a query that uses the variables `names`. */
export function createRun(root: unknown, names: readonly string[], options: RunOptions | undefined): Run {
  return {
    steps: 0,
    maxDepth: countOption('maxDepth', options?.maxDepth, MAX_DEPTH),
    maxSteps: countOption('maxSteps', options?.maxSteps, MAX_STEPS),
    maxResults: countOption('maxResults', options?.maxResults, MAX_RESULTS),
    root,
    limit: countOption('limit', options?.limit, NO_LIMIT),
    variables: names.length ? names.map((name) => variableOf(name, options?.variables)) : undefined,
    results: undefined,
    wanted: 0,
    counted: 0,
    memo: undefined,
    frames: 0,
  };
}

/** The value of the variable `name`, which must be bound. */
export function variableOf(name: string, variables: object | undefined): unknown {
  const value: unknown = member(variables, name);
  if (value === undefined) throw new PathError(`the variable $${name} is not bound; pass { variables: { ${name} } }`);
  return value;
}

/** The last step of a query that is asked for its values. */
export function keep(value: unknown, run: Run): boolean {
  return run.results!.push(value) >= run.wanted;
}

/** Up to `wanted` values that `step`, a chain that ends in `keep`, finds from `start`. */
export function collect(step: Step, start: unknown, run: Run, wanted: number): unknown[] {
  const { results: outerResults, wanted: outerWanted } = run;
  const results: unknown[] = (run.results = []);
  run.wanted = wanted;
  if (wanted && start !== undefined) step(start, run);
  run.results = outerResults;
  run.wanted = outerWanted;
  return results;
}

/** The values of a sub-query, for an extension. They are not results, so a lowered `maxResults` does not apply. */
export function collectAll(step: Step, start: unknown, run: Run): unknown[] {
  const most = Math.max(run.maxResults, MAX_RESULTS);
  const values = collect(step, start, run, most + 1);
  if (values.length > most) checkResults(run, values.length);
  // Many such arrays can be alive at once, so their memory counts too.
  spend(run, values.length * 3);
  return values;
}

/** The last step of a query that is only counted. */
export function tally(_: unknown, run: Run): boolean {
  run.counted++;
  return false;
}

/** The number of matches that `step`, a chain that ends in `tally`, finds from `start`. */
export function countAll(step: Step, start: unknown, run: Run): number {
  const outer = run.counted;
  step(start, run);
  const count = run.counted - outer;
  run.counted = outer;
  return count;
}
