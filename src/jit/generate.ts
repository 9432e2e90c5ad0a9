import { bindPlan, type BoundQuery } from '../engine/bind';
import { createLocator } from '../engine/locate';
import { type Plan, planOf } from '../engine/plan';
import type { QueryOptions, Step } from '../engine/run';
import { defineQuery } from './expressions';
import { link, type Program } from './program';
import type { Goal } from './segments';

type Locate = NonNullable<Plan['locate']>;

/** A longer query runs on closures: its code could be too large to optimize, or even to fit a stack frame. */
const LONGEST_QUERY = 2048;

/** The generated twin of each plan in the engine's cache, which therefore bounds this one too. */
const twins = new WeakMap<Plan, Plan>();
/** Set at the first refusal, so that a Content Security Policy gets one report and not one for each query. */
let forbidden = false;

/** The generated function for `goal`, or `undefined` where code generation is forbidden. */
function generate({ tree, scope }: Plan, goal: Goal): unknown {
  if (forbidden) return undefined;
  const program: Program = { scope, functions: [], constants: [] };
  const entry = defineQuery(program, tree, goal);
  try {
    return link(program, entry);
  } catch (error) {
    // Hosts refuse with errors of several kinds, but never with these two.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    forbidden = true;
    return undefined;
  }
}

function twinOf(plan: Plan): Plan {
  let locate: Locate | undefined;
  const twin: Plan = twins.get(plan) ?? {
    ...plan,
    values: (generate(plan, 'values') as Step | undefined) ?? plan.values,
    locate: (start, run) => {
      locate ??= (generate(plan, 'locations') as Locate | undefined) ?? createLocator(plan);
      return locate(start, run);
    },
  };
  twins.set(plan, twin);
  return twin;
}

/** A compiled query that runs generated code where it can, and otherwise the default engine's closures. */
export function generateQuery(path: string, options: QueryOptions | undefined): BoundQuery {
  const plan = planOf(path, options?.functions);
  return bindPlan(path.length > LONGEST_QUERY ? plan : twinOf(plan), options);
}
