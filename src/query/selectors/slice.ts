import { elementAt } from '../../data/children';
import { childLocation } from '../../data/location';
import { type Slice, sliceRange } from '../../data/slice';
import { spend } from '../../limits/budget';
import type { Step } from '../run';

/** The slice selector (RFC 9535 2.3.4). */
export function selectSlice(slice: Slice, next: Step): Step {
  const { step = 1 } = slice;
  return (parent, run, at) => {
    if (!Array.isArray(parent)) return false;
    for (let [index, count] = sliceRange(slice, parent.length); count > 0; count--, index += step) {
      spend(run, 1);
      const value = elementAt(parent, index);
      if (value !== undefined && next(value, run, at && childLocation(at, index, value))) return true;
    }
    return false;
  };
}
