// Follows a query through a type and gives its findings: mistakes, and completions of what is being typed.
import type { Complete, LongerNames, Spot, StartingWith, Suggest } from '../diagnostics/complete';
import type { IsOpen, Leaf, List, Present } from '../data/shapes';
import type { HasMistake, Mistake, Unfinished } from '../diagnostics/findings';
import type { MemberHint, NoSuchKey, ShowKey, SpellString } from '../diagnostics/spelling';
import type { Quote } from '../text/characters';
import type { IsPattern } from '../text/scan';
import type { Equal, Less, Plain } from './compare';
import type { Context } from './context';
import type { Compares } from './narrow';
import type { OperandValue } from './operand';
import type { Children, Parents, Select, SelectEach, SelectSegment } from './select';
import type * as Tree from './tree';

/** The findings on `Segments` from `Current`, which sentences call `Place`. It stops at the first wrong segment. */
export type CheckSegments<
  Current,
  Segments,
  Within extends Context,
  Place extends string,
  Found = never,
> = Segments extends [Tree.Segment<infer Selectors, infer Form>, ...infer Later]
  ? IsUnchecked<Current> extends true
    ? Found
    : CheckSelector<Parents<Current, Form>, Selectors, Within, Below<Place, Form>> extends infer Findings
      ? [HasMistake<Findings>, Later] extends [true, unknown] | [unknown, []]
        ? Found | Findings
        : CheckSegments<
            SelectSegment<Current, Segments[0], Within>,
            Later,
            Within,
            `${Below<Place, Form>}${ShowSegment<Selectors, Form>}`,
            Found | Findings
          >
      : never
  : Found;

// Nothing can be said of the members of `unknown`, nor of an empty array's elements.
type IsUnchecked<Current> = unknown extends Current ? true : [Present<Current>] extends [never] ? true : false;

type Below<Place extends string, Form> = Form extends 'descendant' ? `${Place}..` : Place;

type ShowSegment<Selectors, Form, All = Selectors> = Selectors extends { name: infer Key } | { index: infer Key }
  ? [All] extends [Selectors]
    ? [Form, ShowKey<Key>] extends ['descendant', `.${infer Name}`]
      ? Name
      : ShowKey<Key>
    : '[*]'
  : '[*]';

type CheckSelector<Parent, Selector, Within extends Context, Place extends string> =
  Selector extends Tree.NameSelector<infer Name, infer Where>
    ? [Present<SelectEach<Parent, Selector, Within>>] extends [never]
      ? Unfinished<
          `${NoSuchKey<Name, Place>}${LengthHint<Parent, Name>}`,
          Complete<Parent, Where, 'query'>,
          RestOf<Where>
        >
      : CompleteLast<Parent, Where>
    : Selector extends Tree.OpenSelector<infer Where>
      ? Complete<Parent, Where, 'query'>
      : Selector extends Tree.IndexSelector<infer Index>
        ? [Present<SelectEach<Parent, Selector, Within>> | EmptyList<Parent>] extends [never]
          ? Mistake<`${NoSuchKey<Index, Place>}${MemberHint<Parent, Index>}`>
          : never
        : Selector extends Tree.SliceSelector<unknown, unknown, unknown>
          ? [Sliceable<Parent>] extends [never]
            ? Mistake<`no array to slice at ${Place}`>
            : never
          : [Parent] extends [Leaf]
            ? Mistake<`no members or elements at ${Place}`>
            : Selector extends Tree.FilterSelector<infer Test>
              ? CheckTest<Children<Parent>, Test, Within, `${Place}[*]`>
              : never;

type LengthHint<Parent, Name> = Name extends 'length'
  ? [Extract<Parent, List | string>] extends [never]
    ? ''
    : '; a filter can call length()'
  : '';

type RestOf<Where> = [Where] extends [never] ? false : Where extends { rest: infer Rest } ? Rest : never;

type EmptyList<Parent> = Parent extends readonly never[] ? (number extends Parent['length'] ? true : never) : never;

type Sliceable<Parent> = Parent extends List ? true : Parent extends Leaf ? never : IsOpen<Parent> & true;

