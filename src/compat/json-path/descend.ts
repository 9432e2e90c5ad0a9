// What `..` selects, in document order: each object and each element. An array that is not itself an element stands
// for its elements, as in json-path.
import { elementAt, isContainer } from '../../data/children';
import { createDescent, Descent, type DescentBudget } from '../../data/descent';
import { rootLocation } from '../../data/location';
import { type Budget, checkResults } from '../../limits/budget';

interface Search extends DescentBudget {
  readonly found: unknown[];
}

/**
 * Adds an object, or the elements of an array of leaves; the objects of an array come by themselves. It gives up on
 * any other array, whose elements would have to be put between what lies inside them.
 */
function addContainer(container: unknown, search: Search): boolean {
  const { found } = search;
  if (!Array.isArray(container)) {
    checkResults(search, found.push(container));
    return false;
  }
  const holdsObjects = isContainer(elementAt(container, 0));
  for (let index = 0; index < container.length; index++) {
    const element = elementAt(container, index);
    if (element === undefined || Array.isArray(element) || isContainer(element) !== holdsObjects) return true;
    if (!holdsObjects) checkResults(search, found.push(element));
  }
  return false;
}

/** Twice as fast as `descendAny`, but it answers true where it has given up. */
const descendUniform = /* @__PURE__ */ createDescent(addContainer);

function descendAny(start: object, found: unknown[], budget: Budget): void {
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

/** Adds what `..` selects at and below `start` to `found`. */
export function descend(start: unknown, found: unknown[], budget: Budget): void {
  if (!isContainer(start)) return;
  const { steps, maxDepth, maxSteps, maxResults } = budget;
  const search: Search = { steps, maxDepth, maxSteps, maxResults, frames: 0, found };
  const { length } = found;
  if (descendUniform(start, search)) {
    found.length = length;
    descendAny(start, found, budget);
  } else {
    budget.steps = search.steps;
  }
}
