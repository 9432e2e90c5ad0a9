// Runs a compiled path and gathers what each method needs of its matches.
import { checkResults } from '../../limits/budget';
import { type Location, rootLocation } from '../../data/location';
import { WORDS_PER_MATCH } from '../../limits/costs';
import { MAX_WAITING_STEPS } from '../../limits/dialect-costs';
import { keep } from '../shared/memory';
import { Run, type Step } from '../shared/run';
import type { PathComponent } from './components';

function start(step: Step, data: unknown, emit: (at: Location, run: Run) => boolean): Run {
  const run: Run = new Run((at) => emit(at, run));
  step(rootLocation(data), run);
  return run;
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
  start(step, data, (at) => {
    first = at;
    return true;
  });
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
  // The first paths are built late, so that a cycle or very deep data is refused before its long paths fill the heap.
  const waiting: Location[] = [];
  const add = (at: Location, run: Run): void => {
    keep(run, at.depth + WORDS_PER_MATCH);
    results.push(describe(at));
  };
  const run = start(step, data, (at, run) => {
    if (run.steps <= MAX_WAITING_STEPS) return waiting.push(at) >= limit;
    if (waiting.length) for (const earlier of waiting.splice(0)) add(earlier, run);
    add(at, run);
    return results.length >= limit;
  });
  for (const at of waiting) add(at, run);
  return results;
}
