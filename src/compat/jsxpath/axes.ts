import { member } from '../../data/children';
import { spend } from '../../limits/budget';
import { WORDS_PER_NODE, WORDS_PER_SET_ITEM } from '../../limits/dialect-costs';
import { childLocation, type Location } from '../../data/location';
import { hold } from '../shared/memory';
import { areApart, inOrder } from './places';
import type { Nodes, Run } from './run';
import type { Axis } from './tree';
import { addChildren, addDescendants } from './walk';

/** The nodes called `name`, or all, on one axis from any of `contexts`. Both sets are in document order. */
export type Select = (contexts: Nodes, name: string | undefined, run: Run) => Nodes;

function isCalled(node: Location, name: string | undefined): boolean {
  return name === undefined || node.key === name;
}

function addNamed(parent: Location, name: string | undefined, found: Location[], run: Run): void {
  if (name === undefined) return addChildren(parent, found, run);
  const value = member(parent.value, name);
  if (value === undefined) return;
  hold(run, WORDS_PER_NODE);
  found.push(childLocation(parent, name, value));
}

const child: Select = (contexts, name, run) => {
  const found: Location[] = [];
  for (let index = 0; index < contexts.length; index++) addNamed(contexts[index], name, found, run);
  return found.length < 2 || areApart(contexts) ? found : inOrder(found, run);
};

function descending(withSelf: boolean): Select {
  return (contexts, name, run) => {
    const found: Location[] = [];
    // What is below an inner context is below an outer one too.
    for (const context of areApart(contexts) ? contexts : inOrder(contexts, run, true)) {
      if (withSelf && isCalled(context, name)) found.push(context);
      addDescendants(context, name, found, run);
    }
    return found;
  };
}

const self: Select = (contexts, name) => (name === undefined ? contexts : contexts.filter(({ key }) => key === name));

const parent: Select = (contexts, name, run) => {
  const found: Location[] = [];
  // Parents at one depth come in order, with any repeats side by side.
  let isOrdered = true;
  for (const { parent: node } of contexts) {
    const previous = found.at(-1);
    if (!node || node === previous || !isCalled(node, name)) continue;
    if (previous && (previous.depth !== node.depth || previous.value === node.value)) isOrdered = false;
    found.push(node);
  }
  return isOrdered ? found : inOrder(found, run);
};

function ascending(withSelf: boolean): Select {
  return (contexts, name, run) => {
    const found: Location[] = [];
    const seen = contexts.length > 1 ? new Set<Location>() : undefined;
    for (const context of contexts) {
      for (let at = withSelf ? context : context.parent; at && !seen?.has(at); at = at.parent) {
        spend(run.budget, 1);
        if (seen && at !== context) {
          hold(run, WORDS_PER_SET_ITEM);
          seen.add(at);
        }
        if (isCalled(at, name)) found.push(at);
      }
    }
    return seen ? inOrder(found, run) : found.reverse();
  };
}

/** The other members of the same object. An element of an array has none. */
const sibling: Select = (contexts, name, run) => {
  const found: Location[] = [];
  // Two members of an object have all its members as siblings between them, so a third adds nothing.
  const visits = contexts.length > 1 ? new Map<Location, number>() : undefined;
  for (const { parent: holder, key } of contexts) {
    if (!holder || typeof key === 'number') continue;
    const count = visits?.get(holder) ?? 0;
    if (count === 2) continue;
    visits?.set(holder, count + 1);
    const members: Location[] = [];
    addNamed(holder, name, members, run);
    for (const node of members) if (node.key !== key) found.push(node);
  }
  return visits ? inOrder(found, run) : found;
};

/** How each axis selects. */
export const SELECT: Readonly<Record<Axis, Select>> = {
  child,
  descendant: /* @__PURE__ */ descending(false),
  'descendant-or-self': /* @__PURE__ */ descending(true),
  self,
  parent,
  ancestor: /* @__PURE__ */ ascending(false),
  'ancestor-or-self': /* @__PURE__ */ ascending(true),
  sibling,
};
