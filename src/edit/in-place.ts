import { keysOf, type Location } from '../data/location';
import { rememberTail } from '../write/erase';
import type { Key } from '../data/keys';
import { refuse } from '../write/in-place';
import { allowsRemoval, applyRemoval, groupRemovals, refuseRemoval, type Removal } from './removal';
import type { Target } from './targets';
import type { Replace } from './updater';

/** Notes that `holder[key]` is being written, and says whether it is the first time: two paths can share an object. */
function claim(claims: Map<object, Key | Set<Key>>, holder: object, key: Key): boolean {
  const claimed = claims.get(holder);
  if (claimed instanceof Set) return claimed.size < claimed.add(key).size;
  if (claimed !== key) claims.set(holder, claimed === undefined ? key : new Set([claimed, key]));
  return claimed !== key;
}

/** Writes each target's replacement and returns how many there were, or undoes them all and throws. */
export function updateInPlace(targets: readonly Target[], replace: Replace): number {
  if (targets.some((target) => !target.parent)) refuse([], 'use updateIn to replace the root');
  const claims = new Map<object, Key | Set<Key>>();
  const written: Location[] = [];
  try {
    for (const { location } of targets) {
      const holder = location.parent!.value as object;
      if (!claim(claims, holder, location.key)) continue;
      if (!Reflect.set(holder, location.key, replace(location, location.value))) {
        refuse(keysOf(location), `'${location.key}' is frozen or read-only`);
      }
      written.push(location);
    }
  } catch (error) {
    for (const { parent, key, value } of written.reverse()) Reflect.set(parent!.value as object, key, value);
    throw error;
  }
  return written.length;
}

function remember(holder: object, { keys, start }: Removal): () => void {
  if (Array.isArray(holder)) return rememberTail(holder, start);
  const members = [...keys].map((key) => [key, Object.getOwnPropertyDescriptor(holder, key)!] as const);
  return () => members.forEach(([key, descriptor]) => Reflect.defineProperty(holder, key, descriptor));
}

/** Removes each target and returns how many there were, or removes none and throws. */
export function removeInPlace(targets: readonly Target[]): number {
  const removals = groupRemovals(targets, (parent) => parent.location.value as object);
  // A deleted member cannot be put back in its old position, so all is checked first. Only a proxy can fail later.
  for (const [holder, removal] of removals) if (!allowsRemoval(holder, removal)) refuseRemoval(removal);
  const undo: (() => void)[] = [];
  let count = 0;
  for (const [holder, removal] of removals) {
    undo.push(remember(holder, removal));
    try {
      applyRemoval(holder, removal);
    } catch {
      for (const restore of undo.reverse()) restore();
      refuseRemoval(removal);
    }
    count += removal.keys.size;
  }
  return count;
}
