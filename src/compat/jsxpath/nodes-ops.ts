import { equal } from '../../data/compare';
import { createBudget } from '../../limits/budget';
import { KEYS } from './constants';
import { currentRun } from './current';
import type { Axis } from './tree';
import { catalogueOf, entryOf } from './tuples';
import type { NodesOps, tNode } from './types';

function related(node: tNode, axis: Axis, name: string | undefined): tNode[] {
  const entry = entryOf(node);
  return entry.related(axis, name).map((place) => entry.catalogue.tupleAt(place));
}

function valueOf(node: tNode): unknown {
  return entryOf(node).place.node.value;
}

function nodesById(): Record<number, tNode> {
  return catalogueOf(currentRun()).everything([]);
}

function nodesWhere(field: number, value: unknown): tNode[] {
  return Object.values(nodesById()).filter((node) => node[field] === value);
}

function nodeList(ids?: readonly number[]): tNode[] {
  const nodes = nodesById();
  return ids ? (ids.map((id) => nodes[id]).filter(Array.isArray) as tNode[]) : Object.values(nodes);
}

function root(): tNode {
  const run = currentRun();
  return catalogueOf(run).tupleOf(run.root);
}

function isEqual(left: tNode, right: tNode): boolean {
  return equal(valueOf(left), valueOf(right), createBudget());
}

const tests: NodesOps['tests'] = { equal: isEqual, exists: (node) => Boolean(node?.length), isEqual };

/**
 * Ways from a node to its relatives and to its JSON value, for custom functions.
 * @example
 * nodesOps.reconstruct(nodesOps.get.siblings(node, 'price')); // [12]
 */
export const nodesOps: NodesOps = {
  get: {
    ancestors: (node, name) => related(node, 'ancestor', name),
    byDepth: (depth) => nodesWhere(KEYS.depth, depth),
    byGroup: (group) => nodesWhere(KEYS.group, group),
    byName: (name) => nodesWhere(KEYS.name, name),
    byParentId: (id) => nodeList([id]).flatMap((parent) => related(parent, 'child', undefined)),
    children: (node, name) => related(node, 'child', name),
    descendants: (node, name) => related(node, 'descendant', name),
    nodeList,
    parent: (node, name) => related(node, 'parent', name)[0],
    root,
    siblings: (node, name) => related(node, 'sibling', name),
  },
  reconstruct: (nodes) => nodes.map(valueOf),
  test: tests,
  tests,
};
