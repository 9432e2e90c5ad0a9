import { elementAt, isContainer, type Members } from '../../data/children';
import { Descent } from '../../data/descent';
import { childLocation, type Location } from '../../data/location';
import { spend } from '../../limits/budget';
import { WORDS_PER_NODE } from '../../limits/dialect-costs';
import { hold } from '../shared/memory';
import type { Run } from './run';

/** Adds the children of `parent` to `found`, and stops once `found` has `limit` nodes. */
export function addChildren(parent: Location, found: Location[], run: Run, limit = Infinity): void {
  const container = parent.value;
  if (!isContainer(container)) return;
  const names = Array.isArray(container) ? undefined : Object.keys(container);
  const { length } = names ?? (container as unknown[]);
  spend(run.budget, names ? length : Math.min(length, limit));
  for (let index = 0; index < length && found.length < limit; index++) {
    const value = names ? (container as Members)[names[index]] : elementAt(container as unknown[], index);
    if (value === undefined) {
      spend(run.budget, 1);
    } else {
      hold(run, WORDS_PER_NODE);
      found.push(childLocation(parent, names ? names[index] : index, value));
    }
  }
}

/** Adds the descendants of `start` to `found` in document order: those called `name`, or all of them. */
export function addDescendants(start: Location, name: string | undefined, found: Location[], run: Run): void {
  if (!isContainer(start.value)) return;
  const descent = new Descent(run.budget);
  descent.enter(start);
  // A node that is found keeps its ancestors alive. Those down to this depth are already counted.
  let countedDepth = start.depth;
  while (descent.next()) {
    const { value } = descent;
    const isFound = value !== undefined && (name === undefined || descent.key === name);
    const hasChildren = isContainer(value);
    if (!isFound && !hasChildren) continue;
    const node = descent.location();
    countedDepth = Math.min(countedDepth, node.depth - 1);
    if (isFound) {
      hold(run, (node.depth - countedDepth) * WORDS_PER_NODE);
      countedDepth = node.depth;
      found.push(node);
    }
    if (hasChildren) descent.enter(node);
  }
}
