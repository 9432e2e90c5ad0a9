// What `..` applies its selectors to, with and without the caller's word that the data is as declared.
import type { IsDeclared } from '../data/declared';
import type { Descendants, EachChild } from '../data/descendants';
import type { IsOpen, Leaf, List, NamedMembers } from '../data/shapes';
import type { Context } from './context';
import type { Narrow } from './narrow';
import type { FilterSelector, WildcardSelector } from './tree';

/** The values from `Current` down, as the union `Selectors` sees them. */
export type Visited<Current, Selectors, Within extends Context> = true extends
  IsDeclared<Within['root']> | IsDeclared<Current>
  ? [Descendants<Current, never>] extends [never]
    ? Descendants<Current>
    : AsDeclared<Descendants<Current, never>, Selectors, Within>
  : Descendants<Current>;

// A filter is given its candidates as the elements of one array.
type AsDeclared<Parents, Selectors, Within extends Context> = [Selectors] extends [FilterSelector<infer Test, true>]
  ? Candidates<EachChild<Parents>, Test, Within>[]
  : [Extract<Selectors, WildcardSelector | FilterSelector<unknown>>] extends [never]
    ? WithoutSignatures<Parents>
    : Parents;

type WithoutSignatures<Parent> = Parent extends unknown
  ? string extends keyof Parent
    ? DeclaredMembers<Parent>
    : Parent
  : never;

/** The children but for those that could pass `Test` only by a member that they do not declare. */
type Candidates<Child, Test, Within extends Context> = Child extends Leaf | List
  ? Child
  : true extends IsOpen<Child> | (string extends keyof Child ? true : false)
    ? [Narrow<DeclaredMembers<Child>, Test, Within>] extends [never]
      ? never
      : IsOpen<Child> extends true
        ? unknown
        : Child
    : Child;

// With no name left, the type would be `{}`, which may have any. A key that no path can name keeps it closed.
type DeclaredMembers<Parent> =
  IsOpen<NamedMembers<Parent>> extends true ? { [Symbol.species]: 0 } : NamedMembers<Parent>;
