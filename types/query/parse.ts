// Every parser gives `Parsed<Node, Rest>`. After a fault it still gives what it has, so that an unfinished query
// can be followed up to the spot that needs completing.
import type { Cursor } from '../diagnostics/complete';
import type { UnknownName } from '../data/steps';
import type { Blank, Digit, Quote } from '../text/characters';
import type { After, Before, Fail, Fault, GaveUp, IsFull, IsPattern, Parsed } from '../text/scan';
import type { Habit, IsAroundAll } from './habits';
import type { Nested } from './parse-filter';
import type { Rooted } from './start';
import type { Integer, NoName, NumberText, SkipBlanks, StringBody, Word } from './tokens';
import type {
  FilterSelector,
  IndexSelector,
  NameSelector,
  OpenSelector,
  Query,
  Scope,
  Segment,
  SegmentForm,
  SliceSelector,
  WildcardSelector,
} from './tree';

/** The tree of an RFC 9535 query that starts with one of `Roots`, followed by '' or by the fault that stopped it. */
export type ParseQuery<Text, Functions, Roots> = Text extends `${infer Root}${infer Rest}`
  ? Root extends Roots
    ? Segments<Rest, Scope<Functions, []>> extends Parsed<infer Steps, infer End>
      ? Parsed<
          Query<Root, Steps>,
          End extends '' ? End : Advised<Text, Fail<Leftover<End>, End>, ' in a filter or a spec'>
        >
      : never
    : NoRoot<Text>
  : NoRoot<Text>;

type NoRoot<Text, Hint = [Rooted<Text>] extends [never] ? '' : `; write ${Rooted<Text>}`> = Parsed<
  Query<'$', []>,
  Fault<`a query starts with '$'${Hint & string}`, Text>
>;

/**
 * The fault `End` in `Text`, with what to write as its reason where it comes from a known habit. `Where` follows
 * the advice to make all of `Text` a call.
 */
export type Advised<Text, End, Where extends string = ''> =
  End extends Fault<infer Reason, infer Rest extends string>
    ? true extends IsPattern<Text & string> | IsPattern<Rest> | IsInString<Reason>
      ? End
      : [Habit<Before<Text, Rest>, Rest>] extends [never]
        ? End
        : Fault<
            `${Habit<Before<Text, Rest>, Rest>}${IsAroundAll<Before<Text, Rest>, Rest> extends true ? Where : ''}`,
            Rest
          >
    : never;

type IsInString<Reason> = Reason extends `${'the quote' | 'a control character'} ${string}` ? true : false;

type Leftover<Text> = SkipBlanks<Text> extends '' ? 'a query cannot end in a blank' : "expected '.' or '['";

/** The segments at the start of `Text`. */
export type Segments<Text, Within extends Scope, Steps extends unknown[] = []> = Text extends SegmentStart
  ? IsFull<Steps> extends true
    ? Parsed<Steps, GaveUp>
    : Append<NextSegment<Text, Within>, Within, Steps>
  : SkipBlanks<Text> extends SegmentStart
    ? Segments<SkipBlanks<Text>, Within, Steps>
    : Parsed<Steps, Text>;

/** A text that starts with a segment. */
export type SegmentStart = `${'.' | '['}${string}`;

// Reading the members of what a parser took costs less than inferring them.
type Append<
  Next extends Parsed<unknown, unknown>,
  Within extends Scope,
  Steps extends unknown[],
> = Next['rest'] extends ''
  ? Done<[...Steps, Next['value']]>
  : Segments<Next['rest'], Within, [...Steps, Next['value']]>;

type Done<Steps> = [Parsed<Steps, ''>][0];

type NextSegment<Text, Within extends Scope> = Text extends `.${infer Rest}`
  ? Rest extends `.${string}`
    ? Descend<After<Rest, '.'>, Within>
    : Shorthand<Rest, '.'>
  : Bracket<After<Text, '['>, Within>;

type Descend<Text, Within extends Scope> =
  (Text extends `[${infer Inside}` ? Bracket<Inside, Within> : Shorthand<Text, '..'>) extends Parsed<
    { selectors: infer Selectors },
    infer Rest
  >
    ? Parsed<Segment<Selectors, 'descendant'>, Rest>
    : never;

type Shorthand<Text, Dots, Name extends string = Word<Text>, Rest = After<Text, Name>> = { text: Name } extends NoName
  ? NotAName<Text, Dots, Name>
  : IsPattern<Name> extends true
    ? Parsed<Segment<NameSelector<UnknownName, never>, 'singular'>, Rest>
    : Rest extends `-${string}`
      ? Broken<Fault<`'-' cannot appear in a dot name; write ['${Name}-${Word<After<Rest, '-'>>}']`, Text>>
      : Parsed<Segment<NameSelector<Name, Cursor<Dots, Name, Rest>>, 'singular'>, Rest>;

