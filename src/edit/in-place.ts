import type { Key } from '../data/keys';
import { keysOf, type Location } from '../data/location';
import { readKey } from '../data/read';
import { checkWrite, refuse } from '../write/check';
import { newParent } from '../write/in-place';
import { Journal } from '../write/journal';
import { allowsRemoval } from '../write/removal';
import { groupRemovals, type Removal } from './groups';
import type { Targets } from './targets';
import type { Replace } from './updater';

/** The members and elements that have been written. Two paths can lead to one object, which is written once. */
class Claims {
  /** Most holders have one key written, which then needs no set. */
  private readonly keys = new Map<object, Key | Set<Key>>();

  /** Notes that `holder[key]` is being written, and says whether it is the first time. */
  claim(holder: object, key: Key): boolean {
    const claimed = this.keys.get(holder);
    if (claimed === key || (claimed instanceof Set && claimed.has(key))) return false;
    if (claimed instanceof Set) claimed.add(key);
    else this.keys.set(holder, claimed === undefined ? key : new Set([claimed, key]));
    return true;
  }
}

/** Whether no two parents of `locations` are one object. That takes one look-up for each parent, and `Claims` two. */
function haveOwnHolders(locations: readonly Location[]): boolean {
  const holders = new Set<unknown>();
  let latest: Location | undefined;
  let parents = 0;
  for (const { parent } of locations) {
    if (parent === latest) continue;
    latest = parent;
    parents++;
    holders.add(parent!.value);
  }
  return holders.size === parents;
}

function refuseWrite(location: Location): never {
  return refuse(keysOf(location), `'${location.key}' is frozen or read-only`);
}

/** The array or object that holds `location`, which is created along with its ancestors if it is missing. */
function ensureHolder(location: Location, journal: Journal): object {
  const below = [location];
  let at = location.parent!;
  for (; at.parent && at.value == null; at = at.parent) below.unshift(at);
  let holder = at.value;
  for (const [index, step] of below.entries()) {
    checkWrite(holder, step.key, keysOf(location));
    if (step === location) break;
    // An earlier match may have created it.
    const earlier = readKey(holder, step.key);
    if (earlier == null && !journal.create(holder, step.key, earlier, newParent(below[index + 1].key)))
      refuseWrite(step);
    // Vue and MobX keep something else than what they are given.
    holder = readKey(holder, step.key);
  }
  return holder as object;
}

/** Writes each target's replacement and returns how many there were, or undoes them all and throws. */
export function updateInPlace({ locations, creates }: Targets, replace: Replace): number {
  // The root comes after all that is below it.
  if (locations.at(-1)?.depth === 0) refuse([], 'use updateIn to replace the root');
  const claims = creates || !haveOwnHolders(locations) ? new Claims() : undefined;
  return Journal.run((journal) => {
    let count = 0;
    for (const location of locations) {
      const { key } = location;
      const holder = (location.parent!.value as object | undefined) ?? ensureHolder(location, journal);
      if (claims && !claims.claim(holder, key)) continue;
      // A match below this one may have created it.
      const earlier = creates ? readKey(holder, key) : location.value;
      const value = replace(location, earlier);
      const done =
        earlier === undefined
          ? journal.create(holder, key, earlier, value)
          : journal.replace(holder, key, earlier, value);
      if (!done) refuseWrite(location);
      count++;
    }
    return count;
  });
}

function refuseRemoval({ at }: Removal): never {
  return refuse(keysOf(at), 'it is frozen or sealed, or has a read-only part');
}

/** Removes each target and returns how many there were, or removes none and throws. */
export function removeInPlace({ locations }: Targets): number {
  const removals = groupRemovals(locations, (parent) => parent.value as object);
  // A deleted member cannot be put back in its old position, so all is checked first. Only a proxy can fail later.
  for (const removal of removals) if (!allowsRemoval(removal.holder, removal.keys)) refuseRemoval(removal);
  return Journal.run((journal) => {
    let count = 0;
    for (const removal of removals) {
      if (!journal.remove(removal.holder, removal.keys)) refuseRemoval(removal);
      count += removal.keys.length;
    }
    return count;
  });
}
