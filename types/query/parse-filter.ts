import type { Cursor } from '../diagnostics/complete';
import type { Callee } from '../functions/lookup';
import type { Digit, Quote } from '../text/characters';
import type { After, Fail, Fault, GaveUp, IsPattern, Parsed } from '../text/scan';
import type { CheckCall, CheckOperand, UnknownFunction } from './functions';
import type { QuotedCursor, Segments, SegmentStart } from './parse';
import type { NoName, NumberText, NumberValue, SkipBlanks, StringBody, Word } from './tokens';
import type {
  AllOf,
  AnyOf,
  Call,
  Comparison,
  Literal,
  Not,
  Query,
  Scope,
  StringLiteral,
  Unread,
  Variable,
} from './tree';

// Each level of filter, parentheses or call uses up part of the compiler's depth of 100 instantiations.
type MaximumDepth = 8;

type Deeper<Within extends Scope> = Scope<Within['functions'], [...Within['depth'], 0]>;

/** The logical expression of a filter or of parentheses. */
export type Nested<Text, Within extends Scope> = Within['depth']['length'] extends MaximumDepth
  ? Parsed<never, GaveUp>
  : Logical<Text, Deeper<Within>>;

/** `Tests` are the operands of the current `&&`, and `Alternatives` those of `||` before it. */
type Logical<Text, Within extends Scope, Tests = never, Alternatives = never> =
  Basic<SkipBlanks<Text>, Within> extends Parsed<infer Test, infer Rest>
    ? SkipBlanks<Rest> extends `&&${infer Later}`
      ? Logical<Later, Within, Tests | Test, Alternatives>
      : SkipBlanks<Rest> extends `||${infer Later}`
        ? Logical<Later, Within, never, Alternatives | Conjunction<Tests, Test>>
        : Parsed<Disjunction<Alternatives, Conjunction<Tests, Test>>, SkipBlanks<Rest>>
    : never;

type Conjunction<Earlier, Last> = [Earlier] extends [never] ? Last : AllOf<Earlier | Last>;
type Disjunction<Earlier, Last> = [Earlier] extends [never] ? Last : AnyOf<Earlier | Last>;

type Basic<Text, Within extends Scope> = Text extends `!${infer Rest}`
  ? Negatable<SkipBlanks<Rest>, Within> extends Parsed<infer Test, infer Later>
    ? Parsed<Not<Test>, Later>
    : never
  : Text extends `(${infer Rest}`
    ? Parenthesized<Nested<Rest, Within>>
    : Operand<Text, Within> extends Parsed<infer Left, infer Rest>
      ? Operator<SkipBlanks<Rest>> extends Parsed<infer Sign, infer Later>
        ? CheckOperand<Left, 'value', Later, Text> extends string
          ? Compare<Left, Sign, Operand<SkipBlanks<Later>, Within>, SkipBlanks<Later>>
          : Parsed<never, CheckOperand<Left, 'value', Later, Text>>
        : SkipBlanks<Rest> extends `=${string}`
          ? Parsed<never, Fault<'the comparisons are ==, !=, <, <=, > and >=', SkipBlanks<Rest>>>
          : SkipBlanks<Rest> extends EndOfTest
            ? Parsed<Left, CheckOperand<Left, 'logical', Rest, Text>>
            : Parsed<Left, Rest> // The fault is what follows, such as `in` or `+`.
      : never;

type EndOfTest = '' | `${']' | ')' | ',' | '&&' | '||'}${string}`;

type Negatable<Text, Within extends Scope> = Text extends `(${infer Rest}`
  ? Parenthesized<Nested<Rest, Within>>
  : Operand<Text, Within> extends Parsed<infer Test, infer Rest>
    ? Operator<SkipBlanks<Rest>> extends false
      ? Parsed<Test, CheckOperand<Test, 'logical', Rest, Text>>
      : Parsed<never, Fault<'a negated comparison needs parentheses: !(a == b)', Text>>
    : never;

type Parenthesized<Inside> =
  Inside extends Parsed<infer Test, infer Rest>
    ? Parsed<Test, Rest extends `)${infer Later}` ? Later : Fail<"expected ')'", Rest>>
    : never;

type Operator<Text> = Text extends `${infer First}${infer Rest}`
  ? [First, Rest] extends ['=' | '!' | '<' | '>', `=${infer Later}`]
    ? Parsed<`${First}=`, Later>
    : First extends '<' | '>'
      ? Parsed<First, Rest>
      : false
  : false;

type Compare<Left, Sign, Second, Text> =
  Second extends Parsed<infer Right, infer Rest>
    ? Parsed<Comparison<Left, Sign, Right>, CheckOperand<Right, 'value', Rest, Text>>
    : never;

