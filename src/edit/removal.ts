import { keysOf } from '../data/location';
import type { Holder } from '../data/read';
import { refuse } from '../write/in-place';
import type { Target } from './targets';

/** The keys to remove from one array or object. */
export interface Removal {
  readonly keys: Set<string | number>;
  /** The lowest index among the keys of an array. */
  start: number;
  /** A target among them, for messages. */
  readonly target: Target;
}

/** Groups targets by the array or object to remove them from, which `holderOf` gives for their parent. */
export function groupRemovals(targets: readonly Target[], holderOf: (parent: Target) => object): Map<object, Removal> {
  const removals = new Map<object, Removal>();
  for (const target of targets) {
    const holder = holderOf(target.parent ?? refuse([], 'the root cannot be removed'));
    const { key } = target.location;
    const removal = removals.get(holder) ?? { keys: new Set(), start: Infinity, target };
    removals.set(holder, removal);
    removal.keys.add(key);
    if (typeof key === 'number') removal.start = Math.min(removal.start, key);
  }
  return removals;
}

/** Throws the error for a removal that its holder does not allow. */
export function refuseRemoval({ target }: Removal): never {
  return refuse(keysOf(target.parent!.location), 'it is frozen or sealed, or has a read-only part');
}

/** Whether `applyRemoval` can go all the way on `holder`. */
export function allowsRemoval(holder: object, { keys, start }: Removal): boolean {
  if (!Array.isArray(holder))
    return [...keys].every((key) => Object.getOwnPropertyDescriptor(holder, key)?.configurable);
  const extensible = Object.isExtensible(holder);
  for (let index = start; index < holder.length; index++) {
    const slot = Object.getOwnPropertyDescriptor(holder, index);
    if (slot ? !slot.configurable || !(slot.writable ?? slot.set) : !extensible) return false;
  }
  return Object.getOwnPropertyDescriptor(holder, 'length')!.writable!;
}

/** Deletes the members, or closes up the elements in one pass. */
export function applyRemoval(holder: object, { keys, start }: Removal): void {
  if (!Array.isArray(holder)) {
    for (const key of keys) delete (holder as Holder)[key];
    return;
  }
  let kept = start;
  for (let index = start; index < holder.length; index++) {
    if (keys.has(index)) continue;
    if (Object.hasOwn(holder, index)) holder[kept++] = holder[index];
    else Reflect.deleteProperty(holder, kept++);
  }
  holder.length = kept;
}
