import { isContainer } from '../data/children';
import type { Location } from '../data/location';
import { mapLocations } from '../query/locate';
import { type Plan, planOf } from '../query/plan';
import { createRun, type QueryOptions } from '../query/run';
import type { Segment } from '../syntax/tree';
import { inWriteOrder } from './order';

/** The places to write, fixed before anything is written: each once, and after those below it. */
export interface Targets {
  readonly locations: readonly Location[];
  /** Whether they come branch by branch, so that a parent which has been left is never met again. */
  readonly orderly: boolean;
  /** Whether some may be missing, and lie below parents that are missing or `null`. */
  readonly creates: boolean;
}

/** Whether the selectors of `segment` cannot select one child twice. */
function selectsOnce({ selectors }: Segment): boolean {
  if (selectors.length === 1) return true;
  const names = selectors.flatMap((selector) => (selector.type === 'name' ? [selector.name] : []));
  return new Set(names).size === selectors.length;
}

/** Whether the query that found `matches` cannot match one place twice, or a place inside another match. */
function isOrderly(segments: readonly Segment[], matches: readonly Location[]): boolean {
  if (!segments.every(selectsOnce)) return false;
  const descent = segments.findIndex(({ type }) => type === 'descendant');
  return descent < 0 || (descent === segments.length - 1 && !matches.some(({ value }) => isContainer(value)));
}

/** The locations that `plan` finds. */
export function findMatches(plan: Plan, data: unknown, options: QueryOptions | undefined): Location[] {
  return mapLocations(plan, createRun(data, plan.scope.variables, options), (location) => location);
}

/** The `matches` of a query with `segments`, ready to be written. */
export function toTargets(segments: readonly Segment[], matches: Location[], creates: boolean): Targets {
  const orderly = isOrderly(segments, matches);
  return { locations: orderly ? matches : inWriteOrder(matches), orderly, creates };
}

/** The places that a query matches. */
export function findTargets(data: unknown, path: string, options: QueryOptions | undefined): Targets {
  const plan = planOf(path, options?.functions);
  return toTargets(plan.tree.segments, findMatches(plan, data, options), false);
}
