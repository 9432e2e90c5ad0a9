import { equal } from '../../data/compare';
import { createBudget } from '../../limits/budget';
import type { Axis } from './tree';
import { entryOf } from './tuples';
import type { NodesOps, tNode } from './types';

/**
 * The index of each field in a node.
 * @example
 * node[KEYS.valueType]; // 'number'
 */
export const KEYS = { id: 0, depth: 1, group: 2, arrayPosition: 3, name: 4, value: 5, valueType: 6, links: 7 } as const;

function related(node: tNode, axis: Axis, name: string | undefined): tNode[] {
  const entry = entryOf(node);
  return entry.related(axis, name).map((place) => entry.catalogue.tupleAt(place));
}

function valueOf(node: tNode): unknown {
  return entryOf(node).place.node.value;
}

const tests: NodesOps['tests'] = { isEqual: (left, right) => equal(valueOf(left), valueOf(right), createBudget()) };

/**
 * Ways from a node to its relatives and to its JSON value, for custom functions.
 * @example
 * nodesOps.reconstruct(nodesOps.get.siblings(node, 'price')); // [12]
 */
export const nodesOps: NodesOps = {
  get: {
    ancestors: (node, name) => related(node, 'ancestor', name),
    children: (node, name) => related(node, 'child', name),
    descendants: (node, name) => related(node, 'descendant', name),
    parent: (node, name) => related(node, 'parent', name)[0],
    siblings: (node, name) => related(node, 'sibling', name),
  },
  reconstruct: (nodes) => nodes.map(valueOf),
  test: tests,
  tests,
};
