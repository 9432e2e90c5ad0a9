// Finds out why a query whose parts are each in order still can never match. Only then is a test that never passes a
// mistake: beside `||`, under `!` or in a list of selectors, the query may well find something.
import type { Anything, List } from '../data/shapes';
import type { HasMistake, Mistake } from '../diagnostics/findings';
import type { CheckSelector, FiltersOf } from './check';
import type { IsNever } from './never';
import type { Context } from './context';
import type { CanPass, Narrow } from './narrow';
import type { StartOf } from './operand';
import type { PatternFault } from './pattern';
import type { Refusal, WhyNot } from './reasons';
import type { Bare } from './refine';
import type { Children, IsEmpty, IsSingular, IsUnchecked, Matches, Parents, Select, SelectSegment } from './select';
import type { Place, ShowPlace } from './show';
import type * as Tree from './tree';

/** The mistakes that keep each of the union `Expression` from ever matching or passing, where `@` is `Current`. */
export type CheckEmpty<Current, Expression, Within extends Context> =
  Expression extends Tree.Query<infer Start extends string, infer Segments>
    ? CheckMatches<StartOf<Current, Start, Within>, Segments, Within, Start>
    : Expression extends Tree.AllOf<unknown>
      ? CheckFilter<Bare<Current>, Tree.FilterSelector<Expression>, Within, '@'>
      : Expression extends Tree.Call<unknown, infer Values extends List>
        ? | CheckFilter<Bare<Current>, Tree.FilterSelector<Expression>, Within, '@'>
          | CheckEmpty<Current, Extract<Values[number], Operand>, Within>
        : never;

type Operand = Tree.Query<unknown, unknown> | Tree.Call<unknown, unknown>;

/** The same for the query that applies `Segments` to `Current`, which sentences call `At`. */
export type CheckMatches<Current, Segments, Within extends Context, At> = true extends
  IsUnchecked<Select<Current, Segments, Within>> | HasQueries<FiltersOf<Segments>>
  ? CheckEach<Current, Segments, Within, At>
  : never; // It matches something, and none of its filters depends on another.

type HasQueries<Test> =
  Test extends Tree.AllOf<infer Parts> ? HasQueries<Parts> : Test extends Tree.Query<unknown, unknown> ? true : false;

type CheckEach<Current, Segments, Within extends Context, At> = Segments extends [
  Tree.Segment<infer Selectors, infer Form>,
  ...infer Later,
]
  ? (
      [Selectors] extends [Tree.FilterSelector<unknown, true>]
        ? CheckFilter<
            Children<Parents<Bare<Current>, Selectors, Form, Within>>,
            Selectors,
            Within,
            Place<At, Segments[0]>
          >
        : IsEmpty<Bare<Matches<Current, [Segments[0]], Within>>> extends true
          ? WhyNothing<Bare<Current>, Selectors, Form, Within, At>
          : never
    ) extends infer Findings
    ? [HasMistake<Findings>, Later] extends [true, unknown] | [unknown, []]
      ? Findings
      : CheckEach<Matches<Current, [Segments[0]], Within>, Later, Within, Place<At, Segments[0]>>
    : never
  : never;

/** Why selectors that fit the declared types select nothing from what a filter has left of them. */
type WhyNothing<Current, Selectors, Form extends Tree.SegmentForm, Within extends Context, At> =
  IsEmpty<Current> extends true
    ? never
    : IsEmpty<SelectSegment<Current, Tree.Segment<Selectors, Form>, Within>> extends true
      ? CheckSelector<Parents<Current, Selectors, Form, Within>, Selectors, Within, At, Form>
      : Mistake<`the filter lets nothing through that has ${ShowPlace<Place<At, Tree.Segment<Selectors, Form>>>}`>;

/** The mistakes of a union of filters that none of `Candidates` can pass. */
type CheckFilter<Candidates, Filters, Within extends Context, At> = [Filters] extends [Tree.FilterSelector<infer Tests>]
  ? IsEmpty<Candidates> extends true
    ? never
    : true extends SomePass<Candidates, Tests, Within>
      ? CheckRequired<Candidates, Tests, Within, At>
      : Explain<Candidates, Culprits<Candidates, Tests, Within>, Within>
  : never;

type SomePass<Candidates, Test, Within extends Context> = Test extends unknown
  ? IsNever<Narrow<Candidates, Test, Within>> extends true
    ? false
    : Anything extends Candidates
      ? CanPass<unknown, Test, Within>
      : true
  : never;

/** A lone filter passes only if the queries that it requires match, which have filters of their own. */
type CheckRequired<Candidates, Test, Within extends Context, At, All = Test> = Test extends unknown
  ? [All] extends [Test]
    ? CheckNested<Narrow<Candidates, Test, Within>, Test, Within, At>
    : never
  : never;

type CheckNested<Current, Test, Within extends Context, At> =
  Test extends Tree.Query<infer Start extends string, infer Segments>
    ? IsSingular<Segments> extends true
      ? never
      : CheckMatches<StartOf<Current, Start, Within>, Segments, Within, Start extends '@' ? At : Start>
    : Test extends Tree.AllOf<infer Parts>
      ? CheckNested<Current, Parts, Within, At>
      : never;

/** The smallest parts of a test that never passes that are to blame for it. */
type Culprits<Candidates, Test, Within extends Context> =
  Test extends Tree.AnyOf<infer Parts>
    ? Culprits<Candidates, Parts, Within>
    : Test extends Tree.AllOf<infer Parts>
      ? IsNever<Hopeless<Candidates, Parts, Within>> extends true
        ? Test
        : Culprits<Candidates, Hopeless<Candidates, Parts, Within>, Within>
      : Test;

type Hopeless<Candidates, Test, Within extends Context> = Test extends unknown
  ? true extends SomePass<Candidates, Test, Within>
    ? never
    : Test
  : never;

// Where nothing is known of the data, all of the standard is taken, even `$[?1 == 2]` and `$[?@.a < true]`.
type Explain<Candidates, Culprit, Within extends Context> = Culprit extends unknown
  ? [Candidates, IsOfLiterals<Culprit>] extends [infer Known, true]
    ? Anything extends Known
      ? never
      : Refusal<WhyNot<Candidates, Culprit, Within>>
    : Refusal<WhyNot<Candidates, Culprit, Within>>
  : never;

/** Whether a test fails for its literals alone, and not for a pattern, a variable or another test. */
type IsOfLiterals<Test> =
  Test extends Tree.Comparison<infer Left, unknown, infer Right>
    ? [Extract<Left | Right, Tree.Variable | Tree.Call<'type', unknown>>] extends [never]
      ? true
      : false
    : Test extends Tree.Call<unknown, [unknown, Tree.Literal<infer Pattern extends string>]>
      ? [PatternFault<Pattern>] extends [never]
        ? true
        : false
      : Test extends Tree.AllOf<unknown> | Tree.Call<unknown, [unknown, Tree.Variable]>
        ? false
        : true;
