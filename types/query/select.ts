import type { Anything, Present } from '../data/shapes';
import type { SliceStep } from '../data/slice';
import type { IndexStep, NameStep, WildcardStep } from '../data/steps';
import type { Context } from './context';
import type { Visited } from './descent';
import type { IsNever } from './never';
import type { Narrow } from './narrow';
import type { Bare, IsPassed, PassedOf, SelectTested } from './refine';
import type { FilterSelector, IndexSelector, NameSelector, Segment, SegmentForm, SliceSelector } from './tree';

/** What `Segments` select from `Current`. For a singular query, `undefined` is included where it can find nothing. */
export type Select<Current, Segments, Within extends Context> = Bare<Matches<Current, Segments, Within>>;

/** As `Select`, but the result remembers the filter that it passed, for the segments that are applied to it later. */
export type Matches<Current, Segments, Within extends Context> =
  IsPassed<Current> extends true ? WalkTested<Current, Segments, Within> : Walk<Current, Segments, Within>;

/** `Matches` from a plain type. */
export type Walk<Current, Segments, Within extends Context> = Segments extends [infer Next, ...infer Later]
  ? [Current] extends [undefined]
    ? Current
    : Next extends NarrowingSegment
      ? Matches<Filtered<Current, Next['selectors'], Next['form'], Within>, Later, Within>
      : Walk<SelectSegment<Current, Next, Within>, Later, Within>
  : Current;

type WalkTested<Current, Segments, Within extends Context> = Segments extends [infer Next, ...infer Later]
  ? Next extends ChildSegment
    ? Matches<SelectTested<Current, Next['selectors']>, Later, Within>
    : Walk<Bare<Current>, Segments, Within>
  : Current;

interface NarrowingSegment {
  selectors: FilterSelector<unknown, true>;
  form: SegmentForm;
}

/** A segment of names and indices. */
interface ChildSegment {
  selectors: NameSelector<unknown, unknown> | IndexSelector<unknown>;
  form: 'singular' | 'padded' | 'plural';
}

type Filtered<Current, Filter, Form extends SegmentForm, Within extends Context> = Anything extends Current
  ? Current
  : Filter extends FilterSelector<infer Test, true>
    ? PassedOf<SelectSegment<Current, Segment<Filter, Form>, Within>, Test, Within>
    : never;

/** What one segment selects from `Current`. A filter drops whole arms, and says nothing of their members. */
export type SelectSegment<Current, Next, Within extends Context> = Anything extends Current
  ? Current
  : Next extends Segment<infer Selectors, infer Form>
    ? Form extends 'descendant'
      ? NotAny<SelectEach<Visited<Current, Selectors, Within>, Selectors, Within>>
      : SelectEach<Current, Selectors, Within>
    : never;

// One member of type `any` somewhere below must not switch off the checks on all the others.
type NotAny<Value> = Anything extends Value ? unknown : Value;

/** The values that a segment applies its selectors to. */
export type Parents<Current, Selectors, Form, Within extends Context> = Form extends 'descendant'
  ? Visited<Current, Selectors, Within>
  : Current;

/** What each of the union `Selector` selects from `Parent`. */
export type SelectEach<Parent, Selector, Within extends Context> =
  Selector extends NameSelector<unknown, unknown>
    ? NameStep<Parent, Selector['name']>
    : Selector extends IndexSelector<infer Index extends number>
      ? IndexStep<Parent, Index>
      : Selector extends FilterSelector<infer Test, true>
        ? Narrow<Children<Parent>, Test, Within>
        : Selector extends SliceSelector<infer Start, infer End, infer Step>
          ? SliceStep<Parent, Start, End, Step>
          : WildcardStep<Parent>;

/** The values that a filter tests. */
export type Children<Parent> = Present<WildcardStep<Parent>>;

/** Whether `Segments` are only names and indices, one to a segment. */
export type IsSingular<Segments> = Segments extends Segment<unknown, 'singular' | 'padded'>[] ? true : false;

/** Whether nothing can be said of the members of `Current`: it is `unknown`, or the elements of an empty array. */
export type IsUnchecked<Current> = Anything extends Current ? true : IsEmpty<Current>;

/** Whether a selection holds no value at all. */
export type IsEmpty<Selection> = IsNever<Present<Selection>>;
