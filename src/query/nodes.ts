import { checkResults, spend } from '../limits/budget';
import { locate } from './locate';
import type { Location } from '../data/location';
import { Namer, type PathNode } from '../data/path-writer';
import { type Plan, valuesFrom } from './plan';
import { createRun, type Run, type RunOptions } from './run';

/** How many keys' worth of matches are located before the rest of the walk is checked against the limits. */
const UNCHECKED_KEYS = 4e6;
/** What a match takes in memory besides its keys, counted in keys. */
const KEYS_PER_MATCH = 16;
/** `iterate` holds no matches and stays lazy, unless they lie this deep, as those of a cycle or a doubling query do. */
const LAZY_DEPTH = 20;
/** The keys of the nodes in a result are held in memory, so each counts for this many steps. */
const STEPS_PER_KEY = 2;

/** A function to call for each match of a run, which holds it to the limits and says whether it is the last. */
function countMatches(plan: Plan, run: Run, leastDepth = 0): (location: Location) => boolean {
  let count = 0;
  let unchecked = UNCHECKED_KEYS;
  return ({ depth }) => {
    checkResults(run, ++count);
    spend(run, depth >> 3);
    // Located matches would fill the heap long before they reached a limit. Bare values reach it cheaply.
    if (depth >= leastDepth && (unchecked -= depth + KEYS_PER_MATCH) < 0) {
      unchecked = Infinity;
      valuesFrom(plan, run.root, { ...run, steps: 0 }, run.limit);
    }
    return count === run.limit;
  };
}

/** What `make` gives for each location that a run of `plan` finds. */
export function mapLocations<Result>(plan: Plan, run: Run, make: (location: Location) => Result): Result[] {
  const results: Result[] = [];
  const isLast = countMatches(plan, run);
  const walk = locate(plan, run, (location) => {
    const last = isLast(location);
    results.push(make(location));
    return last;
  });
  // The walk pauses only at the last match that is wanted, so one turn finds them all.
  walk[Symbol.iterator]().next();
  return results;
}

/** What `nodes` returns. */
export function allNodes(plan: Plan, data: unknown, options: RunOptions | undefined): PathNode[] {
  const run = createRun(data, plan.scope.variables, options);
  const namer = new Namer();
  return mapLocations(plan, run, (location) => {
    spend(run, location.depth * STEPS_PER_KEY);
    return namer.node(location);
  });
}

/** What `paths` returns. */
export function allPaths(plan: Plan, data: unknown, options: RunOptions | undefined): string[] {
  const namer = new Namer();
  return mapLocations(plan, createRun(data, plan.scope.variables, options), (location) => namer.path(location));
}

/** What `iterate` returns. The options are checked at once, the data as it is reached. */
export function eachNode(plan: Plan, data: unknown, options: RunOptions | undefined): IterableIterator<PathNode> {
  return yieldNodes(plan, createRun(data, plan.scope.variables, options));
}

function* yieldNodes(plan: Plan, run: Run): Generator<PathNode, void> {
  const namer = new Namer();
  const isLast = countMatches(plan, run, LAZY_DEPTH);
  for (const location of locate(plan, run, () => true)) {
    const last = isLast(location);
    yield namer.node(location);
    if (last) return;
  }
}
