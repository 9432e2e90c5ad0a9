// Runs a plan for its locations. Matches with their places would fill the heap long before a runaway query reached a
// limit. So once many are held, the rest of the walk goes into a compact log, which is replayed if it ends well.
import { type Location, rootLocation } from '../data/location';
import { LocationLog } from '../data/location-log';
import { checkResults, spend, spendShare } from '../limits/budget';
import { LEVELS_PER_STEP, MAX_UNCHECKED_WORDS, WORDS_PER_MATCH } from '../limits/costs';
import { pauseAndResume } from './pause';
import type { Plan } from './plan';
import type { Meet, Run } from './run';

/** `iterate` holds no matches and stays lazy, unless they lie this deep, as those of a cycle or a doubling query do. */
const LAZY_DEPTH = 20;

/** Holds the matches of one run to the limits. */
class Gate {
  log: LocationLog | undefined = undefined;
  private count = 0;
  private heldWords = 0;
  /** The steps for the keys of the logged matches, which take no memory yet. */
  private owed = 0;

  /** Matches above `heldFrom` are not expected to stay in memory. */
  constructor(
    private readonly run: Run,
    private readonly stepsPerKey: number,
    private readonly heldFrom: number,
  ) {}

  /** Counts a match, and returns whether it can be handed on at once. Otherwise it is logged. */
  admit(location: Location): boolean {
    const { run } = this;
    const { depth } = location;
    this.count++;
    checkResults(run, this.count);
    spendShare(run, depth, LEVELS_PER_STEP);
    if (depth >= this.heldFrom) this.heldWords += depth + WORDS_PER_MATCH;
    if (this.heldWords <= MAX_UNCHECKED_WORDS) {
      spend(run, depth * this.stepsPerKey);
      return true;
    }
    this.owed += depth * this.stepsPerKey;
    this.log ??= new LocationLog(location);
    this.log.add(location);
    return false;
  }

  /** The logged matches, once the walk has ended within the limits. */
  release(): Iterable<Location> {
    spend(this.run, this.owed);
    return this.log?.replay() ?? [];
  }

  isFull(): boolean {
    return this.count === this.run.limit;
  }
}

/** What `make` gives for each location that a run of `plan` finds. Each key that it keeps costs `stepsPerKey`. */
export function mapLocations<Result>(
  plan: Plan,
  run: Run,
  make: (location: Location) => Result,
  stepsPerKey = 0,
): Result[] {
  const results: Result[] = [];
  if (run.root === undefined || !run.limit) return results;
  const gate = new Gate(run, stepsPerKey, 0);
  const meet: Meet = (location) => {
    if (gate.admit(location)) results.push(make(location));
    return gate.isFull();
  };
  const start = rootLocation(run.root);
  if (plan.locate) {
    // Generated code pauses only at the last match that is wanted, so one turn finds them all.
    plan.locate(start, run, meet)[Symbol.iterator]().next();
  } else {
    run.meet = meet;
    plan.step(run.root, run, start);
    // V8 can hold on to a run for a while, and would then keep copying the results that `meet` refers to.
    run.meet = undefined;
  }
  for (const location of gate.release()) results.push(make(location));
  return results;
}

/** The locations that a run of `plan` finds, as they are asked for. */
export function* eachLocation(plan: Plan, run: Run): Generator<Location, void> {
  if (run.root === undefined || !run.limit) return;
  const gate = new Gate(run, 0, LAZY_DEPTH);
  const meet: Meet = (location) => gate.admit(location) || gate.isFull();
  const start = rootLocation(run.root);
  for (const location of plan.locate?.(start, run, meet) ?? pauseAndResume(plan, start, run, meet)) {
    if (!gate.log) yield location;
    if (gate.isFull()) break;
  }
  yield* gate.release();
}
