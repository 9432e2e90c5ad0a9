import type { Blank, Control, Delimiter, Digit } from '../text/characters';
import type { ConsistsOf, Containing, Fault, IsPattern, Skip, Parsed, ToNumber, UpTo, UpToAny } from '../text/scan';
import type { InPattern, Unescape } from './escapes';

/** `Text` without blanks at its start. */
export type SkipBlanks<Text> = Text extends `${Blank}${string}`
  ? Text extends ` ${infer Rest}`
    ? SkipBlanks<Rest>
    : Skip<Text, Blank>
  : Text;

// A union of patterns that is written in a test is instantiated anew, pattern by pattern, each time that the test is
// made. As a member of an interface without parameters it costs nothing.
interface Delimited {
  text: Containing<Delimiter>;
}
interface WithControl {
  text: Containing<Control>;
}

/** What a name cannot be: empty, or with a digit first. Test `{ text: Name }` against it. */
export interface NoName {
  text: '' | `${Digit}${string}`;
}

/** The name characters at the start of `Text`. The usual delimiters are cut at first, as that is cheaper. */
export type Word<Text> = CutWord<UpTo<UpTo<Text, '.'>, '['>>;

type CutWord<Text> = { text: Text } extends Delimited ? CutRest<UpTo<UpTo<Text, ' '>, ']'>> : Text & string;

type CutRest<Text> = { text: Text } extends Delimited ? CutCall<UpTo<UpTo<Text, '('>, ')'>> : Text & string;

type CutCall<Text> = { text: Text } extends Delimited ? UpToAny<Text, Delimiter> : Text & string;

/** The value of the string that `Text` continues after its opening quote `Mark` (RFC 9535 2.3.1.1). */
export type StringBody<Text, Mark extends string, Value extends string = '', Start = Text> =
  UpTo<UpTo<Text, Mark>, '\\'> extends infer Plain extends string
    ? { text: Plain } extends WithControl
      ? Parsed<string, Fault<'a control character in a string must be escaped', Start>>
      : Text extends `${Plain}${Mark}${infer Rest}`
        ? Parsed<`${Value}${Plain}`, Rest>
        : Text extends `${Plain}\\${infer Escape}`
          ? Unescape<Escape, Mark> extends Parsed<infer Character extends string, infer Rest>
            ? StringBody<Rest, Mark, `${Value}${Plain}${Character}`, Start>
            : Parsed<string, Fault<`this escape is not valid${InPattern<Escape>}`, `\\${Escape}`>>
          : Parsed<string, Fault<'the quote is not closed', Start>>
    : never;

/** The text of a number or index at the start of `Text`. */
export type NumberText<Text> = UpToAny<Text, Exclude<Delimiter, '-' | '+' | '.'>>;

/** The integer that `Text` spells, or `false` (RFC 9535 2.1: it must be exact as a double). */
export type Integer<Text extends string> =
  number extends ToNumber<Text>
    ? NumberHole<Text>
    : Text extends `${bigint}`
      ? IsSafe<Text extends `-${infer Digits}` ? Digits : Text> extends true
        ? ToNumber<Text>
        : false
      : false;

type NumberHole<Text extends string> = [IsPattern<Text>, Text] extends [true, `${'' | '-'}${number}`] ? number : false;

// Compares with 2^53 - 1 a digit at a time. `Order` is decided by the first digit that differs.
type IsSafe<Digits, Limit = '9007199254740991', Order = 'same'> = Digits extends `${infer First}${infer Rest}`
  ? Limit extends `${infer Bound}${infer Bounds}`
    ? IsSafe<Rest, Bounds, Order extends 'same' ? CompareDigits<First, Bound> : Order>
    : false
  : [Limit, Order] extends ['', 'more']
    ? false
    : true;

type CompareDigits<Left extends string, Right extends string> = Left extends Right
  ? 'same'
  : '0123456789' extends `${string}${Left}${string}${Right}${string}`
    ? 'less'
    : 'more';

/** The number that `Text` spells, or `false` (RFC 9535 2.3.5.1). */
export type NumberValue<Text extends string> =
  IsNumber<Lowercase<Text extends `-${infer Unsigned}` ? Unsigned : Text>> extends true
    ? ToNumber<Text>
    : NumberHole<Text>;

// A union of answers is `true` only if all of them are.
type IsNumber<Text extends string> = Text extends `${infer Mantissa}e${infer Exponent}`
  ? IsDecimal<Mantissa> | ConsistsOf<Exponent extends `${'+' | '-'}${infer Digits}` ? Digits : Exponent, Digit>
  : IsDecimal<Text>;

type IsDecimal<Text extends string> = Text extends `0${Digit}${string}`
  ? false
  : Text extends `${infer Whole}.${infer Fraction}`
    ? ConsistsOf<Whole, Digit> | ConsistsOf<Fraction, Digit>
    : ConsistsOf<Text, Digit>;
