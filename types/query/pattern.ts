// RFC 9485 section 3: the grammar of I-Regexp. Its twin at run time is the parser that builds a pattern's automaton.
import type { Digit } from '../text/characters';
import type { ComesFirst, IsBelow } from '../text/numerals';
import type { ConsistsOf, IsFull, IsPattern, Parsed } from '../text/scan';

/** Why `Pattern` is not an I-Regexp, with what to write; `never` if it is one, has a hole or is too long to follow. */
export type PatternFault<Pattern extends string> =
  IsPattern<Pattern> extends true ? never : ReadPieces<Pattern, 'start', [], []>;

/** `Last` is what came before: the 'start' of a branch, an 'atom' or a 'quantifier'. `Groups` are those still open. */
type ReadPieces<Text, Last, Groups extends unknown[], Read extends unknown[]> =
  IsFull<Read> extends true
    ? never
    : Text extends `${infer First}${infer Rest}`
      ? First extends '('
        ? Rest extends `?${infer Extension}`
          ? GroupFault<Extension>
          : ReadPieces<Rest, 'start', [...Groups, 0], [...Read, 0]>
        : First extends ')'
          ? Groups extends [unknown, ...infer Outer]
            ? ReadPieces<Rest, 'atom', Outer, [...Read, 0]>
            : Literally<')'>
          : Piece<First, Rest, Last> extends infer Result
            ? Result extends Parsed<infer Kind, infer Later>
              ? ReadPieces<Later, Kind, Groups, [...Read, 0]>
              : Result
            : never
      : Groups extends []
        ? never
        : `a ( is not closed; write [(] for the character`;

/** What starts with the character `First`, or a fault. */
type Piece<First, Rest, Last> = First extends '*' | '+' | '?'
  ? Quantifier<First, Rest, Last>
  : First extends '{'
    ? Rest extends `${infer Counts}}${infer Later}`
      ? [CountsFault<Counts>] extends [never]
        ? Quantifier<`{${Counts}}`, Later, Last>
        : CountsFault<Counts>
      : Literally<'{'>
    : First extends '}' | ']'
      ? Literally<First>
      : First extends '\\'
        ? Escape<Rest>
        : First extends '['
          ? Class<Rest extends `^${infer Members}` ? Members : Rest>
          : Parsed<First extends '|' ? 'start' : 'atom', Rest>;

type Literally<Character extends string> = Character extends ']'
  ? 'a ] stands alone; put a backslash before it'
  : `a ${Character} stands alone; write [${Character}] for the character`;

type Quantifier<Sign extends string, Rest, Last> = Last extends 'atom'
  ? Parsed<'quantifier', Rest>
  : Last extends 'start'
    ? `${Sign} has nothing to repeat; write .* for any text`
    : `a quantifier cannot follow another, and none is lazy; leave out the ${Sign}`;

type CountsFault<Counts extends string> = Counts extends `${infer Least},${infer Most}`
  ? ConsistsOf<Least, Digit> | ConsistsOf<`0${Most}`, Digit> extends true
    ? [Most, Least] extends ['' | `0${Digit}${string}`, unknown] | [unknown, `0${string}`]
      ? never
      : IsBelow<Most, Least> extends true
        ? `{${Counts}} runs backwards; write {${Most},${Least}}`
        : never
    : NoCounts
  : ConsistsOf<Counts, Digit> extends true
    ? never
    : NoCounts;

type NoCounts = 'a count is {n}, {n,} or {n,m}; write [{] for the character';

type GroupFault<Text> = Text extends `:${string}`
  ? 'there is no (?: group; write a plain ('
  : Text extends `${'=' | '!' | '<=' | '<!'}${string}`
    ? 'there is no look-around; join two calls with && and !'
    : Text extends `${'<' | 'P<'}${string}`
      ? 'there are no named groups; write a plain ('
      : 'there are no flags; to ignore case, test lower() of the text, from typath/functions';

/** What follows a backslash: an 'atom', or a fault. */
type Escape<Text> = Text extends `${'p' | 'P'}{${infer Name}}${infer Rest}`
  ? Name extends Category
    ? Parsed<'atom', Rest>
    : `${Name} is not a general category of Unicode, such as L, Lu or Nd`
  : Text extends `${infer First}${infer Rest}`
    ? First extends Escapable
      ? Parsed<'atom', Rest>
      : EscapeFault<First>
    : 'it ends in a backslash';

// prettier-ignore
type Escapable = '(' | ')' | '*' | '+' | '-' | '.' | '?' | '[' | '\\' | ']' | '^' | 'n' | 'r' | 't' | '{' | '|' | '}';

type Category =
  | `L${'' | 'l' | 'm' | 'o' | 't' | 'u'}`
  | `M${'' | 'c' | 'e' | 'n'}`
  | `N${'' | 'd' | 'l' | 'o'}`
  | `P${'' | 'c' | 'd' | 'e' | 'f' | 'i' | 'o' | 's'}`
  | `Z${'' | 'l' | 'p' | 's'}`
  | `S${'' | 'c' | 'k' | 'm' | 'o'}`
  | `C${'' | 'c' | 'f' | 'n' | 'o'}`;

type EscapeFault<Letter extends string> = Letter extends keyof Replacements
  ? `there is no \\${Letter}; write ${Replacements[Letter]}`
  : Letter extends Digit
    ? 'there are no back-references'
    : `there is no \\${Letter}; write the character itself`;

interface Replacements {
  d: '[0-9]';
  D: '[^0-9]';
  w: '[A-Za-z0-9_]';
  W: '[^A-Za-z0-9_]';
  s: '[ \\t\\n\\r]';
  S: '[^ \\t\\n\\r]';
  b: '(^|[^A-Za-z0-9_]) before a word and ([^A-Za-z0-9_]|$) after it';
  B: 'the characters that may stand there';
  p: 'a category in braces, such as \\p{L}';
  P: 'a category in braces, such as \\P{L}';
  $: '[$]';
}

/** A class, from after its `[` or `[^`. */
type Class<Text> = Text extends `]${string}`
  ? 'a class cannot be empty; write . for any character'
  : Members<Text extends `-${infer Rest}` ? Rest : Text, []>;

type Members<Text, Read extends unknown[]> = Text extends `${']' | '-]'}${string}`
  ? Parsed<'atom', Text extends `${string}]${infer Rest}` ? Rest : never>
  : IsFull<Read> extends true
    ? never
    : Range<Text> extends infer Result
      ? Result extends Parsed<unknown, infer Rest>
        ? Members<Rest, [...Read, 0]>
        : Result
      : never;

/** One member of a class, or two with a hyphen between them. */
type Range<Text> =
  Member<Text> extends Parsed<infer Low extends string, `-${infer Rest}`>
    ? Rest extends `]${string}`
      ? Member<Text>
      : Member<Rest> extends Parsed<infer High extends string, unknown>
        ? 'category' extends Low | High
          ? 'a category cannot be the end of a range'
          : ComesFirst<High, Low> extends true
            ? `${Low}-${High} runs backwards; write ${High}-${Low}`
            : Member<Rest>
        : Member<Rest>
    : Member<Text>;

/** A character of a class; an escaped one is given as a backslash, of which the order is not known. */
type Member<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends '\\'
    ? Escape<Rest> extends Parsed<unknown, infer Later>
      ? Parsed<Rest extends `${'p' | 'P'}${string}` ? 'category' : First, Later>
      : Escape<Rest>
    : First extends '[' | '-'
      ? `put a backslash before a ${First} inside a class`
      : Parsed<First, Rest>
  : 'a [ is not closed; put a backslash before it for the character';
