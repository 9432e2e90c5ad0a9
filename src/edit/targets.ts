import type { Location } from '../data/location';
import { mapLocations } from '../query/locate';
import { planOf } from '../query/plan';
import { createRun, type QueryOptions } from '../query/run';
import type { Holder } from '../data/read';

/** A place that is matched or lies on the way to a match. Each path has one target, however often it is matched. */
export interface Target {
  readonly location: Location;
  readonly parent: Target | undefined;
  /** The one child, or all of them by key. Most targets have one, and a map for each would triple the memory. */
  children: Target | Map<string | number, Target> | undefined;
  matched: boolean;
  ordered: boolean;
  /** For the copying writes: what stands here in the new root, once something below has changed. */
  copy: Holder | undefined;
}

function createTarget(location: Location, parent: Target | undefined): Target {
  return { location, parent, children: undefined, matched: false, ordered: false, copy: undefined };
}

function childTarget(parent: Target, location: Location): Target {
  let { children } = parent;
  if (!children) return (parent.children = createTarget(location, parent));
  if (!(children instanceof Map)) {
    if (children.location.key === location.key) return children;
    children = parent.children = new Map([[children.location.key, children]]);
  }
  const target = children.get(location.key) ?? createTarget(location, parent);
  children.set(location.key, target);
  return target;
}

/** A function from a match to its target. Matches in a row mostly share their ancestors, so it looks up only the rest. */
function createMarker(): (location: Location) => Target {
  const trail: Location[] = [];
  const targets: Target[] = [];
  return (location) => {
    const unseen: Location[] = [];
    for (let at: Location | undefined = location; at && trail[at.depth] !== at; at = at.parent) unseen.push(at);
    for (const at of unseen.reverse()) {
      trail[at.depth] = at;
      targets[at.depth] = at.depth ? childTarget(targets[at.depth - 1], at) : createTarget(at, undefined);
    }
    targets[location.depth].matched = true;
    return targets[location.depth];
  };
}

/** Each match once, in the order of the query except that a match comes after those below it. */
function inWriteOrder(matches: readonly Target[]): Target[] {
  const order: Target[] = [];
  for (const match of matches) {
    // Parents first and last child first, which reversed is children first and in order.
    const below: Target[] = [];
    for (let pending = [match], target; (target = pending.pop());) {
      if (target.ordered) continue;
      target.ordered = true;
      if (target.matched) below.push(target);
      const { children } = target;
      if (children instanceof Map) for (const child of children.values()) pending.push(child);
      else if (children) pending.push(children);
    }
    while (below.length) order.push(below.pop()!);
  }
  return order;
}

/** The places that a query matches, fixed before anything is written, in the order in which to write them. */
export function findTargets(data: unknown, path: string, options: QueryOptions | undefined): Target[] {
  const plan = planOf(path, options?.functions);
  return inWriteOrder(mapLocations(plan, createRun(data, plan.scope.variables, options), createMarker()));
}
