import type { Descendants } from '../data/descendants';
import type { Present } from '../data/shapes';
import type { SliceStep } from '../data/slice';
import type { IndexStep, NameStep, WildcardStep } from '../data/steps';
import type { Context } from './context';
import type { Narrow } from './narrow';
import type { FilterSelector, IndexSelector, NameSelector, Segment, SegmentForm, SliceSelector } from './tree';

/** What `Segments` select from `Current`. For a singular query, `undefined` is included where it can find nothing. */
export type Select<Current, Segments, Within extends Context> = Segments extends [infer Next, ...infer Later]
  ? [Current] extends [undefined]
    ? Current
    : Select<SelectSegment<Current, Next, Within>, Later, Within>
  : Current;

/** What one segment selects from `Current`. */
export type SelectSegment<Current, Next, Within extends Context> = unknown extends Current
  ? Current
  : Next extends Segment<infer Selectors, infer Form>
    ? Form extends 'descendant'
      ? NotAny<SelectEach<Descendants<Current>, Selectors, Within>>
      : SelectEach<Current, Selectors, Within>
    : never;

// One member of type `any` somewhere below must not switch off the checks on all the others.
type NotAny<Value> = unknown extends Value ? unknown : Value;

/** The values that a segment applies its selectors to. */
export type Parents<Current, Form extends SegmentForm> = Form extends 'descendant' ? Descendants<Current> : Current;

/** What each of the union `Selector` selects from `Parent`. */
export type SelectEach<Parent, Selector, Within extends Context> =
  Selector extends NameSelector<infer Name, unknown>
    ? NameStep<Parent, Name>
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
