import { parseQuery } from '../syntax/parse';
import { extensionOf, type Functions } from '../syntax/signatures';
import type { QueryTree } from '../syntax/tree';
import { BoundedCache } from '../limits/cache';
import { compileSegments } from './segments';
import { checkResults } from '../limits/budget';
import type { Location } from '../data/location';
import { collect, createRun, keep, type Run, type RunOptions, type Step } from './run';
import { createScope, type Scope } from './scope';

/** Receives one location; returns true to pause the walk there. */
export type Meet = (location: Location) => boolean;

/** Hands `meet` each location of a query, and yields those at which it pauses. A pause costs more than a call. */
export type Locate = (start: Location, run: Run, meet: Meet) => Iterable<Location>;

/** A query, ready to run. */
export interface Plan {
  readonly tree: QueryTree;
  readonly scope: Scope;
  /** Puts the values in the run's results. */
  readonly values: Step;
  /** It is made on first use, so that `query` alone neither builds nor bundles it. */
  locate: Locate | undefined;
}

const absolutePlans = /* @__PURE__ */ new BoundedCache<Plan>();
const relativePlans = /* @__PURE__ */ new BoundedCache<Plan>();

/** The plan for a query, which may start with `@` if `relative` is set. */
export function planOf(path: string, functions: Functions | undefined, relative = false): Plan {
  const plans = relative ? relativePlans : absolutePlans;
  const plan = plans.get(path);
  if (plan && (!plan.scope.calls.length || callsSame(plan, functions))) return plan;
  const tree = parseQuery(path, functions, relative);
  // The plan outlives this call, so it must not see later changes to the caller's object.
  const scope = createScope(functions && { ...functions });
  return plans.set(path, { tree, scope, values: compileSegments(tree.segments, scope, keep), locate: undefined });
}

function callsSame(plan: Plan, functions: Functions | undefined): boolean {
  return plan.scope.calls.every(([name, extension]) => extensionOf(name, functions) === extension);
}

/** The values that `plan` finds from `start`, up to `limit` of them. */
export function valuesFrom(plan: Plan, start: unknown, run: Run, limit: number): unknown[] {
  const values = collect(plan.values, start, run, Math.min(limit, run.maxResults + 1));
  checkResults(run, values.length);
  return values;
}

/** What `query` returns. */
export function allValues(plan: Plan, data: unknown, options: RunOptions | undefined): unknown[] {
  const run = createRun(data, plan.scope.variables, options);
  return valuesFrom(plan, data, run, run.limit);
}

/** What `first` returns. */
export function firstValue(plan: Plan, data: unknown, options: RunOptions | undefined): unknown {
  const run = createRun(data, plan.scope.variables, options);
  return firstOf(valuesFrom(plan, data, run, Math.min(run.limit, 1)));
}

/** The first of `values`. Reading past the end would be slow, and would look in the prototype. */
export function firstOf(values: readonly unknown[]): unknown {
  return values.length ? values[0] : undefined;
}
