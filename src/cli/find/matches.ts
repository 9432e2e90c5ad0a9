import { toPointer } from '../../data/path-text';
import { eachLocation } from '../../query/locate';
import { eachNode } from '../../query/nodes';
import { allValues, type Plan } from '../../query/plan';
import { createRun } from '../../query/run';
import type { Bindings, Finder } from './finder';

/** Gathering matches is fastest, but past this many they are printed as they are found, so that any number will do. */
const MOST_GATHERED = 1e6;

/** The options for matches that are not held in memory, and so need no cap unless one is asked for. */
function uncapped(bindings: Bindings, limit: number): Bindings & { limit: number } {
  return { ...bindings, maxResults: bindings.maxResults ?? Infinity, limit };
}

function* walkValues(plan: Plan, data: unknown, bindings: Bindings, limit: number): Generator<unknown> {
  const run = createRun(data, plan.scope.variables, uncapped(bindings, limit));
  for (const { value } of eachLocation(plan, run)) yield value;
}

/** The finder for the values that a query matches. */
export function findValues(plan: Plan, bindings: Bindings): Finder {
  const gathering = { ...bindings, limit: MOST_GATHERED };
  return {
    givesOne: false,
    find(data, limit) {
      const values = allValues(plan, data, limit < MOST_GATHERED ? { ...bindings, limit } : gathering);
      return values.length < MOST_GATHERED ? values : walkValues(plan, data, bindings, limit);
    },
  };
}

/** The finder for the places of a query's matches. */
export function findPlaces(plan: Plan, bindings: Bindings, show: 'paths' | 'pointers'): Finder {
  return {
    givesOne: false,
    *find(data, limit) {
      for (const { path, keys } of eachNode(plan, data, uncapped(bindings, limit))) {
        yield show === 'paths' ? path : toPointer(keys);
      }
    },
  };
}
