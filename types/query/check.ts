// Follows a query through a type and gives its findings: names that are never there, and completions of what is being
// typed. A name is judged by the declared types of the arms that a filter leaves, whatever the variables hold.
import type { Complete, LongerNames, Cursor } from '../diagnostics/complete';
import type { Anything, IsOpen, Leaf, List, Present } from '../data/shapes';
import type { NameStep } from '../data/steps';
import type { HasMistake, Mistake, Unfinished } from '../diagnostics/findings';
import type { MemberHint, NoSuchKey } from '../diagnostics/spelling';
import type { Quote } from '../text/characters';
import type { CheckTest } from './check-test';
import type { IsNever } from './never';
import type { Context, ContextOf, WithoutVariables } from './context';
import type { Children, IsEmpty, IsUnchecked, Parents, SelectEach, SelectSegment } from './select';
import type { Place, ShowParent } from './show';
import type * as Tree from './tree';

/** The findings on `Segments` from `Current`, which sentences call `At`. It stops at the first wrong segment. */
export type CheckSegments<Current, Segments, Within extends Context, At, Found = never> = Segments extends [
  infer Next extends AnySegment,
  ...infer Later,
]
  ? IsUnchecked<Current> extends true
    ? Found | CheckUnknown<Segments, Within>
    : CheckSelector<
          Parents<Current, Next['selectors'], Next['form'], Within>,
          Next['selectors'],
          Within,
          At,
          Next['form']
        > extends infer Findings
      ? Later extends []
        ? Found | Findings
        : HasMistake<Findings> extends true
          ? Found | Findings
          : CheckSegments<
              SelectSegment<Current, Next, WithoutVariables<Within>>,
              Later,
              Within,
              Place<At, Next>,
              Found | Findings
            >
      : never
  : Found;

type AnySegment = { selectors: unknown; form: Tree.SegmentForm };

// Below `unknown` only the variables of a filter can still be checked.
type CheckUnknown<Segments, Within extends Context> = Anything extends Within['variables']
  ? never
  : CheckTest<unknown, FiltersOf<Segments>, ContextOf<unknown, Within['variables']>, ''>;

/** The tests of the filters among `Segments`. */
export type FiltersOf<Segments> = Segments extends { selectors: unknown }[]
  ? TestOf<Segments[number]['selectors']>
  : never;

type TestOf<Selector> = Selector extends { filter: unknown } ? Selector['filter'] : never;

/** The findings on each of the union `Selector`. */
export type CheckSelector<Parent, Selector, Within extends Context, At, Form extends Tree.SegmentForm> =
  Selector extends Tree.NameSelector<infer Name, infer Where>
    ? IsEmpty<NameStep<Parent, Name>> extends true
      ? Unfinished<
          `${NoSuchKey<Name, ShowParent<At, Form>>}${MemberHint<Parent, Name>}${LengthHint<Parent, Name>}`,
          Complete<Parent, Where, 'query'>,
          RestOf<Where>
        >
      : CompleteLast<Parent, Where>
    : Selector extends Tree.OpenSelector<infer Where>
      ? Complete<Parent, Where, 'query'>
      : Selector extends Tree.IndexSelector<infer Index>
        ? IsNever<Present<SelectEach<Parent, Selector, Within>> | EmptyList<Parent>> extends true
          ? Mistake<`${NoSuchKey<Index, ShowParent<At, Form>>}${MemberHint<Parent, Index>}`>
          : never
        : Selector extends Tree.SliceSelector<unknown, unknown, unknown>
          ? IsNever<Sliceable<Parent>> extends true
            ? Mistake<`no array to slice at ${ShowParent<At, Form>}`>
            : never
          : [Parent] extends [Leaf]
            ? Mistake<`no members or elements at ${ShowParent<At, Form>}`>
            : Selector extends Tree.FilterSelector<infer Test, boolean>
              ? CheckTest<Children<Parent>, Test, Within, Place<At, Tree.Segment<Tree.WildcardSelector, Form>>>
              : never;

type LengthHint<Parent, Name> = Name extends 'length'
  ? IsNever<Extract<Parent, List | string>> extends true
    ? ''
    : '; a filter can call length()'
  : '';

type RestOf<Where> = [Where] extends [never] ? false : Where extends { rest: infer Rest } ? Rest : never;

type EmptyList<Parent> = Parent extends List
  ? number extends Parent['length']
    ? IsNever<Parent[number]> & true
    : never
  : never;

type Sliceable<Parent> = Parent extends List ? true : Parent extends Leaf ? never : IsOpen<Parent> & true;

/** The longer names that a valid name at the end of the text may be the start of. */
type CompleteLast<Parent, Where> =
  Where extends Cursor<unknown, infer Name extends string, '' | ']' | `${Quote}]`>
    ? IsNever<LongerNames<Parent, Name>> extends true
      ? never
      : Complete<Parent, Where, 'query'>
    : never;
