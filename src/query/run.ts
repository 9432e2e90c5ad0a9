import { PathError } from '../errors';
import type { Functions } from '../syntax/signatures';
import { member } from '../data/children';
import type { DescentBudget, Visit } from '../data/descent';
import type { Key } from '../data/keys';
import type { Location } from '../data/location';
import { countOption, type LimitOptions, MAX_DEPTH, MAX_RESULTS, MAX_STEPS } from '../limits/budget';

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
export interface Run extends DescentBudget {
  readonly root: unknown;
  readonly limit: number;
  /** The values of the variables, in the order of the scope's names. */
  variables: unknown[] | undefined;
  /** Where the query or sub-query that is running puts its values, and how many it should stop at. */
  results: unknown[] | undefined;
  wanted: number;
  /** The matches so far of the query that `count` is running. */
  counted: number;
  /** The values of sub-expressions that do not depend on `@`, once they are known. */
  memo: ({ readonly value: unknown } | undefined)[] | undefined;
  /** Where a query that is asked for its locations puts them. */
  meet: Meet | undefined;
  /** What a spec or `iterate` keeps for the call. It is a member of every run, so that V8 sees runs of one shape. */
  host: unknown;
}

/** The rest of a query. It receives one value, with its location if locations are wanted, and returns true to stop the walk. */
export type Step = Visit<Run>;

/** Receives the location of a match; returns true to stop the walk there. */
export type Meet = (location: Location) => boolean;

/** Computes an expression in which `@` is `value`, which its parent holds under `key`. */
export type Operand<Result = unknown> = (value: unknown, run: Run, key?: Key) => Result;

export type Test = Operand<boolean>;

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
    meet: undefined,
    host: undefined,
    frames: 0,
  };
}

/** The value of the variable `name`, which must be bound. */
export function variableOf(name: string, variables: object | undefined): unknown {
  const value: unknown = member(variables, name);
  if (value === undefined) throw new PathError(`the variable $${name} is not bound; pass { variables: { ${name} } }`);
  return value;
}
