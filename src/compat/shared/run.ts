import type { Location } from '../../data/location';
import { type Budget, MAX_DEPTH, MAX_RESULTS, MAX_STEPS } from '../../limits/budget';
import type { Memory } from './memory';

/** The state of one call in jsonpath or jsonpath-plus. */
export class Run implements Budget, Memory {
  steps = 0;
  readonly maxDepth = MAX_DEPTH;
  readonly maxSteps = MAX_STEPS;
  readonly maxResults = MAX_RESULTS;
  held = 0;
  kept = 0;
  /** Whether the expression under evaluation has read a member of `null` or of nothing. */
  missing = false;
  /** The variables and parameters of the expression under evaluation, once one has any. */
  locals: unknown[] | undefined = undefined;

  /** `emit` takes a match, and answers whether the walk should stop. */
  constructor(public emit: (at: Location) => boolean) {}
}

/** The rest of a query, applied to one location. It answers whether the walk should stop. */
export type Step<State extends Run = Run> = (at: Location, run: State) => boolean;

/** The end of every query. */
export const emit: Step = (at, run) => run.emit(at);
