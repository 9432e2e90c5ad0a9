import { type Container, elementAt, isContainer } from '../../data/children';
import { type Budget, checkResults, spend, tooDeep } from '../../limits/budget';

/** The values in a container that `..` may select or enter, in order, where the walk has got to in them, and the way back. */
interface Frame {
  readonly container: Container;
  readonly values: readonly unknown[];
  position: number;
}

/**
 * Adds what `..` selects at and below `start` to `found`, in document order: each object and each element.
 * An array that is not itself an element stands for its elements, as in json-path.
 */
export function descend(start: unknown, found: unknown[], budget: Budget): void {
  if (!isContainer(start)) return;
  if (!Array.isArray(start)) found.push(start);
  const stack: Frame[] = [];
  let frame: Frame | undefined = enter(start, stack, budget);
  while (frame) {
    const { container, values }: Frame = frame;
    const isList = values === container;
    let inner: Container | undefined;
    while (!inner && frame.position < values.length) {
      const value = isList ? elementAt(values, frame.position++) : values[frame.position++];
      if (isContainer(value)) inner = value;
      if (isList ? value !== undefined : inner && !Array.isArray(inner)) checkResults(budget, found.push(value));
    }
    if (inner) stack.push(frame);
    frame = inner ? enter(inner, stack, budget) : stack.pop();
  }
}

function enter(container: Container, ancestors: readonly Frame[], budget: Budget): Frame {
  const depth = ancestors.length;
  // A walk that is caught in a cycle repeats itself, so it soon meets the ancestor at half its depth.
  if (depth > budget.maxDepth || (depth && ancestors[depth >> 1].container === container)) tooDeep(budget);
  if (Array.isArray(container)) {
    spend(budget, container.length);
    return { container, values: container, position: 0 };
  }
  // `..` selects no leaf that is a member, and V8 runs this loop several times as fast as `Object.values`.
  const values: unknown[] = [];
  for (const name in container) {
    if (!Object.prototype.hasOwnProperty.call(container, name)) continue;
    spend(budget, 1);
    const value = container[name];
    if (typeof value === 'object') values.push(value);
  }
  return { container, values, position: 0 };
}
