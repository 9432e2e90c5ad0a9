import type { Location } from '../data/location';
import { BoundedCache } from '../limits/cache';
import { parseQuery } from '../syntax/parse';
import type { Functions } from '../syntax/signatures';
import type { QueryTree } from '../syntax/tree';
import { extensionOf, vocabularyOf } from './functions/table';
import { collectResults, firstOf, keep } from './results';
import { createRun, type Meet, type Run, type RunOptions, type Step } from './run';
import { createScope, type Scope } from './scope';
import { compileSegments } from './segments';

/** Hands `meet` each location of a query, and yields those at which it pauses. A pause costs more than a call. */
export type Locate = (start: Location, run: Run, meet: Meet) => Iterable<Location>;

/** A query, ready to run. */
export interface Plan {
  readonly text: string;
  readonly tree: QueryTree;
  readonly scope: Scope;
  /** Finds the values, or the locations if it starts with one. */
  readonly step: Step;
  /** Generated code that finds the locations in its place. */
  readonly locate?: Locate;
}

const plans = /* @__PURE__ */ new BoundedCache<Plan>();

/** The plan for a query. */
export function planOf(text: string, functions: Functions | undefined): Plan {
  const plan = plans.get(text);
  if (plan && (!plan.scope.calls.length || callsSame(plan.scope, functions))) return plan;
  return plans.set(text, createPlan(text, parseQuery(text, vocabularyOf(functions)), functions));
}

/** The plan for a query that has been parsed. */
export function createPlan(text: string, tree: QueryTree, functions: Functions | undefined): Plan {
  // The plan outlives this call, so it must not see later changes to the caller's object.
  const scope = createScope(functions && { ...functions });
  return { text, tree, scope, step: compileSegments(tree.segments, scope, keep) };
}

/** Whether each function that `scope` calls is the same one in `functions`. */
export function callsSame({ calls }: Pick<Scope, 'calls'>, functions: Functions | undefined): boolean {
  return calls.every(([name, extension]) => extensionOf(name, functions) === extension);
}

/** What `query` returns. */
export function allValues(plan: Plan, data: unknown, options: RunOptions | undefined): unknown[] {
  const run = createRun(data, plan.scope.variables, options);
  return collectResults(plan.step, data, run, run.limit);
}

/** What `first` returns. */
export function firstValue(plan: Plan, data: unknown, options: RunOptions | undefined): unknown {
  const run = createRun(data, plan.scope.variables, options);
  return firstOf(collectResults(plan.step, data, run, Math.min(run.limit, 1)));
}
