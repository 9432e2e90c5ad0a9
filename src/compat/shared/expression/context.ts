import type { Location } from '../../../data/location';
import { PathSyntaxError } from '../../../errors';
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

/** What the compilation of one expression knows. */
export interface Context<State extends Run> {
  readonly source: string;
  readonly names: Names<State>;
  inFilter: boolean;
  /** Compiles a part of the expression. */
  compile(node: Expression): Evaluate<State>;
}

/** Throws a syntax error that points at `culprit`, since jsep's nodes have no offsets. */
export function reject({ source }: { readonly source: string }, reason: string, culprit: string): never {
  throw new PathSyntaxError(reason, source, Math.max(source.indexOf(culprit), 0));
}
