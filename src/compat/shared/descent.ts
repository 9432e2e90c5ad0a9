import { elementAt } from '../../data/children';
import { spend, tooDeep } from '../../limits/budget';
import { childLocation, type Location } from '../../data/location';
import { type Holder, isHolder } from '../../data/read';
import type { Run, Step } from './run';

interface Frame {
  readonly at: Location;
  /** The names of an object; an array has none. */
  readonly names: string[] | undefined;
  readonly length: number;
  position: number;
}

/** The steps that a call may take before its walks look out for cycles, so that a `count` is still met in one. */
const CYCLE_PATIENCE = 100_000;

function enter(at: Location, run: Run): Frame {
  const names = Array.isArray(at.value) ? undefined : Object.keys(at.value as Holder);
  const { length } = names ?? (at.value as unknown[]);
  spend(run, length + 4);
  return { at, names, length, position: 0 };
}

/**
 * Applies `next` to each value below `start` whose `typeof` is `'object'`, parents first, until it asks to stop.
 * That includes `null`, which the `$..` of jsonpath-plus selects. The stack is its own, so only `maxDepth` bounds it.
 */
export function someDescendant<State extends Run>(start: Location, run: State, next: Step<State>): boolean {
  if (!isHolder(start.value)) return false;
  const stack: Frame[] = [];
  for (let frame: Frame | undefined = enter(start, run); frame; frame = stack.pop()) {
    while (frame.position < frame.length) {
      const index: number = frame.position++;
      const key: string | number = frame.names ? frame.names[index] : index;
      const holder = frame.at.value;
      const value: unknown = frame.names ? (holder as Holder)[key] : elementAt(holder as unknown[], index);
      if (typeof value !== 'object') continue;
      const at: Location = childLocation(frame.at, key, value);
      if (next(at, run)) return true;
      if (value === null) continue;
      stack.push(frame);
      // In a cycle the ancestors repeat, so before long the one at half the depth is this very value.
      if (at.depth > run.maxDepth || (run.steps > CYCLE_PATIENCE && stack[stack.length >> 1].at.value === value)) {
        tooDeep(run);
      }
      frame = enter(at, run);
    }
  }
  return false;
}
