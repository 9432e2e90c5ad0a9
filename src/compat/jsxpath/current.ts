// Some of `nodesOps` take no node, and so must be told which document is meant.
import { PathError } from '../../errors';
import type { Run } from './run';

let current: Run | undefined;

/** Calls a function or callback of the user's on behalf of `run`. */
export function callFor<Result>(run: Run | undefined, call: () => Result): Result {
  const outer = current;
  current = run;
  try {
    return call();
  } finally {
    current = outer;
  }
}

/** The run whose function or callback is being called. */
export function currentRun(): Run {
  if (current) return current;
  throw new PathError('nodesOps can search the document only inside a custom function or a callback');
}
