import { type Container, elementAt, isContainer, type Members } from './children';
import { type Budget, spend, tooDeep } from '../limits/budget';
import { childLocation, type Location } from './location';

interface Frame {
  readonly at: Location<Container>;
  /** The names of an object; an array has none. */
  readonly names: string[] | undefined;
  position: number;
}

/** The work that a walk may put into a cycle, so that `limit` and `iterate` still get their first results from one. */
const CYCLE_PATIENCE = 100_000;

/**
 * The arrays and objects at and below `start`, lazily, each before its children (RFC 9535 2.5.2.2).
 * It keeps its own stack, so depth is bounded by `maxDepth` alone. `walked` is the depth that the caller has used.
 */
export function* descendants(start: Location, budget: Budget, walked = 0): Generator<Location<Container>, void> {
  const stack: Frame[] = [];
  let patience = CYCLE_PATIENCE;
  let at = isContainer(start.value) ? (start as Location<Container>) : undefined;
  while (at) {
    const { value } = at;
    // A walk that is caught in a cycle repeats itself, so it soon meets the ancestor at half its depth (Floyd).
    if (walked + stack.length > budget.maxDepth || (patience < 0 && stack[stack.length >> 1]?.at.value === value)) {
      tooDeep(budget);
    }
    yield at;
    const names = Array.isArray(value) ? undefined : Object.keys(value);
    patience -= (names ?? (value as unknown[])).length;
    stack.push({ at, names, position: 0 });
    at = undefined;
    while (stack.length && !(at = nextContainer(stack[stack.length - 1], budget))) stack.pop();
  }
}

function nextContainer(frame: Frame, budget: Budget): Location<Container> | undefined {
  const { at, names } = frame;
  while (frame.position < (names ?? (at.value as unknown[])).length) {
    spend(budget, 1);
    const index = frame.position++;
    const value = names ? (at.value as Members)[names[index]] : elementAt(at.value as unknown[], index);
    if (isContainer(value)) return childLocation(at, names ? names[index] : index, value);
  }
  return undefined;
}
