// Runs a compiled path and gathers what each method needs of its matches.
import { checkResults, MAX_DEPTH, MAX_RESULTS, MAX_STEPS } from '../../engine/limits';
import { type Location, rootLocation } from '../../engine/location';
import { retain, type Run, type Step } from '../walk/run';
import type { PathComponent } from './components';

function start(step: Step, data: unknown, emit: (at: Location, run: Run) => boolean): void {
  const run: Run = {
    steps: 0,
    maxDepth: MAX_DEPTH,
    maxSteps: MAX_STEPS,
    maxResults: MAX_RESULTS,
    emit: (at) => emit(at, run),
    retained: 0,
    missing: false,
    built: 0,
  };
  step(rootLocation(data), run);
}

/** The most matches that a `count` argument asks for. */
function limitOf(count: number | undefined): number {
  const limit = Math.floor(Number(count));
  return Number.isNaN(limit) ? Infinity : limit;
}

/** The keys from `'$'` to `location`. */
export function pathOf(location: Location): PathComponent[] {
  const path = new Array<PathComponent>(location.depth + 1);
  path[0] = '$';
  for (let at = location; at.parent; at = at.parent) path[at.depth] = at.key;
  return path;
}

/** The first match; the walk stops there. */
export function findFirst(step: Step, data: unknown): Location | undefined {
  let first: Location | undefined;
  start(step, data, (at) => Boolean((first = at)));
  return first;
}

/** The values of the first `count` matches. */
export function findValues(step: Step, data: unknown, count: number | undefined): unknown[] {
  const limit = limitOf(count);
  const values: unknown[] = [];
  if (limit <= 0) return values;
  start(step, data, (at, run) => {
    checkResults(run, values.push(at.value));
    return values.length >= limit;
  });
  return values;
}

/** The words of memory that a result takes besides its keys. */
const NODE_WEIGHT = 16;
/** The steps, and so the locations, that may pass before the waiting matches are given their paths. */
const BATCH = 500_000;

/** What `describe` makes of each of the first `count` matches, where that holds a path. */
export function findDescribed<Result>(
  step: Step,
  data: unknown,
  count: number | undefined,
  describe: (at: Location) => Result,
): Result[] {
  const limit = limitOf(count);
  const results: Result[] = [];
  if (limit <= 0) return results;
  // Paths are built late, so that a cycle or very deep data is refused before its long paths fill the heap.
  let waiting: Location[] = [];
  let due = BATCH;
  const flush = (run: Run): void => {
    for (const at of waiting) retain(run, at.depth + NODE_WEIGHT);
    for (const at of waiting) results.push(describe(at));
    waiting = [];
    due = run.steps + BATCH;
  };
  const whole: Step = (root, run) => {
    step(root, run);
    flush(run);
    return true;
  };
  start(whole, data, (at, run) => {
    if (run.steps > due) flush(run);
    return results.length + waiting.push(at) >= limit;
  });
  return results;
}
