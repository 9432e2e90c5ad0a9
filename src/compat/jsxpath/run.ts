import { type Budget, createBudget } from '../../limits/budget';
import { type Location, rootLocation } from '../../data/location';
import type { Memory } from '../shared/memory';

export type Scalar = string | number | boolean;

/** A node set: distinct locations. Two locations may stand for one node; `places.ts` tells. */
export type Nodes = readonly Location[];

/** What an expression gives. */
export type Value = Scalar | Nodes;

/** A value with each node replaced by the data it holds, which is all that most operators need. */
export type Contents = Scalar | readonly unknown[];

/** A function of the context node. */
export type Evaluate<Result> = (context: Location, run: Run) => Result;

/** A variable, as an operand and as what `/*` after it selects from. */
export interface Binding {
  readonly value: Value;
  readonly contents: Contents;
  readonly list: Value;
}

interface Memo {
  readonly key: Location | undefined;
  readonly result: unknown;
  readonly weight: number;
}

/** All the state of one expression's evaluation. */
export interface Run extends Memory {
  readonly budget: Budget;
  readonly root: Location;
  /** The caller's functions, by name. */
  readonly functions: unknown;
  bindings: Map<string, Binding> | undefined;
  memos: Map<unknown, Memo> | undefined;
  /** The place of the context node in the set that a predicate is testing, from 1, and the size of that set. */
  position: number;
  size: number;
}

/** The state for an evaluation on `json`. */
export function createRun(json: unknown, functions: unknown): Run {
  return {
    budget: createBudget(),
    root: rootLocation(json),
    functions,
    bindings: undefined,
    memos: undefined,
    position: 1,
    size: 1,
    held: 0,
    kept: 0,
  };
}

/** What an expression's value can depend on. A higher reach includes the lower ones. */
export const FIXED = 0;
export const PARENT = 1;
export const CONTEXT = 2;
export type Reach = typeof FIXED | typeof PARENT | typeof CONTEXT;

/** `evaluate`, run again only when what it depends on has changed. */
export function remember<Result>(evaluate: Evaluate<Result>, reach: Reach): Evaluate<Result> {
  if (reach === CONTEXT) return evaluate;
  return (context, run) => {
    const key = reach === PARENT ? context.parent : undefined;
    const memo = (run.memos ??= new Map<unknown, Memo>()).get(evaluate);
    if (memo && memo.key === key) return memo.result as Result;
    const { held } = run;
    const result = evaluate(context, run);
    const weight = typeof result === 'object' || typeof result === 'function' ? run.held - held : 0;
    run.held = held;
    run.kept += weight - (memo?.weight ?? 0);
    run.memos.set(evaluate, { key, result, weight });
    return result;
  };
}
