import { type Budget, MAX_DEPTH, MAX_RESULTS, MAX_STEPS } from '../../limits/budget';
import type { Location } from '../../data/location';
import { PathLimitError } from '../../errors';

/** The state of one call in either of the two script dialects. */
export class Run implements Budget {
  steps = 0;
  readonly maxDepth = MAX_DEPTH;
  readonly maxSteps = MAX_STEPS;
  readonly maxResults = MAX_RESULTS;
  /** The memory that the paths of the results take so far, in words. */
  retained = 0;
  /** Whether the expression under evaluation has read a member of `null` or of nothing. */
  missing = false;
  /** The characters and elements that the expression under evaluation has built. */
  built = 0;

  /** `emit` takes a match, and answers whether the walk should stop. */
  constructor(public emit: (at: Location) => boolean) {}
}

/** The rest of a query, applied to one location. It answers whether the walk should stop. */
export type Step<State extends Run = Run> = (at: Location, run: State) => boolean;

/** The end of every query. */
export const emit: Step = (at, run) => run.emit(at);

/** Enough for a path to every node of data 9,000 levels deep, and within a heap of 512 MB. */
const MAX_RETAINED = 44e6;

/** Counts the memory of a result: one with a path weighs far more than the value that `maxResults` assumes. */
export function retain(run: Run, words: number): void {
  if ((run.retained += words) > MAX_RETAINED) {
    throw new PathLimitError('the paths of the results take more than 350 MB; ask for values or narrow the query');
  }
}
