import { elementAt, isContainer, type Members } from '../../data/children';
import { spend, tooDeep } from '../../limits/budget';
import { childLocation, type Location } from '../../data/location';
import { hold, type Run } from './run';

interface Frame {
  readonly at: Location;
  /** The names of an object; an array has none. */
  readonly names: readonly string[] | undefined;
  readonly length: number;
  position: number;
}

/** The start of a pass over the children of a container, of which `wanted` are paid for. */
function enter(at: Location, run: Run, wanted = Infinity): Frame {
  const names = Array.isArray(at.value) ? undefined : Object.keys(at.value as Members);
  const { length } = names ?? (at.value as unknown[]);
  spend(run.budget, names ? length : Math.min(length, wanted));
  return { at, names, length, position: 0 };
}

function valueAt({ at, names }: Frame, index: number): unknown {
  return names ? (at.value as Members)[names[index]] : elementAt(at.value as unknown[], index);
}

/** Adds the children of `parent` to `found`, and stops once `found` has `limit` nodes. */
export function addChildren(parent: Location, found: Location[], run: Run, limit = Infinity): void {
  if (!isContainer(parent.value)) return;
  const frame = enter(parent, run, limit);
  const { names, length } = frame;
  for (let index = 0; index < length && found.length < limit; index++) {
    const value = valueAt(frame, index);
    if (value === undefined) {
      spend(run.budget, 1);
    } else {
      hold(run, 1);
      found.push(childLocation(parent, names ? names[index] : index, value));
    }
  }
}

/**
 * Adds the descendants of `start` to `found` in document order: those called `name`, or all of them.
 * The engine's `descendants` gives only containers, and so cannot put a leaf between two of them.
 */
export function addDescendants(start: Location, name: string | undefined, found: Location[], run: Run): void {
  if (!isContainer(start.value)) return;
  const stack = [enter(start, run)];
  // A node that is found keeps its ancestors alive. This many of them are already counted.
  let counted = 1;
  while (stack.length) {
    const depth = stack.length;
    const frame = stack[depth - 1];
    if (frame.position === frame.length) {
      stack.pop();
      counted = Math.min(counted, depth - 1);
      continue;
    }
    const index = frame.position++;
    const value = valueAt(frame, index);
    const key = frame.names ? frame.names[index] : index;
    const isFound = value !== undefined && (name === undefined || key === name);
    const hasChildren = isContainer(value);
    if (!isFound && !hasChildren) continue;
    const node = childLocation(frame.at, key, value);
    if (isFound) {
      hold(run, 1 + depth - counted);
      counted = depth + Number(hasChildren);
      found.push(node);
    }
    if (hasChildren) {
      // A walk that is caught in a cycle repeats itself, so it soon meets the ancestor at half its depth.
      if (depth > run.budget.maxDepth || stack[depth >> 1].at.value === value) tooDeep(run.budget);
      stack.push(enter(node, run));
    }
  }
}
