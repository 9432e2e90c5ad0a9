import { elementAt } from '../../data/children';
import { Descent } from '../../data/descent';
import { childLocation, type Location } from '../../data/location';
import { type Holder, isHolder } from '../../data/read';
import { spend } from '../../limits/budget';
import { STEPS_PER_LISTING } from '../../limits/dialect-costs';
import type { Run, Step } from './run';

/** The descent as jsonpath and jsonpath-plus steer it: they have no use for leaves, which it passes in one go. */
class ObjectDescent extends Descent {
  // The constructor that a subclass gets by default spreads its arguments, which a small document notices.
  constructor(run: Run) {
    super(run);
  }

  /** Moves to the next child whose `typeof` is `'object'`, and returns its location. */
  nextObject(run: Run): Location | undefined {
    const { stack } = this;
    while (stack.length) {
      const frame = stack[stack.length - 1];
      const { at, names, length } = frame;
      // All children are paid for at once, so that a vast sparse array is refused before the loop.
      if (frame.position === 0) spend(run, length + STEPS_PER_LISTING);
      for (let index = frame.position; index < length; index++) {
        const value = names ? (at.value as Holder)[names[index]] : elementAt(at.value as unknown[], index);
        if (typeof value !== 'object') continue;
        frame.position = index + 1;
        return childLocation(at, names ? names[index] : index, value);
      }
      stack.pop();
    }
    return undefined;
  }
}

/**
 * Applies `next` to each value below `start` whose `typeof` is `'object'`, parents first, until it asks to stop.
 * That includes `null`, which the `$..` of jsonpath-plus selects.
 */
export function someDescendant<State extends Run>(start: Location, run: State, next: Step<State>): boolean {
  if (!isHolder(start.value)) return false;
  const descent = new ObjectDescent(run);
  descent.enter(start);
  for (let at = descent.nextObject(run); at; at = descent.nextObject(run)) {
    if (next(at, run)) return true;
    if (at.value !== null) descent.enter(at);
  }
  return false;
}
