// What one call of a spec keeps beside its run. All its expressions share the run, and so one budget.
import type { ResolveIssue } from '../errors';
import { checkResults, spend } from '../limits/budget';
import { STEPS_PER_CHILD, STEPS_PER_SHAPE } from '../limits/costs';
import type { Run } from '../query/run';

export interface Resolution {
  /** The required values that are missing. */
  readonly issues: ResolveIssue[];
  /** The position in each `$each` that is under way, outermost first. */
  readonly positions: number[];
  /** What each shortcut has learnt of the data. */
  readonly learnt: Map<object, unknown>;
}

/** What a run has: most calls need only the count of their results. */
interface Host {
  results: number;
  resolution: Resolution | undefined;
}

export function startResolution(run: Run): Host {
  const host: Host = { results: 0, resolution: undefined };
  run.host = host;
  return host;
}

export function resolutionOf(run: Run): Resolution {
  const host = run.host as Host;
  host.resolution ??= { issues: [], positions: [], learnt: new Map() };
  return host.resolution;
}

/** What `learn` gave when `owner` first asked in this call. */
export function learnOnce<Fact>(run: Run, owner: object, learn: (run: Run) => Fact): Fact {
  const { learnt } = resolutionOf(run);
  if (!learnt.has(owner)) learnt.set(owner, learn(run));
  return learnt.get(owner) as Fact;
}

/** Pays for an array or object of the result. Nested `$each` can build far more than it reads. */
export function payForShape(run: Run, children: number): void {
  spend(run, STEPS_PER_SHAPE + children * STEPS_PER_CHILD);
}

/** Counts a list of `count` matches as results, and pays for it. */
export function payForMatches(run: Run, count: number): void {
  const host = run.host as Host;
  host.results += count;
  checkResults(run, host.results);
  payForShape(run, count);
}
