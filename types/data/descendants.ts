import type { Anything, IsOpen, Leaf, List, NamedMembers, Names } from './shapes';
import type { WildcardStep } from './steps';
import type { HasMoreThan, HasSameArms } from './unions';

/**
 * The arrays and objects that `..` visits, from `Data` down: a fixed point over the types reached. It includes
 * `object`, from which every step gives `unknown`, where it gives up. `Open` stands for each part that could hold
 * anything; with `never`, such parts are passed over.
 */
export type Descendants<Data, Open = object> = 0 extends 1 & Data
  ? Open
  : Spread<Visits<Data, Open>, Visits<Data, Open>, never, [], []>;

/** The children of each arm of `Parent`, with `object` for one of type `unknown`, which would swallow the others. */
export type EachChild<Parent> = Parent extends unknown ? Unswallowed<WildcardStep<Parent>, Parent> : never;

type Unswallowed<Child, Parent> = Child extends unknown
  ? Anything extends Child
    ? object | KnownChildren<Parent>
    : Child
  : never;

type KnownChildren<Parent> = Parent extends List
  ? KnownAt<Parent, keyof Parent & `${number}`>
  : string extends keyof Parent
    ? KnownAt<NamedMembers<Parent>, keyof NamedMembers<Parent>>
    : KnownAt<Parent, keyof Parent>;

// A step for each name would list the keys anew each time, which takes seconds on the wide types of the DOM.
type KnownAt<Parent, Key extends keyof Parent> = Key extends string | number ? Known<Parent[Key]> : never;

type Known<Child> = Child extends unknown ? (Anything extends Child ? never : Child) : never;

// One type turns up on many levels. The members of an interface are computed once, and only when they are asked for.
interface Visit<in out Arm, in out Open> {
  arm: Arm;
  names: Names<Arm>;
  next: Visits<EachChild<Arm>, Open>;
}

/** A `Visit` for each arm of `Value` that has children. */
type Visits<Value, Open> = Value extends List
  ? Visit<Value, Open>
  : Value extends Leaf
    ? never
    : IsOpen<Value> extends true
      ? VisitOpen<Open>
      : Visit<Value, Open>;

type VisitOpen<Open> = [Open] extends [never] ? never : Visit<Open, Open>;

// A level with a new name has a new type, so the dearer tests are for the levels that only repeat known names.
type Spread<Seen, Level, KnownNames, Depth extends unknown[], Repeats extends unknown[]> = Depth['length'] extends 32
  ? Read<Seen, 'arm'> | object
  : Read<Level, 'next'> extends infer Next
    ? [Read<Next, 'names'>] extends [KnownNames]
      ? HasSameArms<Seen | Next, Seen> extends true
        ? Read<Seen, 'arm'>
        : IsExpanding<Next, Repeats> extends true
          ? Read<Seen, 'arm'> | object
          : Spread<Seen | Next, Next, KnownNames, [...Depth, 0], [...Repeats, 0]>
      : Spread<Seen | Next, Next, KnownNames | Read<Next, 'names'>, [...Depth, 0], Repeats>
    : never;

type Read<Level, Key> = Level[Key & keyof Level];

// A generic type can make ever more types with the same names; that must stop before the compiler's limits do.
type IsExpanding<Level, Repeats extends unknown[]> = Repeats extends [0, 0, 0, ...unknown[]]
  ? HasMoreThan<Level, 16>
  : false;
