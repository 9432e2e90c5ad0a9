import { isContainer } from '../../data/children';
import { Descent } from '../../data/descent';
import { rootLocation } from '../../data/location';
import { type Budget, checkResults } from '../../limits/budget';

/**
 * Adds what `..` selects at and below `start` to `found`, in document order: each object and each element.
 * An array that is not itself an element stands for its elements, as in json-path.
 */
export function descend(start: unknown, found: unknown[], budget: Budget): void {
  if (!isContainer(start)) return;
  if (!Array.isArray(start)) found.push(start);
  const descent = new Descent(budget);
  descent.enter(rootLocation(start));
  while (descent.next()) {
    const { value } = descent;
    const hasChildren = isContainer(value);
    const isElement = typeof descent.key === 'number';
    if (isElement ? value !== undefined : hasChildren && !Array.isArray(value)) checkResults(budget, found.push(value));
    if (hasChildren) descent.enter(descent.location());
  }
}
