// The one descent. `createDescent` recurses for the first levels, which is several times as fast, and hands the levels
// below them to a `Descent`, which keeps a stack of its own and can pause anywhere.
import { type Budget, spend, tooDeep } from '../limits/budget';
import { elementAt, hasMembers, isContainer, type Members } from './children';
import type { Key } from './keys';
import { childLocation, type Location, rootLocation } from './location';

/** How many levels of `..` may be on the call stack at once. */
export const MAX_FRAMES = 48;

/** The children that a walk may list in a cycle, so that `limit` and `iterate` still get their first results from one. */
const CYCLE_PATIENCE = 100_000;

/** An array or object whose children are being offered. */
interface Frame {
  readonly at: Location;
  /** The names of an object; an array has none. */
  readonly names: string[] | undefined;
  readonly length: number;
  position: number;
}

/**
 * A walk in document order that its user steers. `next` moves to a child, and `enter` puts the children of a value
 * before the rest. So each dialect decides for itself what it selects and what it goes into.
 */
export class Descent {
  /** The child that `next` has moved to, which is `undefined` for a hole. */
  value: unknown;
  key!: Key;
  parent!: Location;
  protected readonly stack: Frame[] = [];
  readonly #budget: Budget;
  readonly #walked: number;
  #patience = CYCLE_PATIENCE;

  /** `walked` is the depth that the caller has used. */
  constructor(budget: Budget, walked = 0) {
    this.#budget = budget;
    this.#walked = walked;
  }

  /** Goes into an array or object. */
  enter(at: Location): void {
    const { stack } = this;
    // A walk that is caught in a cycle repeats itself, so it soon meets the ancestor at half its depth (Floyd).
    const isCaught = this.#patience < 0 && stack[Math.floor(stack.length / 2)]?.at.value === at.value;
    if (isCaught || this.#walked + stack.length > this.#budget.maxDepth) tooDeep(this.#budget);
    const names = Array.isArray(at.value) ? undefined : Object.keys(at.value as object);
    const { length } = names ?? (at.value as unknown[]);
    this.#patience -= length;
    stack.push({ at, names, length, position: 0 });
  }

  /** Moves to the next child, at the cost of a step, and returns whether there was one. */
  next(): boolean {
    const { stack } = this;
    while (stack.length) {
      const frame = stack[stack.length - 1];
      if (frame.position < frame.length) {
        spend(this.#budget, 1);
        const { at, names } = frame;
        const index = frame.position++;
        this.parent = at;
        this.key = names ? names[index] : index;
        this.value = names ? (at.value as Members)[names[index]] : elementAt(at.value as unknown[], index);
        return true;
      }
      stack.pop();
    }
    return false;
  }

  /** The location of the child that `next` has moved to. */
  location(): Location {
    return childLocation(this.parent, this.key, this.value);
  }
}

/** The arrays and objects at and below `start`, lazily, each before its children (RFC 9535 2.5.2.2). */
export function* descendants(start: Location, budget: Budget, walked = 0): Generator<Location, void> {
  if (!isContainer(start.value)) return;
  const descent = new Descent(budget, walked);
  descent.enter(start);
  yield start;
  while (descent.next()) {
    if (!isContainer(descent.value)) continue;
    const at = descent.location();
    descent.enter(at);
    yield at;
  }
}

/** A budget that also counts the levels of `..` on the call stack, as descents nest in filters. */
export interface DescentBudget extends Budget {
  frames: number;
}

/** Receives a value, with its location if the walk started with one. It returns true to stop the walk. */
export type Visit<State> = (value: unknown, state: State, at?: Location) => boolean;

/** Visits `descendants` of a value that lies `depth` levels into a walk. */
export function descendDeep<State extends Budget>(
  parent: object,
  visit: Visit<State>,
  state: State,
  depth: number,
  at?: Location,
): boolean {
  for (const below of descendants(at ?? rootLocation(parent), state, depth)) {
    if (visit(below.value, state, at && below)) return true;
  }
  return false;
}

/** Hands `visit` the `descendants` of a value. It may pass over those that lack the member `name`, if one is given. */
export function createDescent<State extends DescentBudget>(visit: Visit<State>, name?: string): Visit<State> {
  const descend = (parent: object, state: State, at: Location | undefined, frames: number, depth: number): boolean => {
    const isArray = Array.isArray(parent);
    if (!isArray && !hasMembers(parent)) return false;
    state.frames = frames + depth;
    if (state.frames >= MAX_FRAMES) return descendDeep(parent, visit, state, depth, at);
    if (depth > state.maxDepth) tooDeep(state);
    const isWanted = name === undefined || (!isArray && Object.prototype.hasOwnProperty.call(parent, name));
    if (isWanted && visit(parent, state, at)) return true;
    if (isArray) {
      for (let index = 0; index < parent.length; index++) {
        spend(state, 1);
        const value = elementAt(parent, index);
        if (typeof value !== 'object' || value === null) continue;
        if (descend(value, state, at && childLocation(at, index, value), frames, depth + 1)) return true;
      }
    } else {
      // V8 reads members by slot in a `for in` with exactly this check, which it cannot do for `Object.keys`.
      for (const key in parent) {
        if (!Object.prototype.hasOwnProperty.call(parent, key)) continue;
        spend(state, 1);
        const value = (parent as Members)[key];
        if (typeof value !== 'object' || value === null) continue;
        if (descend(value, state, at && childLocation(at, key, value), frames, depth + 1)) return true;
      }
    }
    return false;
  };
  return (value, state, at) => {
    const { frames } = state;
    const stopped = typeof value === 'object' && value !== null && descend(value, state, at, frames, 0);
    state.frames = frames;
    return stopped;
  };
}
