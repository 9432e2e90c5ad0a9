import { LONGEST_QUERY } from '../generator/program';
import { defineCall, defineLocate } from '../generator/query';
import { bindPlan, type BoundQuery, mergeOptions } from '../query/bind';
import { pauseAndResume } from '../query/pause';
import { allValues, firstValue, type Locate, type Plan, planOf } from '../query/plan';
import type { QueryOptions, RunOptions } from '../query/run';
import { link } from './link';

type Find<Result> = (data: unknown, options: RunOptions | undefined) => Result;

/** The generated code for a query. Each part is made on first use, and falls back to the closures if it cannot be. */
interface Twin {
  query: Find<unknown[]> | undefined;
  first: Find<unknown> | undefined;
  /** The plan with generated code for its locations. */
  readonly plan: Plan;
}

/** The generated twin of each plan in the engine's cache, which therefore bounds this one too. */
const twins = new WeakMap<Plan, Twin>();

function generateAll(plan: Plan): Find<unknown[]> {
  return link((program) => defineCall(program, plan, 'query', 'run')) ?? allValues.bind(undefined, plan);
}

function generateFirst(plan: Plan): Find<unknown> {
  return link((program) => defineCall(program, plan, 'first', 'run')) ?? firstValue.bind(undefined, plan);
}

function generateLocate(plan: Plan): Locate {
  return link((program) => defineLocate(program, plan)) ?? pauseAndResume.bind(undefined, plan);
}

function createTwin(plan: Plan): Twin {
  let generated: Locate | undefined;
  const locate: Locate = (start, run, meet) => (generated ??= generateLocate(plan))(start, run, meet);
  const twin = { query: undefined, first: undefined, plan: { ...plan, locate } };
  twins.set(plan, twin);
  return twin;
}

/** A compiled query that runs generated code where it can, and otherwise the default engine's closures. */
export function generateQuery(path: string, base: QueryOptions | undefined): BoundQuery {
  const plan = planOf(path, base?.functions);
  if (path.length > LONGEST_QUERY) return bindPlan(plan, base);
  const twin = twins.get(plan) ?? createTwin(plan);
  const first: BoundQuery['first'] = (data, options) =>
    (twin.first ??= generateFirst(plan))(data, mergeOptions(base, options));
  const generated: Pick<BoundQuery, 'query' | 'first' | 'exists'> = {
    query: (data, options) => (twin.query ??= generateAll(plan))(data, mergeOptions(base, options)),
    first,
    exists: (data, options) => first(data, options) !== undefined,
  };
  return Object.assign(bindPlan(twin.plan, base), generated);
}
