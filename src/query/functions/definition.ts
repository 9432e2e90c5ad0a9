import type { Budget } from '../../limits/budget';
import type { Signature } from '../../syntax/signatures';

/** All that the parser and both engines know of a function. */
export interface Definition extends Signature {
  /** Takes the arguments in the form that the signature gives them, and charges `budget` for its work. */
  readonly evaluate: (budget: Budget, ...values: never[]) => unknown;
  /** How many matches of a query decide the result, so that its walk can stop there. */
  readonly enough?: number;
  /** The position of an argument that is a pattern. */
  readonly patternAt?: number;
  /** Set for a user's function, which is not assumed to give the same answer twice. */
  readonly isForeign?: boolean;
}

/** `evaluate`, as an engine calls it once the parser has checked the arguments. */
export type Evaluate = (budget: Budget, ...values: unknown[]) => unknown;

/** The `call` of a function from `typath/functions` carries its definition, so that its work is counted. */
export interface LibraryCall {
  (...values: unknown[]): unknown;
  readonly typathDefinition?: Definition;
}
