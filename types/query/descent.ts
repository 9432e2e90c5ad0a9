// What `..` applies its selectors to, with and without the caller's word that the data is as declared.
import type { IsDeclared } from '../data/declared';
import type { Descendants, EachChild } from '../data/descendants';
import type { Anything, IsOpen, Leaf, List, NamedMembers, Present } from '../data/shapes';
import type { NameStep } from '../data/steps';
import type { Context } from './context';
import type { Narrow } from './narrow';
import type { IsNever } from './never';
import type { FilterSelector, NameSelector, WildcardSelector } from './tree';

/** The values from `Current` down, as the union `Selectors` sees them. */
export type Visited<Current, Selectors, Within extends Context> = true extends
  IsDeclared<Within['root']> | IsDeclared<Current>
  ? IsFollowed<Descendants<Current, never>> extends false
    ? Descendants<Current>
    : AsDeclared<Descendants<Current, never>, Selectors, Within>
  : Descendants<Current>;

/** Whether the descent found something to enter, and did not give up on the way. */
type IsFollowed<Parents> = true extends IsNever<Parents> | (Parents extends unknown ? IsOpen<Parents> : never)
  ? false
  : true;

// Where the children are chosen here, the selector is given them as the elements of one array. An open part is passed
// over only if something else is left: a query that can mean nothing else is valid, and its result is unknown.
type AsDeclared<Parents, Selectors, Within extends Context> = [Selectors] extends [NameSelector<infer Name, unknown>]
  ? ForName<WithoutSignatures<Parents>, Name>
  : [Selectors] extends [FilterSelector<infer Test, true>]
    ? OrOpen<Candidates<Closed<EachChild<Parents>>, Test, Within>, Parents>
    : [Selectors] extends [WildcardSelector]
      ? OrOpen<Closed<EachChild<Parents>>, Parents>
      : IsNever<Extract<Selectors, WildcardSelector | FilterSelector<unknown>>> extends true
        ? WithoutSignatures<Parents>
        : Parents;

type OrOpen<Children, Parents> = IsNever<Exclude<Children, void>> extends true ? Parents : Exclude<Children, void>[];

/** `Parents`, without the open types among their members `Name`. */
type ForName<Parents, Name> =
  true extends HoldsAnything<NameStep<Parents, Name>>
    ? IsNever<Present<ClosedMembers<Parents, Name>>> extends true
      ? Parents
      : WithClosedMember<Parents, Name>
    : Parents;

type ClosedMembers<Parent, Name> = Parent extends unknown ? Closed<NameStep<Parent, Name>> : never;

type WithClosedMember<Parent, Name> = Parent extends unknown
  ? true extends HoldsAnything<NameStep<Parent, Name>>
    ? { [Key in Name & string]: ClosedMembers<Parent, Key> }
    : Parent
  : never;

/** The arms of `Value` that say what they hold. */
type Closed<Value> = Value extends unknown ? (HoldsAnything<Value> extends true ? never : Value) : never;

/** Whether an arm is `unknown`, `any`, `{}`, `object` or `Record<string, unknown>`, or an array of such. */
type HoldsAnything<Value> = 0 extends 1 & Value
  ? true
  : Value extends List
    ? 0 extends 1 & Value[number]
      ? true
      : IsTrue<IsShapeless<Value[number]>>
    : IsShapeless<Value>;

type IsTrue<Answers> = [Answers, true] extends [true, Answers] ? true : false;

type IsShapeless<Value> = Value extends Leaf | List
  ? false
  : string extends keyof Value
    ? [Anything, IsOpen<NamedMembers<Value>>] extends [Value[string & keyof Value], true]
      ? true
      : false
    : IsOpen<Value>;

/** The children but for those that could pass `Test` only by a name that an index signature lends. */
type Candidates<Child, Test, Within extends Context> = Child extends Leaf | List
  ? Child
  : string extends keyof Child
    ? IsNever<Narrow<DeclaredMembers<Child>, Test, Within>> extends true
      ? never
      : Child
    : Child;

type WithoutSignatures<Parent> = Parent extends unknown
  ? string extends keyof Parent
    ? DeclaredMembers<Parent>
    : Parent
  : never;

// With no name left, the type would be `{}`, which may have any. A key that no path can name keeps it closed.
type DeclaredMembers<Parent> =
  IsOpen<NamedMembers<Parent>> extends true ? { [Symbol.species]: 0 } : NamedMembers<Parent>;