type NotAName<Text, Dots, Name extends string> = Text extends `*${infer Rest}`
  ? Parsed<Segment<WildcardSelector, 'plural'>, Rest>
  : Name extends ''
    ? Parsed<Segment<OpenSelector<Cursor<Dots, '', Text>>, 'singular'>, Fault<"expected a name or '*'", Text>>
    : IsPattern<Name> extends true
      ? Parsed<Segment<NameSelector<UnknownName, never>, 'singular'>, After<Text, Name>>
      : Broken<Fault<`a dot name cannot start with a digit; write ${Bracketed<Name>}`, Text>>;

type Bracketed<Name extends string> = Name extends `${bigint}`
  ? `[${Name}], or ['${Name}'] for a member`
  : `['${Name}']`;

type Broken<Reason> = Parsed<Segment<never, 'singular'>, Reason>;

type Bracket<Text, Within extends Scope> = Text extends '' | `]${string}`
  ? Parsed<Segment<OpenSelector<Cursor<'[', '', Text>>, 'singular'>, Fault<NoSelector, Text>>
  : Selectors<Text, Within, never, Text extends `${Blank}${string}` ? 'padded' : 'singular'>;

type NoSelector = "expected a quoted name, an index, a slice, '*' or '?'";

type Selectors<Text, Within extends Scope, Earlier, Form extends 'singular' | 'padded' | 'plural'> =
  Selector<SkipBlanks<Text>, Within> extends Parsed<infer Next, infer Rest>
    ? SkipBlanks<Rest> extends `,${infer Later}`
      ? Selectors<Later, Within, Earlier | Next, 'plural'>
      : Close<Earlier | Next, FormOf<Next, Rest, Form>, SkipBlanks<Rest>>
    : never;

type Close<Selectors, Form extends SegmentForm, Text> = Parsed<
  Segment<Selectors, Form>,
  Text extends `]${infer Rest}` ? Rest : Fail<"expected ',' or ']'", Text>
>;

type FormOf<Last, Rest, Form> = [Last] extends [{ name: unknown } | { index: unknown } | { open: unknown }]
  ? [Form, Rest] extends ['singular', `${Blank}${string}`]
    ? 'padded'
    : Form
  : 'plural';

type Selector<Text, Within extends Scope> = Text extends `${infer First}${infer Rest}`
  ? First extends '*'
    ? Parsed<WildcardSelector, Rest>
    : First extends '?'
      ? Nested<Rest, Within> extends Parsed<infer Test, infer Later>
        ? Parsed<FilterSelector<Test, { text: Rest } extends ManyTests ? false : true>, Later>
        : never
      : First extends Quote
        ? QuotedName<StringBody<Rest, First>, Rest, First>
        : IndexOrSlice<Bound<Text>>
  : Parsed<never, Fault<NoSelector, Text>>;

// Narrowing costs arms times tests. Counting to the end of the text bounds the tests of all filters together.
export interface ManyTests {
  text: MoreThan24<'@'> | MoreThan24<'?'> | MoreThan24<'&&'> | MoreThan24<'||'>;
}
type MoreThan24<Mark extends string> = `${Times5<Times5<`${string}${Mark}`>>}${string}`;
type Times5<Text extends string> = `${Text}${Text}${Text}${Text}${Text}`;

type QuotedName<Body, Text, Mark extends string> =
  Body extends Parsed<infer Name extends string, infer Rest>
    ? Rest extends Fault<'the quote is not closed', unknown>
      ? Parsed<OpenSelector<Cursor<Mark, Text, ''>>, Rest>
      : Named<Name, QuotedCursor<Name, Text, Mark, Rest>, Rest>
    : never;

type Named<Name, Where, Rest> = Parsed<NameSelector<Name, Where>, Rest>;

/** The spot of a string that `Text` starts with; `never` if it has an escape or a hole. */
export type QuotedCursor<Value extends string, Text, Mark extends string, Rest> = Rest extends string
  ? [IsPattern<Value>, Text] extends [false, `${Value}${Mark}${Rest}`]
    ? Cursor<Mark, Value, `${Mark}${Rest}`>
    : never
  : never;

/** An integer, or `false` where there is none. */
type Bound<Text, Digits extends string = NumberText<Text>> = Digits extends ''
  ? Parsed<false, Text>
  : Integer<Digits> extends number
    ? Parsed<Integer<Digits>, After<Text, Digits>>
    : Parsed<number, Fault<Digits extends `${Digit | '-' | '+'}${string}` ? NotAnIndex<Digits> : NoSelector, Text>>;

type NotAnIndex<Digits extends string> = `${Digits} is not a plain integer within 2^53`;

type IndexOrSlice<First> =
  First extends Parsed<infer Start, infer Rest>
    ? SkipBlanks<Rest> extends `:${infer Later}`
      ? Slice<Start, Bound<SkipBlanks<Later>>>
      : Start extends number
        ? Parsed<IndexSelector<Start>, Rest>
        : Parsed<never, Fail<NoSelector, Rest>>
    : never;

type Slice<Start, Second> =
  Second extends Parsed<infer End, infer Rest>
    ? SkipBlanks<Rest> extends `:${infer Later}`
      ? Bound<SkipBlanks<Later>> extends Parsed<infer Step, infer Last>
        ? Parsed<SliceSelector<Start, End, Step>, Last>
        : never
      : Parsed<SliceSelector<Start, End, false>, Rest>
    : never;
