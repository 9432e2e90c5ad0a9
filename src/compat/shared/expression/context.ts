import type { Location } from '../../../data/location';
import { PathSyntaxError } from '../../../errors';
import { EXPRESSION_NODES_PER_STEP } from '../../../limits/dialect-costs';
import type { Run } from '../run';
import type { Expression } from './tree';

/** A compiled expression. `at` is the location of `@`. */
export type Evaluate<State extends Run> = (at: Location, run: State) => unknown;

/** The names that a dialect gives to its expressions, besides `@`. */
export interface Names<State extends Run> {
  /** A name that the dialect itself defines, such as `@root`. `inFilter` is false in a script subscript. */
  builtIn(name: string, inFilter: boolean): Evaluate<State> | undefined;
  /** Any other name, where the dialect has a sandbox. */
  sandboxed?(name: string): Evaluate<State>;
}

/** A variable or parameter, and those that were declared before it. */
interface Scope {
  readonly name: string;
  /** Its index in the run's `locals`. */
  readonly slot: number;
  readonly outer: Scope | undefined;
}

/** What the compilation of one expression knows. */
export interface Context<State extends Run> {
  readonly source: string;
  readonly names: Names<State>;
  /** The names that the expression calls as methods, or whose `typeof` it compares with `'function'`. */
  readonly methodNames: ReadonlySet<string>;
  inFilter: boolean;
  scope: Scope | undefined;
  /** How many variables and parameters it has declared so far. */
  slots: number;
  /** How many nodes it has compiled so far. */
  size: number;
  /** Compiles a part of the expression. */
  compile(node: Expression): Evaluate<State>;
}

/** Compiles `node`, and tells what one evaluation of it costs. */
export function compileMeasured<State extends Run>(
  node: Expression,
  context: Context<State>,
): { evaluate: Evaluate<State>; steps: number } {
  const before = context.size;
  const evaluate = context.compile(node);
  return { evaluate, steps: Math.floor((context.size - before) / EXPRESSION_NODES_PER_STEP) };
}

/** Throws a syntax error that points at `culprit`, since jsep's nodes have no offsets. */
export function reject({ source }: { readonly source: string }, reason: string, culprit: string): never {
  throw new PathSyntaxError(reason, source, Math.max(source.indexOf(culprit), 0));
}
