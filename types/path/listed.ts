import type { ListPaths } from '../data/enumerate';
import type { DeepByConstraint, IsGeneric } from '../data/generic';
import type { PathGrammar } from './follow';

/**
 * The paths of `Data` that read as a `Value`. They cannot be listed while either is generic. The compiler then goes
 * by the constraint, in which `Known` is `unknown`: a string marked with where it leads, or a path of the constraint.
 */
// The `never`s always pass. They let the compiler see at a glance that two open lists differ, where it would otherwise
// compare them step by step until it gives up.
export type Listed<
  Data,
  Value,
  Depth extends number,
  In extends PathGrammar,
  Found = ListPaths<Data, Value, Depth, In>,
> = [Found, never, never, never, never] extends [infer Known, Data, Value, Depth, In]
  ? Listing<Data, Value, Depth, In, Known>
  : never;

interface Listing<in out Data, in out Value, in out Depth extends number, in out In extends PathGrammar, in out Known> {
  paths: unknown extends Known
    ? | ((In extends 'subset' ? `$${string}` : string) & LeadsTo<Data, Value>)
      | IfListable<ListPaths<DeepByConstraint<Data, Known>, Value, Depth, In>, Known>
    : Known;
}

type IfListable<Paths, Gate> = IsGeneric<Paths, Gate> extends true ? never : Paths;

/** The mark of a path on which `get` finds a `Value` in a `Data`. It exists only for the compiler. */
export interface LeadsTo<in Data, out Value> {
  readonly leadsTo: (data: Data) => Value;
}
