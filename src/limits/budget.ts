import { PathError, PathLimitError } from '../errors';

/** The limits of one call. Each takes a whole number or `Infinity`. */
export interface LimitOptions {
  /** How many levels `..` or a comparison may descend; 10,000 by default. */
  readonly maxDepth?: number | undefined;
  /** How many nodes one call may visit; 100 million by default. */
  readonly maxSteps?: number | undefined;
  /** How many results one call may give; 10 million by default. */
  readonly maxResults?: number | undefined;
}

/** The limits in force during one call, and the steps it has taken. */
export interface Budget {
  steps: number;
  readonly maxDepth: number;
  readonly maxSteps: number;
  readonly maxResults: number;
}

export const MAX_DEPTH = 1e4;
export const MAX_STEPS = 1e8;
export const MAX_RESULTS = 1e7;

/** The value of a numeric option, checked, or `fallback` where it is not given. */
export function countOption(name: string, value: number | undefined, fallback: number): number {
  if (value == null) return fallback;
  if (value === Infinity || (Number.isInteger(value) && value >= 0)) return value;
  throw new PathError(`the option ${name} must be a whole number, 0 or more`);
}

/** A fresh budget for one call. */
export function createBudget(options?: LimitOptions): Budget {
  return {
    steps: 0,
    maxDepth: countOption('maxDepth', options?.maxDepth, MAX_DEPTH),
    maxSteps: countOption('maxSteps', options?.maxSteps, MAX_STEPS),
    maxResults: countOption('maxResults', options?.maxResults, MAX_RESULTS),
  };
}

/** Throws the error for a call that is out of steps. */
export function outOfSteps(budget: Budget): never {
  throw new PathLimitError(`the query visits more than ${budget.maxSteps} nodes (maxSteps)`);
}

/** Counts `steps` visited nodes, and throws once there are too many. */
export function spend(budget: Budget, steps: number): void {
  if ((budget.steps += steps) > budget.maxSteps) outOfSteps(budget);
}

/** Counts an `amount` of small work, of which `perStep` make one step. */
export function spendShare(budget: Budget, amount: number, perStep: number): void {
  if (amount >= perStep) spend(budget, Math.floor(amount / perStep));
}

/** Throws if `count` results are too many. */
export function checkResults(budget: Budget, count: number): void {
  if (count > budget.maxResults) {
    throw new PathLimitError(`the query has more than ${budget.maxResults} results (maxResults)`);
  }
}

/** Throws the error for data that is too deep to walk. */
export function tooDeep(budget: Budget): never {
  throw new PathLimitError(`the data contains a cycle or is more than ${budget.maxDepth} levels deep (maxDepth)`);
}
