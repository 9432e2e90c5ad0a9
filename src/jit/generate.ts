import { bindPlan, type BoundQuery } from '../engine/bind';
import { type Plan, planOf } from '../engine/plan';
import type { QueryOptions, Step } from '../engine/run';
import { defineQuery } from './expressions';
import { link, type Program } from './program';
import type { Goal } from './segments';

type Locate = NonNullable<Plan['locate']>;

/** The generated twin of each plan in the engine's cache, which therefore bounds this one too. */
const generated = new WeakMap<Plan, Plan>();
/** Set at the first refusal, so that a Content Security Policy gets one report and not one for each query. */
let forbidden = false;

function generate({ tree, scope }: Plan, goal: Goal): unknown {
  const program: Program = { scope, functions: [], constants: [] };
  return link(program, defineQuery(program, tree, goal));
}

function generatePlan(plan: Plan): Plan {
  let locate: Locate | undefined;
  const twin: Plan = {
    ...plan,
    values: generate(plan, 'values') as Step,
    locate: (start, run) => (locate ??= generate(plan, 'locations') as Locate)(start, run),
  };
  generated.set(plan, twin);
  return twin;
}

/** A compiled query that runs generated code, or the default engine's closures where that is forbidden. */
export function generateQuery(path: string, options: QueryOptions | undefined): BoundQuery {
  const plan = planOf(path, options?.functions);
  try {
    if (!forbidden) return bindPlan(generated.get(plan) ?? generatePlan(plan), options);
  } catch (error) {
    // Hosts refuse with errors of several kinds, but these two would be faults in the generated text.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    forbidden = true;
  }
  return bindPlan(plan, options);
}
