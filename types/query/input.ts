// The types of the callback of `update`.
import type { Leaf, List, Present } from '../data/shapes';
import type { AnyContext, Context } from './context';
import type { Narrow } from './narrow';
import type { IsPassed } from './refine';
import type { IsEmpty, IsSingular, Matches, Parents, Select, SelectSegment } from './select';
import type { FilterSelector, Segment } from './tree';

/**
 * What may be written at the places that `Segments` select: their declared types. A filter chooses the places, and
 * does not limit what they may hold afterwards.
 */
export type Writable<Current, Segments, Within extends Context> = Segments extends [infer Next, ...infer Later]
  ? [Next, Later] extends [Segment<FilterSelector<infer Test, true>, infer Form>, []]
    ? Places<Parents<Current, FilterSelector<Test, true>, Form, Within>, Test> | SelectSegment<Current, Next, Within>
    : Writable<SelectSegment<Current, Next, Within>, Later, Within>
  : Current;

/** The declared types of those elements and members of `Parent` that can pass `Test`. */
type Places<Parent, Test> = Parent extends Leaf
  ? never
  : { [Key in keyof Parent]-?: Place<Parent[Key], Test> }[keyof Parent &
      (Parent extends List ? number : string | number)];

type Place<Value, Test> = IsEmpty<Narrow<Present<Value>, Test, AnyContext>> extends true ? never : Value;

/** `Segments` as those that `create: true` matches, and the names and indices at their end, which it creates. */
export type SplitCreated<Segments, Created extends unknown[] = []> = Segments extends [...infer Front, infer Last]
  ? IsSingular<[Last]> extends true
    ? SplitCreated<Front, [Last, ...Created]>
    : [Segments, Created]
  : [Segments, Created];

/** `undefined` if `create: true` can meet a place that is missing. */
export type Missing<Data, Segments, Within extends Context> =
  SplitCreated<Segments> extends [infer Matched, infer Created]
    ? undefined extends Select<Found<Matches<Data, Matched, Within>>, Created, Within>
      ? Created extends []
        ? never
        : undefined
      : never
    : never;

type Found<Current> = IsPassed<Current> extends true ? Current : Present<Current>;
