import { keysOf, type Location } from '../data/location';
import { type Holder, readKey } from '../data/read';
import { checkWrite, refuse } from '../write/check';
import { newParent } from '../write/in-place';
import { Journal } from '../write/journal';
import { allowsRemoval } from '../write/removal';
import { Claims } from './claims';
import { groupRemovals, type Removal } from './groups';
import type { Targets } from './targets';
import type { Replace } from './updater';

function refuseWrite(location: Location): never {
  return refuse(keysOf(location), `'${location.key}' is frozen or read-only`);
}

/** The array or object that holds `location`, which is created along with its ancestors if it is missing. */
function ensureHolder(location: Location, journal: Journal): Holder {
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
  return holder as Holder;
}

/** Writes each target's replacement and returns how many there were, or undoes them all and throws. */
export function updateInPlace({ locations, creates }: Targets, replace: Replace): number {
  // The root comes after all that is below it.
  if (locations.at(-1)?.depth === 0) refuse([], 'use updateIn to replace the root');
  const claims = new Claims(locations, creates);
  return Journal.run((journal) => {
    let count = 0;
    for (let position = 0; position < locations.length; position++) {
      const location = locations[position];
      const { key } = location;
      const holder = (location.parent!.value as Holder | undefined) ?? ensureHolder(location, journal);
      if (!claims.claim(holder, position)) continue;
      // A match below this one may have created it.
      const earlier = creates ? readKey(holder, key) : location.value;
      const value = replace(location, earlier);
      const done =
        earlier === undefined
          ? journal.create(holder, key, earlier, value)
          : journal.replace(holder, key, earlier, value);
      if (!done) refuseWrite(location);
      claims.settle(holder, location);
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
