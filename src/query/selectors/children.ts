import { elementAt, hasMembers } from '../../data/children';
import { childLocation } from '../../data/location';
import { spend } from '../../limits/budget';
import type { Step, Test } from '../run';

/** The wildcard (RFC 9535 2.3.2), or with a `test` the filter (2.3.5). */
export function selectChildren(test: Test | undefined, next: Step): Step {
  return (parent, run, at) => {
    if (Array.isArray(parent)) {
      for (let index = 0; index < parent.length; index++) {
        spend(run, 1);
        const value = elementAt(parent, index);
        if (value === undefined || (test && !test(value, run, index))) continue;
        if (next(value, run, at && childLocation(at, index, value))) return true;
      }
    } else if (typeof parent === 'object' && parent !== null && hasMembers(parent)) {
      // V8 reads members by slot in a `for in` with exactly this check, which it cannot do for `Object.keys`.
      for (const name in parent) {
        if (!Object.prototype.hasOwnProperty.call(parent, name)) continue;
        spend(run, 1);
        const value = parent[name];
        if (value === undefined || (test && !test(value, run, name))) continue;
        if (next(value, run, at && childLocation(at, name, value))) return true;
      }
    }
    return false;
  };
}
