import { BoundedCache } from '../../engine/cache';
import { createBudget } from '../../engine/limits';
import { PathError, PathSyntaxError } from '../../errors';
import type { Functions, Selector } from './functions';
import { parse } from './parse';
import { follow, type Token } from './pointer';
import { addElements, folding, type Stage, toStage } from './stages';

/** A compiled path. */
export interface Plan {
  readonly stages: readonly Stage[];
  /** The pointer that the path starts with. It selects one value at most, so it needs no list of items. */
  readonly head: readonly Token[] | undefined;
}

const plans = /* @__PURE__ */ new BoundedCache<Plan>();
const stagesBySelector = /* @__PURE__ */ new WeakMap<Selector, Stage>();

/** The plan of `path`, parsed once. */
export function planOf(path: string): Plan {
  const cached = plans.get(path);
  if (cached) return cached;
  if (typeof path !== 'string') throw new PathSyntaxError('Selector must be a string.', '', 0);
  const statements = parse(path);
  // `#` alone selects the item itself.
  while (statements.length > 1 && statements[0].kind === 'pointer' && !statements[0].tokens.length) statements.shift();
  const [first] = statements;
  return plans.set(path, {
    stages: statements.map(toStage),
    head: first?.kind === 'pointer' ? first.tokens : undefined,
  });
}

/** The items that `plan` selects from `data`. */
export function execute({ stages, head }: Plan, data: unknown, functions: Functions | undefined): unknown[] {
  const spreads = Array.isArray(data) && stages.length > 0 && stages[0].spreads;
  let next = 0;
  if (head && !spreads) {
    data = follow(data, head);
    if (data === undefined) return [];
    if (stages.length === ++next) return [data];
  }
  const budget = createBudget();
  let items = spreads ? [] : [data];
  if (spreads) addElements(data as unknown[], 0, (data as unknown[]).length, 1, items, budget);
  // A function may fold the items into something other than an array, which is then the result.
  while (next < stages.length && Array.isArray(items)) items = stages[next++].run(items, [], budget, functions);
  return items;
}

/** A function for each statement of `plan`, in the form that json-path gives them. */
export function toSelectors(plan: Plan): Selector[] {
  return plan.stages.map((stage) => {
    const selector: Selector = (item, found = [], functions) => stage.run([item], found, createBudget(), functions);
    stagesBySelector.set(selector, stage);
    return selector;
  });
}

/** The plan that runs `selectors`, ours or the caller's own, under one budget. */
export function fromSelectors(selectors: readonly Selector[]): Plan {
  if (!Array.isArray(selectors) || selectors.some((selector) => typeof selector !== 'function')) {
    throw new PathError('expected an array of selector functions, such as parseSelector returns');
  }
  const stages = selectors.map((selector) => stagesBySelector.get(selector) ?? folding(() => selector));
  return { stages, head: undefined };
}
