import type { UnknownName } from '../data/steps';
import type { Digit, LineTerminator, Quote, Whitespace, WordCharacter } from '../text/characters';
import type {
  After,
  ConsistsOf,
  Containing,
  Fault,
  GaveUp,
  IsPattern,
  Skip,
  Parsed,
  ToNumber,
  UpTo,
  UpToAny,
} from '../text/scan';

/**
 * The keys of a subset path, as an array path has them, followed by '' or by the fault that stopped the parse.
 * With a `Count` it stops after so many keys, and the rest of the text follows.
 */
export type ParseSubset<Text, Count> = Text extends `$${infer Rest}`
  ? Segments<Skip<Rest, Whitespace>, [], Count>
  : Parsed<[], Fault<"a path starts with '$'", Text>>;

export type KeyCharacter = WordCharacter | '-';

type Segments<Text, Keys extends unknown[], Count> = Text extends ''
  ? Parsed<Keys, ''>
  : Keys['length'] extends Count
    ? Parsed<Keys, Text>
    : Segment<Text> extends Parsed<infer Key, infer Rest>
      ? Segments<Rest, [...Keys, Key], Count>
      : Parsed<Keys, Segment<Text>>;

type Segment<Text> = Text extends `.${infer Rest}`
  ? DotName<Rest, UpTo<UpTo<Rest, '.'>, '['>>
  : Text extends `[${infer Rest}`
    ? Bracket<Skip<Rest, Whitespace>>
    : Text extends `${Whitespace}${string}`
      ? Skip<Text, Whitespace> extends ''
        ? Fault<'a path cannot end in whitespace', Text>
        : Segment<Skip<Text, Whitespace>>
      : Fault<"expected '.' or '['", Text>;

type DotName<Text, Name extends string> =
  ConsistsOf<Name, KeyCharacter> extends true ? Parsed<Name, After<Text, Name>> : SpacedName<Skip<Text, Whitespace>>;

type SpacedName<Text, Name extends string = UpToAny<Text, Whitespace | '.' | '['>> =
  ConsistsOf<Name, KeyCharacter> extends true
    ? Parsed<Name, After<Text, Name>>
    : IsPattern<Name> extends true
      ? Name extends Containing<']' | Quote>
        ? GaveUp
        : Parsed<Name extends `${number}` ? Name : UnknownName, After<Text, Name>>
      : Text extends `${'*' | '.'}${string}`
        ? NeedsQuery<Text>
        : Fault<Name extends '' ? 'expected a name' : `'${Name}' is not a dot name; write ['${Name}']`, Text>;

export type NeedsQuery<Text> = Fault<'wildcards, descendants, slices, lists and filters need query', Text>;

type Bracket<Text> = Text extends `'${infer Name}'${infer Rest}`
  ? QuotedName<Name, Rest, Text>
  : Text extends `"${infer Name}"${infer Rest}`
    ? QuotedName<Name, Rest, Text>
    : Text extends `${Quote}${string}`
      ? Fault<'the quote is not closed', Text>
      : Index<Text, UpToAny<Text, Whitespace | ']' | ':' | ','>>;

type QuotedName<Name, Rest, Text> =
  Name extends Containing<LineTerminator> ? Fault<'a name cannot have a line break', Text> : Close<Name, Rest>;

type Index<Text, Digits extends string> =
  ConsistsOf<Digits, Digit> extends true
    ? Close<Skip<Digits, '0'> extends '' ? 0 : ToNumber<Skip<Digits, '0'>>, After<Text, Digits>>
    : Text extends `${'*' | '?' | ':'}${string}`
      ? NeedsQuery<Text>
      : Text extends `-${string}`
        ? Fault<'a negative index needs query', Text>
        : [IsPattern<Digits>, Digits] extends [true, `${number}`]
          ? Close<number, After<Text, Digits>>
          : Fault<'expected an index or a quoted name', Text>;

type Close<Key, Text> =
  Skip<Text, Whitespace> extends `]${infer Rest}`
    ? Parsed<Key, Rest>
    : Skip<Text, Whitespace> extends `${':' | ','}${string}`
      ? NeedsQuery<Text>
      : Fault<"expected ']'", Text>;
