import { child, readMember } from '../../data/children';
import type { Key } from '../../data/keys';
import { childLocation } from '../../data/location';
import { spend } from '../../limits/budget';
import type { Step } from '../run';

/** Names and indices, one below the other (RFC 9535 2.3.1 and 2.3.3). */
export function selectKeys(keys: readonly Key[], next: Step): Step {
  const [name] = keys;
  if (keys.length === 1 && typeof name === 'string') {
    return (parent, run, at) => {
      const value = readMember(parent, name, run);
      return value !== undefined && next(value, run, at && childLocation(at, name, value));
    };
  }
  return (value, run, at) => {
    let depth = 0;
    while (depth < keys.length && value !== undefined) {
      const key = keys[depth++];
      value = child(value, key);
      // A location has the index that a negative one stands for.
      if (at && value !== undefined)
        at = childLocation(at, typeof key === 'number' && key < 0 ? key + (at.value as unknown[]).length : key, value);
    }
    spend(run, depth);
    return value !== undefined && next(value, run, at);
  };
}
