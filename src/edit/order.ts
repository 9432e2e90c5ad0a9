// Puts the matches of any query into the order of writing. Most queries need none of this: see `isOrderly`.
import type { Key } from '../data/keys';
import { childLocation, type Location } from '../data/location';

/** A place that is matched or lies on the way to a match. Each path has one, however often it is matched. */
interface Place {
  readonly location: Location;
  /** The one child, or all of them by key. Most places have one, and a map for each would triple the memory. */
  children: Place | Map<Key, Place> | undefined;
  matched: boolean;
  ordered: boolean;
}

/** The place for `location`, whose way there is that of `parent`. */
function createPlace(location: Location, parent: Place | undefined): Place {
  const isSameWay = location.parent === parent?.location;
  const own = isSameWay ? location : childLocation(parent!.location, location.key, location.value);
  return { location: own, children: undefined, matched: false, ordered: false };
}

function childPlace(parent: Place, location: Location): Place {
  let { children } = parent;
  if (!children) {
    parent.children = createPlace(location, parent);
    return parent.children;
  }
  if (!(children instanceof Map)) {
    if (children.location.key === location.key) return children;
    children = new Map([[children.location.key, children]]);
    parent.children = children;
  }
  const place = children.get(location.key) ?? createPlace(location, parent);
  children.set(location.key, place);
  return place;
}

/** The place of each match. Matches in a row mostly share their ancestors, so only the rest are looked up. */
function markPlaces(matches: readonly Location[]): Place[] {
  const trail: Location[] = [];
  const places: Place[] = [];
  return matches.map((location) => {
    const unseen: Location[] = [];
    for (let at: Location | undefined = location; at && trail[at.depth] !== at; at = at.parent) unseen.push(at);
    for (const at of unseen.reverse()) {
      trail[at.depth] = at;
      places[at.depth] = at.depth ? childPlace(places[at.depth - 1], at) : createPlace(at, undefined);
    }
    places[location.depth].matched = true;
    return places[location.depth];
  });
}

/**
 * Each match once, in the order of the query except that a match comes after those below it. In what it returns, one
 * path is always one location.
 */
export function inWriteOrder(matches: readonly Location[]): Location[] {
  const order: Location[] = [];
  for (const match of markPlaces(matches)) {
    // Parents first and last child first, which reversed is children first and in order.
    const below: Location[] = [];
    const pending = [match];
    for (let place = pending.pop(); place; place = pending.pop()) {
      if (place.ordered) continue;
      place.ordered = true;
      if (place.matched) below.push(place.location);
      const { children } = place;
      if (children instanceof Map) for (const child of children.values()) pending.push(child);
      else if (children) pending.push(children);
    }
    while (below.length) order.push(below.pop()!);
  }
  return order;
}
