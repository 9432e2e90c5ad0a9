import type { Leaf, List, Names } from './shapes';
import type { WildcardStep } from './steps';
import type { HasMoreThan, HasSameArms } from './unions';

/**
 * The arrays and objects that `..` visits, from `Data` down: a fixed point over the types reached. It includes
 * `object`, from which every step gives `unknown`, where it meets `unknown` or gives up.
 */
export type Descendants<Data> = Spread<Containers<Data>, Containers<Data>, never, [], []>;

type Containers<Value> = unknown extends Value ? object : Value extends List ? Value : Exclude<Value, Leaf>;

// A member of type `unknown` swallows its siblings in a union, so then each member is taken alone.
type ChildContainers<Parent> = Parent extends unknown
  ? unknown extends WildcardStep<Parent>
    ? object | (Parent extends List ? never : { [Key in keyof Parent]-?: Containers<Parent[Key]> }[keyof Parent])
    : Containers<WildcardStep<Parent>>
  : never;

// A level with a new name has a new type, so the dearer tests are for the levels that only repeat known names.
type Spread<Seen, Level, KnownNames, Depth extends unknown[], Repeats extends unknown[]> = Depth['length'] extends 32
  ? Seen | object
  : ChildContainers<Level> extends infer Next
    ? [Names<Next>] extends [KnownNames]
      ? HasSameArms<Seen | Next, Seen> extends true
        ? Seen
        : IsExpanding<Next, Repeats> extends true
          ? Seen | object
          : Spread<Seen | Next, Next, KnownNames, [...Depth, 0], [...Repeats, 0]>
      : Spread<Seen | Next, Next, KnownNames | Names<Next>, [...Depth, 0], Repeats>
    : never;

// A generic type can make ever more types with the same names; that must stop before the compiler's limits do.
type IsExpanding<Level, Repeats extends unknown[]> = Repeats extends [0, 0, 0, ...unknown[]]
  ? HasMoreThan<Level, 16>
  : false;
