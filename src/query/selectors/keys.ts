import { follow, readMember } from '../../data/children';
import type { Key } from '../../data/keys';
import { childLocation, type Location, locateChild } from '../../data/location';
import { spend } from '../../limits/budget';
import type { Run, Step } from '../run';

/** Names and indices, one below the other (RFC 9535 2.3.1 and 2.3.3). */
export function selectKeys(keys: readonly Key[], next: Step): Step {
  const [name] = keys;
  if (keys.length === 1 && typeof name === 'string') {
    return (parent, run, at) => {
      const value = readMember(parent, name, run);
      return value !== undefined && next(value, run, at && childLocation(at, name, value));
    };
  }
  return (parent, run, at) => {
    const found = at && locateKeys(at, keys, run);
    const value = found ? found.value : follow(parent, keys, run);
    return value !== undefined && next(value, run, found);
  };
}

/** `follow`, with the way there. */
function locateKeys(at: Location, keys: readonly Key[], run: Run): Location {
  let depth = 0;
  while (depth < keys.length && at.value !== undefined) at = locateChild(at, keys[depth++]);
  spend(run, depth);
  return at;
}
