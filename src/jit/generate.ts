import { bindPlan, type BoundQuery, mergeOptions } from '../query/bind';
import { pauseAndResume } from '../query/pause';
import { firstOf } from '../query/results';
import { type Locate, type Plan, planOf } from '../query/plan';
import { NO_LIMIT, type QueryOptions, type RunOptions } from '../query/run';
import { defineCall, defineQuery } from '../generator/expressions';
import { link, type Program } from '../generator/program';

type FindValues = (data: unknown, options: RunOptions | undefined, most: number) => unknown[];

/** The generated code for a query: for its values, and in a plan for its locations. */
interface Twin {
  readonly find: FindValues;
  readonly plan: Plan;
}

/** A longer query runs on closures: its code could be too large to optimize, or even to fit a stack frame. */
const LONGEST_QUERY = 2048;

/** The generated twin of each plan in the engine's cache, which therefore bounds this one too. */
const twins = new WeakMap<Plan, Twin>();
/** Set at the first refusal, so that a Content Security Policy gets one report and not one for each query. */
let forbidden = false;

/** The function that `defineEntry` writes, or `undefined` where code generation is forbidden. */
function generate({ scope }: Plan, defineEntry: (program: Program) => string): unknown {
  if (forbidden) return undefined;
  const program: Program = { scope, functions: [], constants: [], reads: 0 };
  const entry = defineEntry(program);
  try {
    return link(program, entry);
  } catch (error) {
    // Hosts refuse with errors of several kinds, but never with these two.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    forbidden = true;
    return undefined;
  }
}

function createTwin(plan: Plan): Twin | undefined {
  const find = generate(plan, (program) => defineCall(program, plan.tree)) as FindValues | undefined;
  if (!find) return undefined;
  let locator: Locate | undefined;
  const locate: Locate = (start, run, meet) => {
    locator ??= generate(plan, (program) => defineQuery(program, plan.tree, 'locations')) as Locate | undefined;
    return locator ? locator(start, run, meet) : pauseAndResume(plan.step, start, run, meet);
  };
  const twin = { find, plan: { ...plan, locate } };
  twins.set(plan, twin);
  return twin;
}

/** A compiled query that runs generated code where it can, and otherwise the default engine's closures. */
export function generateQuery(path: string, base: QueryOptions | undefined): BoundQuery {
  const plan = planOf(path, base?.functions);
  const twin = path.length > LONGEST_QUERY ? undefined : (twins.get(plan) ?? createTwin(plan));
  if (!twin) return bindPlan(plan, base);
  const { find } = twin;
  const generated: Pick<BoundQuery, 'query' | 'first' | 'exists'> = {
    query: (data, options) => find(data, mergeOptions(base, options), NO_LIMIT),
    first: (data, options) => firstOf(find(data, mergeOptions(base, options), 1)),
    exists: (data, options) => find(data, mergeOptions(base, options), 1).length > 0,
  };
  return Object.assign(bindPlan(twin.plan, base), generated);
}
