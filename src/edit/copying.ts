import type { Key } from '../data/keys';
import { keysOf, type Location } from '../data/location';
import type { Holder } from '../data/read';
import { checkCopy, shallowCopy } from '../write/copy';
import { newParent } from '../write/in-place';
import { put } from '../write/put';
import { removeKeys } from '../write/removal';
import { groupRemovals } from './groups';
import type { Targets } from './targets';
import type { Replace } from './updater';

/** The new root of a write, in which each parent is copied when something below it first changes. */
class NewRoot {
  /** The latest location at each depth that has been copied, and its copy. */
  private readonly trail: Location[] = [];
  private readonly copies: Holder[] = [];
  /** All copies. Orderly targets need only the latest. */
  private readonly all: Map<Location, Holder> | undefined;
  private readonly creates: boolean;

  constructor(
    public value: unknown,
    { orderly, creates }: Targets,
  ) {
    this.all = orderly ? undefined : new Map();
    this.creates = creates;
  }

  /** The copy of `at`, if it has one. */
  find(at: Location): Holder | undefined {
    if (this.all) return this.all.get(at);
    return at.depth < this.trail.length && this.trail[at.depth] === at ? this.copies[at.depth] : undefined;
  }

  /** The copy of `at`, made along with those of its ancestors if need be. `key` is the one to be written in it. */
  copyOf(at: Location, key: Key): Holder {
    const known = this.find(at);
    if (known) return known;
    // Copies are made on the way back up, until one is put into a parent that has been copied before.
    const copy = this.copy(at, key);
    let inner = copy;
    for (let below = at; below.parent; below = below.parent) {
      const outer = this.find(below.parent);
      const holder = outer ?? this.copy(below.parent, below.key);
      this.put(holder, below.key, inner);
      if (outer) return copy;
      inner = holder;
    }
    this.value = inner;
    return copy;
  }

  put(copy: Holder, key: Key, value: unknown): void {
    // An element that was matched is in the copy too. It has a store of its own, which V8 keeps fast.
    if (typeof key === 'number' && !this.creates) copy[key] = value;
    else put(copy, key, value);
  }

  private copy(at: Location, key: Key): Holder {
    if (this.creates) checkCopy(at.value, keysOf(at));
    const copy = shallowCopy(at.value ?? newParent(key));
    if (this.all) {
      this.all.set(at, copy);
    } else {
      // The lists are filled from their far end, and a gap would make them slow.
      while (this.trail.length <= at.depth) {
        this.trail.push(at);
        this.copies.push(copy);
      }
      this.trail[at.depth] = at;
      this.copies[at.depth] = copy;
    }
    return copy;
  }
}

/** A root in which each target is replaced, and which shares every untouched branch with `data`. */
export function updateCopy(data: unknown, targets: Targets, replace: Replace): unknown {
  const root = new NewRoot(data, targets);
  for (const location of targets.locations) {
    const { parent, key } = location;
    const current = root.find(location) ?? location.value;
    const value = replace(location, current);
    if (!parent) return value;
    if (current === undefined || !Object.is(value, current)) root.put(root.copyOf(parent, key), key, value);
  }
  return root.value;
}

/** A root without the targets, which shares every untouched branch with `data`. */
export function removeFromCopy(data: unknown, targets: Targets): unknown {
  const root = new NewRoot(data, targets);
  // Every copy is linked into its parent before any array closes up, while the indices still hold.
  const removals = groupRemovals(targets.locations, (parent) => root.copyOf(parent, parent.key));
  for (const { holder, keys } of removals) removeKeys(holder, keys);
  return root.value;
}