/** A query, a variable, a literal or a call. */
export type Operand<Text, Within extends Scope> = Text extends `${infer First}${infer Rest}`
  ? First extends '@'
    ? QueryOperand<First, Segments<Rest, Within>>
    : First extends '$'
      ? IsRoot<Rest> extends true
        ? QueryOperand<First, Segments<Rest, Within>>
        : VariableOperand<`$${Word<Rest>}`, Segments<After<Rest, Word<Rest>>, Within>>
      : First extends Quote
        ? StringOperand<StringBody<Rest, First>, Rest, First>
        : First extends Digit | '-'
          ? NumberOperand<Text>
          : WordOperand<Text, Word<Text>, Within>
  : NoOperand<Text>;

type IsRoot<Rest> = Rest extends SegmentStart ? true : { text: Word<Rest> } extends NoName ? true : false;

type QueryOperand<Root, Following> =
  Following extends Parsed<infer Steps, infer Rest> ? Parsed<Query<Root, Steps>, Rest> : never;

type VariableOperand<Name extends string, Following> =
  Following extends Parsed<infer Steps, infer Rest>
    ? IsPattern<Name> extends true
      ? Parsed<Unread, Rest>
      : Steps extends []
        ? Parsed<Variable<Name>, Rest>
        : Parsed<Query<Name, Steps>, Rest>
    : never;

type NoOperand<Text> = Parsed<Unread, Fault<'expected a query, a literal or a function', Text>>;

type StringOperand<Body, Text, Mark extends string> =
  Body extends Parsed<infer Value extends string, infer Rest>
    ? Rest extends Fault<'the quote is not closed', unknown>
      ? Parsed<StringLiteral<string, Cursor<Mark, Text, ''>>, Rest>
      : ClosedString<Value, QuotedCursor<Value, Text, Mark, Rest>, Rest>
    : never;

type ClosedString<Value, Where, Rest> = Parsed<StringLiteral<Value, Where>, Rest>;

type NumberOperand<Text, Digits extends string = NumberText<Text>> =
  NumberValue<Digits> extends infer Value extends number
    ? Parsed<Literal<Value>, After<Text, Digits>>
    : Parsed<Unread, Fault<`${Digits} is not a number`, Text>>;

interface Keywords {
  true: true;
  false: false;
  null: null;
}

type WordOperand<Text, Name extends string, Within extends Scope> = Name extends ''
  ? NoOperand<Text>
  : After<Text, Name> extends `(${infer Rest}`
    ? [Callee<Name, Within['functions']>] extends [never]
      ? Parsed<Unread, Fault<UnknownFunction<Name, Within['functions']>, Text>>
      : Within['depth']['length'] extends MaximumDepth
        ? Parsed<Unread, GaveUp>
        : CallOf<Callee<Name, Within['functions']>, Rest, Deeper<Within>, Text>
    : Name extends keyof Keywords
      ? Parsed<Literal<Keywords[Name]>, After<Text, Name>>
      : Name extends `${number}`
        ? NumberOperand<Text> // A hole that holds a number.
        : string extends Name
          ? Parsed<Unread, GaveUp>
          : Parsed<Unread, Fault<`unexpected ${Name}; write @.${Name} or '${Name}'`, Text>>;

type CallOf<Name, Text, Within extends Scope, Start> =
  SkipBlanks<Text> extends `)${infer Rest}`
    ? Parsed<Call<Name, []>, CheckCall<Name, [], Rest, Start>>
    : Arguments<Name, Text, Within, Start, []>;

type Arguments<Name, Text, Within extends Scope, Start, Earlier extends unknown[]> =
  Expression<SkipBlanks<Text>, Within> extends Parsed<infer Value, infer Rest>
    ? SkipBlanks<Rest> extends `,${infer Later}`
      ? Arguments<Name, Later, Within, Start, [...Earlier, Value]>
      : Parsed<
          Call<Name, [...Earlier, Value]>,
          SkipBlanks<Rest> extends `)${infer Later}`
            ? CheckCall<Name, [...Earlier, Value], Later, Start>
            : Fail<"expected ',' or ')'", SkipBlanks<Rest>>
        >
    : never;

/** Any expression: a lone operand, or else a test, which `AllOf` marks so that `(@.a)` does not pass as a query. */
export type Expression<Text, Within extends Scope> = Text extends `${'!' | '('}${string}`
  ? LogicalArgument<Logical<Text, Within>>
  : Operand<Text, Within> extends Parsed<infer Value, infer Rest>
    ? SkipBlanks<Rest> extends `${'=' | '!' | '<' | '>' | '&' | '|'}${string}`
      ? LogicalArgument<Logical<Text, Within>>
      : Parsed<Value, Rest>
    : never;

type LogicalArgument<Inside> = Inside extends Parsed<infer Test, infer Rest> ? Parsed<AllOf<Test>, Rest> : never;
