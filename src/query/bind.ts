import { isSingular } from '../syntax/tree';
import type { PathNode } from '../data/path-writer';
import { allNodes, allPaths, eachNode } from './nodes';
import { allValues, firstValue, type Plan } from './plan';
import type { RunOptions } from './run';
import { vocabularyOf } from './functions/table';
import { findWarnings, type Warning } from './warnings';
import { parseQuery } from '../syntax/parse';

type Method<Result> = (data: unknown, options?: RunOptions) => Result;

/** A compiled query, plainly typed. */
export interface BoundQuery {
  readonly singular: boolean;
  readonly warnings: readonly Warning[];
  readonly query: Method<unknown[]>;
  readonly first: Method<unknown>;
  readonly exists: Method<boolean>;
  readonly nodes: Method<PathNode[]>;
  readonly paths: Method<string[]>;
  readonly iterate: Method<IterableIterator<PathNode>>;
}

/** The options of a call over those given when it was compiled. Variables merge by name. */
export function mergeOptions(base: RunOptions | undefined, call: RunOptions | undefined): RunOptions | undefined {
  // `list.map(compiled.query)` passes an index here.
  if (typeof call !== 'object' || !call) return base;
  if (!base) return call;
  return {
    limit: call.limit ?? base.limit,
    maxDepth: call.maxDepth ?? base.maxDepth,
    maxSteps: call.maxSteps ?? base.maxSteps,
    maxResults: call.maxResults ?? base.maxResults,
    variables: { ...base.variables, ...call.variables },
  };
}

/** The methods of `plan`, with `base` as their default options. They need no `this`. */
export function bindPlan(plan: Plan, base: RunOptions | undefined): BoundQuery {
  const { functions } = plan.scope;
  let warnings: Warning[] | undefined;
  return {
    singular: isSingular(plan.tree),
    // Looking for them builds each pattern, which a query that is only run need not wait for.
    get warnings() {
      warnings ??= findWarnings(functions, (listener) => parseQuery(plan.text, vocabularyOf(functions), listener));
      return warnings;
    },
    query: (data, options) => allValues(plan, data, mergeOptions(base, options)),
    first: (data, options) => firstValue(plan, data, mergeOptions(base, options)),
    exists: (data, options) => firstValue(plan, data, mergeOptions(base, options)) !== undefined,
    nodes: (data, options) => allNodes(plan, data, mergeOptions(base, options)),
    paths: (data, options) => allPaths(plan, data, mergeOptions(base, options)),
    iterate: (data, options) => eachNode(plan, data, mergeOptions(base, options)),
  };
}
