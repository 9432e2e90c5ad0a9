import type { ListPaths } from '../data/enumerate';
import type { DeepByConstraint, IsGeneric } from '../data/generic';
import type { PathGrammar } from './follow';

/**
 * The paths of `Data` that read as a `Value`. They cannot be listed while either is generic. The compiler then goes
 * by the constraint, in which `Known` is `unknown`: a string marked with where it leads, or a path of the constraint.
 */
export type Listed<
  Data,
  Value,
  Depth extends number,
  In extends PathGrammar,
  Found = ListPaths<Data, Value, Depth, In>,
> = [Found] extends [infer Known]
  ? {
      paths: unknown extends Known
        ? | (string & LeadsTo<Data, Value>)
          | IfListable<ListPaths<DeepByConstraint<Data, Known>, Value, Depth, In>, Known>
        : Known;
    }
  : never;

type IfListable<Paths, Gate> = IsGeneric<Paths, Gate> extends true ? never : Paths;

/** The mark of a path on which `get` finds a `Value` in a `Data`. It exists only for the compiler. */
export interface LeadsTo<in Data, out Value> {
  readonly leadsTo: (data: Data) => Value;
}
