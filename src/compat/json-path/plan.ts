import { BoundedCache } from '../../limits/cache';
import { createBudget } from '../../limits/budget';
import { PathError, PathSyntaxError } from '../../errors';
import { isPolluted } from '../../data/read';
import type { Functions, Selector } from './functions';
import { parse, type Statement } from './parse';
import { followPointer } from './pointer';
import { addElements, folding, type Stage, toJoinedStages, toStage } from './stages';

/** A compiled path. */
export interface Plan {
  readonly statements: readonly Statement[];
  readonly stages: readonly Stage[];
  selectors: readonly Selector[] | undefined;
}

const STAGE = /* @__PURE__ */ Symbol('stage');

/** A selector of ours knows its stage, so that a list of them runs as a path does. */
type Marked = Selector & { [STAGE]?: Stage };

const plans = /* @__PURE__ */ new BoundedCache<Plan>();

function isRoot(statement: Statement): boolean {
  return statement.kind === 'pointer' && !statement.tokens.length;
}

/** The plan of `path`, parsed once. */
export function planOf(path: string): Plan {
  const cached = plans.get(path);
  if (cached) return cached;
  if (typeof path !== 'string') throw new PathSyntaxError('Selector must be a string.', '', 0);
  const statements = parse(path);
  // A leading `#` selects the root, and leaves it to the next statement whether to spread a root array.
  while (statements.length > 1 && isRoot(statements[0])) statements.shift();
  return plans.set(path, { statements, stages: toJoinedStages(statements), selectors: undefined });
}

/** The items that `stages` select from `data`. */
export function execute(stages: readonly Stage[], data: unknown, functions: Functions | undefined): unknown[] {
  if (!stages.length) return [data];
  const first = stages[0];
  const spread = first.spreads && Array.isArray(data) ? data : undefined;
  let next = 0;
  // A pointer selects one value at most, so at the start it needs no list of items and no budget.
  if (first.tokens && !spread) {
    data = followPointer(data, first.tokens, !isPolluted());
    if (data === undefined) return [];
    if (stages.length === 1) return [data];
    next = 1;
  }
  const budget = createBudget();
  let items = spread ? [] : [data];
  if (spread) addElements(spread, 0, spread.length, 1, items, budget);
  // A function may fold the items into something other than an array, which is then the result.
  while (next < stages.length && Array.isArray(items)) items = stages[next++].run(items, [], budget, functions);
  return items;
}

function toSelector(stage: Stage): Selector {
  const selector: Marked = (item, found = [], functions) => stage.run([item], found, createBudget(), functions);
  selector[STAGE] = stage;
  return selector;
}

/** A new list with a function for each statement of `plan`, in the form that json-path gives them. */
export function toSelectors(plan: Plan): Selector[] {
  return (plan.selectors ??= plan.statements.map(toStage).map(toSelector)).slice();
}

function refuseSelectors(): never {
  throw new PathError('expected an array of selector functions, such as parseSelector returns');
}

function fromSelector(selector: Marked): Stage {
  if (typeof selector !== 'function') refuseSelectors();
  return selector[STAGE] ?? folding(() => selector);
}

/** The stages that run `selectors`, ours or the caller's own, under one budget. */
export function fromSelectors(selectors: readonly Selector[]): Stage[] {
  return Array.isArray(selectors) ? selectors.map(fromSelector) : refuseSelectors();
}
