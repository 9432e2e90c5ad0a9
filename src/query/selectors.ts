import type { Slice } from '../syntax/tree';
import { child, elementAt, hasMembers, member, type Members } from '../data/children';
import { descendants } from '../data/descent';
import { spend, tooDeep } from '../limits/budget';
import { rootLocation } from '../data/location';
import type { Run, Step } from './run';
import { sliceRange } from '../data/slice';

// Each function here makes the step for a selector, which hands what it selects to `next`.

/** How many levels of `..` may recurse. That is the faster way; below them the walk keeps a stack of its own. */
export const MAX_FRAMES = 48;

/** The value that a chain of names and indices leads to, or `undefined`. */
export function follow(value: unknown, keys: readonly (string | number)[], run: Run): unknown {
  let depth = 0;
  while (depth < keys.length && value !== undefined) value = child(value, keys[depth++]);
  spend(run, depth);
  return value;
}

export function selectKeys(keys: readonly (string | number)[], next: Step): Step {
  const [name] = keys;
  if (keys.length === 1 && typeof name === 'string') {
    return (parent, run) => {
      spend(run, 1);
      const value = member(parent, name);
      return value !== undefined && next(value, run);
    };
  }
  return (parent, run) => {
    const value = follow(parent, keys, run);
    return value !== undefined && next(value, run);
  };
}

export function selectSlice(slice: Slice, next: Step): Step {
  const { step = 1 } = slice;
  return (parent, run) => {
    if (!Array.isArray(parent)) return false;
    for (let [index, count] = sliceRange(slice, parent.length); count > 0; count--, index += step) {
      spend(run, 1);
      const value = elementAt(parent, index);
      if (value !== undefined && next(value, run)) return true;
    }
    return false;
  };
}

/** The wildcard, or with a `test` the filter. */
export function selectChildren(test: Step | undefined, next: Step): Step {
  return (parent, run) => {
    if (Array.isArray(parent)) {
      for (let index = 0; index < parent.length; index++) {
        spend(run, 1);
        const value = elementAt(parent, index);
        if (value !== undefined && (!test || test(value, run)) && next(value, run)) return true;
      }
    } else if (typeof parent === 'object' && parent !== null && hasMembers(parent)) {
      // V8 reads members by slot in a `for in` with exactly this check, which it cannot do for `Object.keys`.
      for (const name in parent) {
        if (!Object.prototype.hasOwnProperty.call(parent, name)) continue;
        spend(run, 1);
        const value = parent[name];
        if (value !== undefined && (!test || test(value, run)) && next(value, run)) return true;
      }
    }
    return false;
  };
}

/** Several selectors in one pair of brackets. */
export function selectEach(steps: readonly Step[]): Step {
  return (parent, run) => {
    spend(run, steps.length);
    for (let index = 0; index < steps.length; index++) if (steps[index](parent, run)) return true;
    return false;
  };
}

/** `..`: hands `visit` each array and object at and below a value. Those without `name`, if given, it may pass over. */
export function selectDescendants(visit: Step, name: string | undefined): Step {
  const descend = (parent: object, run: Run, frames: number, depth: number): boolean => {
    const isArray = Array.isArray(parent);
    if (!isArray && !hasMembers(parent)) return false;
    if ((run.frames = frames + depth) >= MAX_FRAMES) return descendDeep(parent, visit, run, depth);
    if (depth > run.maxDepth) tooDeep(run);
    if ((name === undefined || Object.prototype.hasOwnProperty.call(parent, name)) && visit(parent, run)) return true;
    if (isArray) {
      for (let index = 0; index < parent.length; index++) {
        spend(run, 1);
        const value = elementAt(parent, index);
        if (typeof value === 'object' && value !== null && descend(value, run, frames, depth + 1)) return true;
      }
    } else {
      for (const key in parent) {
        if (!Object.prototype.hasOwnProperty.call(parent, key)) continue;
        spend(run, 1);
        const value = (parent as Members)[key];
        if (typeof value === 'object' && value !== null && descend(value, run, frames, depth + 1)) return true;
      }
    }
    return false;
  };
  return (value, run) => {
    const { frames } = run;
    const stopped = typeof value === 'object' && value !== null && descend(value, run, frames, 0);
    run.frames = frames;
    return stopped;
  };
}

/** `..` without recursion, for a value that is `depth` levels into the walk. */
export function descendDeep(parent: object, visit: Step, run: Run, depth: number): boolean {
  for (const { value } of descendants(rootLocation(parent), run, depth)) if (visit(value, run)) return true;
  return false;
}