/** The longer names that a valid name at the end of the text may be the start of. */
type CompleteLast<Parent, Where> =
  Where extends Spot<unknown, infer Name extends string, '' | ']' | `${Quote}]`>
    ? [LongerNames<Parent, Name>] extends [never]
      ? never
      : Complete<Parent, Where, 'query'>
    : never;

/** The findings on each of the union `Test`, or on an operand, where `@` is `Current`. */
export type CheckTest<Current, Test, Within extends Context, Place extends string> =
  Test extends Tree.Query<infer Start, infer Segments>
    ? Start extends '@'
      ? CheckSegments<Current, Segments, Within, Place>
      : CheckSegments<Within['root'], Segments, Within, '$'>
    : Test extends Tree.Comparison<infer Left, infer Operator, infer Right>
      ? CheckTest<Current, Left | Right, Within, Place> extends infer Findings
        ? HasMistake<Findings> extends true
          ? Findings
          : | Findings
            | CheckLiteral<Current, Left, Operator, Right, Within>
            | CheckLiteral<Current, Right, Operator, Left, Within>
        : never
      : Test extends Tree.AllOf<infer Parts> | Tree.AnyOf<infer Parts> | Tree.Not<infer Parts>
        ? CheckTest<Current, Parts, Within, Place>
        : Test extends Tree.Call<infer Name, infer Values extends unknown[]>
          ? CheckTest<Current, Values[number], Within, Place> | CheckSearched<Current, Name, Values[0], Within>
          : never;

type CheckSearched<Current, Name, Subject, Within extends Context> = [Name, Subject] extends [
  'match' | 'search',
  Tree.Query<'@', infer Segments>,
]
  ? IsUnchecked<Select<Current, Segments, Within>> extends true
    ? never
    : Less<Select<Current, Segments, Within>, string> extends 'never'
      ? Mistake<`${ShowQuery<Segments, '@'>} is never a string, which ${Name & string}() needs`>
      : never
  : never;

type CheckLiteral<Current, Subject, Operator, Other, Within extends Context> = [Subject, Other] extends [
  Tree.Query<infer Start extends string, infer Segments>,
  Tree.Literal<infer Value>,
]
  ? OperandValue<Current, Subject, Within> extends infer Member
    ? IsUnchecked<Member> extends true
      ? never
      : Operator extends '==' | '!='
        ? [Operator, Equal<Member, Value>] extends ['==', 'never']
          ? | Mistake<`${ShowQuery<Segments, Start>} can never equal ${ShowLiteral<Value>}`>
            | CompleteLiteral<Member, Other>
          : [Other, Equal<Member, Value>] extends [{ where: { rest: '' } }, unknown] | [unknown, 'never']
            ? CompleteLiteral<Member, Other>
            : never
        : Compares<Member, Operator, Value> extends 'never'
          ? Mistake<`${ShowQuery<Segments, Start>} and ${ShowLiteral<Value>} have no order; ${OrderNeeds}`>
          : never
    : never
  : never;

type OrderNeeds = 'it takes two numbers or two strings';

/** The strings that `Member` can be and that the literal is the start of. */
type CompleteLiteral<Member, Operand> = Operand extends { where: infer Where }
  ? Where extends Spot<infer Mark extends Quote, infer Typed extends string, infer Rest extends string>
    ? Suggest<
        `${Mark}${Typed}${Rest extends '' ? '' : Mark}`,
        SpellString<StartingWith<Extract<Plain<Member>, string>, Typed>, 'query', Mark>,
        Rest extends `${Mark}${infer Later}` ? Later : ''
      >
    : never
  : never;

type ShowQuery<Segments, Shown extends string> = Segments extends [
  Tree.Segment<infer Selector, infer Form>,
  ...infer Later,
]
  ? ShowQuery<Later, `${Shown}${ShowSegment<Selector, Form>}`>
  : Shown;

type ShowLiteral<Value> = Value extends string
  ? IsPattern<Value> extends true
    ? 'this string'
    : `'${Value}'`
  : number extends Value
    ? 'a number'
    : `${Value & (number | boolean | null)}`;
