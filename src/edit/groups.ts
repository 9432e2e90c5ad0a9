import type { Key } from '../data/keys';
import type { Location } from '../data/location';
import { refuse } from '../write/check';
import { inRemovalOrder } from '../write/removal';

/** The keys to remove from one array or object. */
export interface Removal {
  readonly holder: object;
  /** Where the holder is, for messages. */
  readonly at: Location;
  /** In removal order. */
  keys: Key[];
}

/** Groups locations by the array or object to remove them from, which `holderOf` gives for their parent. */
export function groupRemovals(locations: readonly Location[], holderOf: (parent: Location) => object): Removal[] {
  const removals = new Map<object, Removal>();
  let latestParent: Location | undefined;
  let keys: Key[] = [];
  for (const { parent, key } of locations) {
    if (!parent) refuse([], 'the root cannot be removed');
    if (parent !== latestParent) {
      const holder = holderOf(parent);
      if (!removals.has(holder)) removals.set(holder, { holder, at: parent, keys: [] });
      ({ keys } = removals.get(holder)!);
      latestParent = parent;
    }
    keys.push(key);
  }
  for (const removal of removals.values()) removal.keys = inRemovalOrder(removal.holder, removal.keys);
  return [...removals.values()];
}
