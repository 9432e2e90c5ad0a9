// The twin of src/dot/parse.ts.
import type { UnknownName } from '../data/steps';
import type { Digit, Quote } from '../text/characters';
import type { After, ConsistsOf, Containing, Fault, GaveUp, IsPattern, Parsed, ToNumber, UpTo } from '../text/scan';

/**
 * The keys of a dotted path, followed by '' or by the fault that stopped the parse. With a `Count` it stops after so
 * many keys, and the rest of the text follows.
 */
export type ParseDotted<Text extends string, Count> = Text extends `[${string}`
  ? Steps<Text, [], Count>
  : IsAnyText<Text> extends true
    ? Parsed<[], GaveUp>
    : Steps<`.${Text}`, [], Count>;

// `string` and a branded string say nothing of how many steps they have.
type IsAnyText<Text> = Text extends '' | `${number}` | `${infer _First}${infer _Rest}` ? false : true;

type Steps<Text, Keys extends unknown[], Count> = Text extends ''
  ? Parsed<Keys, ''>
  : Keys['length'] extends Count
    ? Parsed<Keys, Text>
    : OneStep<Text> extends Parsed<infer Key, infer Rest>
      ? Steps<Rest, [...Keys, Key], Count>
      : Parsed<Keys, OneStep<Text>>;

type OneStep<Text> = Text extends `.${infer Rest}`
  ? DotName<Rest, UpTo<UpTo<UpTo<Rest, '.'>, '['>, ']'>>
  : Text extends `[${infer Rest}`
    ? Bracket<Rest>
    : Fault<"expected '.' or '['", Text>;

type DotName<Text, Name extends string> = Name extends ''
  ? Fault<'expected a name', Text>
  : IsPattern<Name> extends true
    ? Text extends `${Name}${infer Rest}`
      ? Rest extends `]${string}`
        ? GaveUp
        : Parsed<Name extends `${number}` ? number : UnknownName, Rest>
      : GaveUp
    : Parsed<ToKey<Name>, After<Text, Name>>;

/** Digits are an index only where the number spells them again: `007` is a name. */
type ToKey<Name extends string> = Name extends `${Digit}${string}`
  ? [ConsistsOf<Name, Digit>, number extends ToNumber<Name> ? false : true] extends [true, true]
    ? ToNumber<Name>
    : Name
  : Name;

type Bracket<Text extends string> = Text extends `${infer Mark extends Quote}${infer Rest}`
  ? QuotedName<Rest, Mark, '', Text>
  : Index<Text, UpTo<Text, ']'>>;

type QuotedName<Text, Mark extends string, Name extends string, Whole> =
  UpTo<Text, Mark> extends Containing<'\\'>
    ? Text extends `${infer Head}\\${infer Escaped extends Quote | '\\'}${infer Rest}`
      ? QuotedName<Rest, Mark, `${Name}${Head}${Escaped}`, Whole>
      : Fault<'a backslash may stand only before a quote or a backslash', Whole>
    : Text extends `${infer Head}${Mark}${infer Rest}`
      ? Close<`${Name}${Head}`, Rest>
      : Fault<'the quote is not closed', Whole>;

type Index<Text, Digits extends string> =
  ConsistsOf<Digits, Digit> extends true
    ? Close<ToKey<Digits>, After<Text, Digits>>
    : [IsPattern<Digits>, Digits] extends [true, `${number}`]
      ? Close<number, After<Text, Digits>>
      : Fault<'expected an index or a quoted name', Text>;

type Close<Key, Text> = Text extends `]${infer Rest}` ? Parsed<Key, Rest> : Fault<"expected ']'", Text>;
