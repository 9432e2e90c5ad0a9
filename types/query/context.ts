import type { Declared, IsDeclared } from '../data/declared';

/**
 * What an expression can refer to besides `@`. `Variables` has a member for each variable, named without its dollar;
 * it is `unknown`, or has an index signature, where more may be bound. The parser has already resolved the functions.
 */
export interface Context<out Root = unknown, out Variables = unknown> {
  root: Root;
  variables: Variables;
}

/** The context in which the root and the variables may be anything. As it is not generic, it costs nothing to pass on. */
export interface AnyContext extends Context {
  root: unknown;
  variables: unknown;
}

/** `AnyContext` for `declared` data, of whose root only the mark is kept. */
interface DeclaredContext extends Context {
  root: Declared<{ declared: true }>;
  variables: unknown;
}

/** The context for segments on `Root` that refer neither to it nor to a variable. */
export type BlankContext<Root> = IsDeclared<Root> extends true ? DeclaredContext : AnyContext;

/** A `Context` with its arguments computed, so that two that are alike are one type and share what is cached. */
export type ContextOf<Root, Variables> = [Context<Root, Variables>][0];

/** `Within`, with nothing known of its variables. */
export type WithoutVariables<Within extends Context> = unknown extends Within['variables']
  ? Within
  : ContextOf<Within['root'], unknown>;
