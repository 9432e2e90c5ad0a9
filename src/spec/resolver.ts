import { mergeOptions } from '../query/bind';
import { type Budget, checkResults, createBudget, spend } from '../limits/budget';
import { valuesFrom } from '../query/plan';
import { createRun, type QueryOptions, type Run, type RunOptions, variableOf } from '../query/run';
import { PathError, ResolveError, type ResolveIssue } from '../errors';
import { issueAt, type Part, readSpec, type SpecQuery } from './read';

/** The state of one call. All its queries draw on one budget. */
interface Resolution {
  readonly budget: Budget;
  /** The run of each query. */
  readonly runs: readonly Run[];
  /** The values of each query that starts at `$`, which are the same for every match of an `$each`. */
  readonly fixed: (unknown[] | undefined)[];
  /** The position in each `$each` that is under way. */
  readonly positions: number[];
  readonly issues: ResolveIssue[];
  results: number;
}

// Nested `$each` can build far more than it reads, so what is built counts as steps, in proportion to its memory.
const STEPS_PER_SHAPE = 16;
const STEPS_PER_CHILD = 2;
const STEPS_PER_ISSUE = 200;

/** Checks `spec`, and returns the function that resolves it. */
export function createResolver(spec: unknown, base?: QueryOptions): (data: unknown, options?: RunOptions) => unknown {
  const { root, queries } = readSpec(spec, base?.functions);
  const withVariables = queries.filter(({ plan }) => plan.scope.variables.length);
  return (data, call) => {
    const options = mergeOptions(base, call);
    checkVariables(withVariables, options);
    const runs = queries.map(({ plan }) => createRun(data, plan.scope.variables, options));
    const state: Resolution = { budget: createBudget(options), runs, fixed: [], positions: [], issues: [], results: 0 };
    const result = resolvePart(root, data, state);
    if (state.issues.length) throw new ResolveError(state.issues);
    return result;
  };
}

function checkVariables(queries: readonly SpecQuery[], options: RunOptions | undefined): void {
  const issues: ResolveIssue[] = [];
  for (const { plan, place } of queries) {
    for (const name of plan.scope.variables) {
      try {
        variableOf(name, options?.variables);
      } catch (error) {
        if (!(error instanceof PathError)) throw error;
        issues.push(issueAt(place, error.message, error));
      }
    }
  }
  if (issues.length) throw new ResolveError(issues);
}

function find({ id, plan }: SpecQuery, current: unknown, state: Resolution): unknown[] {
  const run = state.runs[id];
  const absolute = plan.tree.root === '$';
  spend(state.budget, 1);
  run.steps = state.budget.steps;
  const values = state.fixed[id] ?? valuesFrom(plan, absolute ? run.root : current, run, run.limit);
  state.budget.steps = run.steps;
  if (absolute) state.fixed[id] = values;
  return values;
}

function chargeShape(state: Resolution, children: number): void {
  spend(state.budget, STEPS_PER_SHAPE + children * STEPS_PER_CHILD);
}

/** Returns `values`, once they are counted as results. */
function listed(values: readonly unknown[], state: Resolution): readonly unknown[] {
  checkResults(state.budget, (state.results += values.length));
  chargeShape(state, values.length);
  return values;
}

function resolvePart(part: Part, current: unknown, state: Resolution): unknown {
  switch (part.kind) {
    case 'constant':
      return part.value;
    case 'path':
      return resolvePath(part, current, state);
    case 'array':
      chargeShape(state, part.elements.length);
      return part.elements.map((element) => resolvePart(element, current, state));
    case 'object':
      chargeShape(state, part.members.length);
      // `fromEntries` makes a member called `__proto__` plain data, where an assignment would not.
      return Object.fromEntries(part.members.map(([name, member]) => [name, resolvePart(member, current, state)]));
    case 'each':
      return listed(find(part.query, current, state), state).map((match, position) => {
        state.positions.push(position);
        const value = resolvePart(part.map, match, state);
        state.positions.pop();
        return value;
      });
  }
}

function resolvePath(part: Extract<Part, { kind: 'path' }>, current: unknown, state: Resolution): unknown {
  const { queries } = part;
  for (const query of queries) {
    const values = find(query, current, state);
    if (values.length) return query.singular ? values[0] : listed(values, state).slice();
  }
  if (part.fallback) return resolvePart(part.fallback, current, state);
  if (part.required) {
    const { positions } = state;
    spend(state.budget, STEPS_PER_ISSUE + positions.length * STEPS_PER_CHILD);
    const where = positions.length ? `, in match [${positions.join('][')}] of $each` : '';
    state.issues.push({ ...part.required, message: part.required.message + where });
  }
  return queries[queries.length - 1].singular ? undefined : listed([], state);
}
