// What to write in place of a habit from jq, kubectl, Jayway, jsonpath-plus or JavaScript. This runs only after a
// fault, on the text before it (`Head`) and from it on (`Rest`), so a valid query pays nothing.
import type { Blank, Digit, Quote, WordCharacter } from '../text/characters';
import type { Before, ConsistsOf, Containing, Replace, Parsed, UpTo } from '../text/scan';
import type { Operand } from './parse-filter';
import type { SkipBlanks, Word } from './tokens';
import type { Scope } from './tree';

/** The advice for a fault between `Head` and `Rest`; `never` if it is no known habit. */
export type Habit<Head, Rest> = Rest extends `${'‘' | '’' | '“' | '”'}${string}`
  ? `write straight quotes, ' or "`
  : Head extends `${infer Start}.`
    ? AfterDot<LastOperand<Start>, Rest>
    : Head extends `${infer Start}[`
      ? InBrackets<LastOperand<Start>, Rest>
      : [Head, Rest] extends [`${string}<`, `>${string}`]
        ? 'write != in place of <>'
        : [Head, Rest] extends [`${string}${'==' | '!='}`, `=${string}`]
          ? Head extends `${string}==`
            ? 'write == in place of ==='
            : 'write != in place of !=='
          : [Head, Rest] extends [`${string}@`, `${'property' | 'parent'}${string}`]
            ? Rest extends `property${string}`
              ? 'write key(@) in place of @property'
              : Parent
            : Word<Rest> extends keyof Respelled
              ? `write ${Respelled[Word<Rest>]} in place of ${Word<Rest>}`
              : AfterOperand<LastOperand<TrimEnd<Head>>, SkipBlanks<Rest>>;

// prettier-ignore
interface Respelled {
  and: '&&'; AND: '&&'; or: '||'; OR: '||'; not: '!'; NOT: '!';
  True: 'true'; TRUE: 'true'; False: 'false'; FALSE: 'false'; None: 'null'; Null: 'null'; NULL: 'null'; nil: 'null';
}

type Parent = 'no selector goes up; read parent from the results of nodes()';

type AfterDot<Subject extends string, Rest> = Rest extends `[${infer Inside}]${string}`
  ? `write ${Subject}[${Inside extends '' ? '*' : Inside}]`
  : Rest extends `${infer Mark extends Quote}${infer Later}`
    ? `write ${Subject}[${Quoted<UpTo<Later, Mark>>}]`
    : never;

type InBrackets<Subject extends string, Rest> = Rest extends `]${string}`
  ? `write ${Subject}[*] for all elements`
  : Rest extends `(@.length${infer Offset})]${string}`
    ? `write ${Subject}[${Replace<Offset, ' ', ''>}]`
    : Rest extends `${'@' | '('}${string}`
      ? `a filter starts with ?; write ${Subject}[?...]`
      : Rest extends `${infer Names}]${string}`
        ? ConsistsOf<Names, WordCharacter | ',' | ' ' | '-'> extends true
          ? Names extends `${Digit | '-'}${string}`
            ? never
            : `write ${Subject}[${QuotedList<Names>}]`
          : never
        : never;

type QuotedList<Names> = Names extends `${infer Name},${infer Later}`
  ? `${QuotedList<Name>},${QuotedList<Later>}`
  : Quoted<TrimEnd<SkipBlanks<Names>>>;

type Quoted<Text> = Text extends Containing<"'"> ? `"${Text}"` : `'${Text & string}'`;

type AfterOperand<Subject extends string, Rest> = Rest extends `(${infer Inside})${string}`
  ? Method<Subject, Inside>
  : Rest extends `?.${infer Later}`
    ? `write ${Subject}${Later extends `[${infer Inside}]${string}` ? `[${Inside}]` : `.${Word<Later>}`}; ${NeverThrows}`
    : Rest extends `=~${infer Later}`
      ? `write ${Search<Subject, SkipBlanks<Later>>}`
      : Rest extends `|${infer Later}`
        ? CallOf<Word<SkipBlanks<Later>>, Subject, ''>
        : Rest extends `~${string}`
          ? 'for the name of a node write key(@), in a filter or a $map'
          : Rest extends `^${string}`
            ? Parent
            : Rest extends `${infer Sign extends keyof Arithmetic}${infer Later}`
              ? Computed<Sign, Subject, FirstOperand<SkipBlanks<Later>>>
              : Rest extends `${infer Name} ${infer Later}`
                ? Infix<Name, Subject, SkipBlanks<Later>>
                : never;

type NeverThrows = 'a missing parent is no error';

interface Arithmetic {
  '+': 'add';
  '-': 'subtract';
  '*': 'multiply';
  '/': 'divide';
}

type Computed<Sign extends keyof Arithmetic, Left extends string, Right extends string> = `write ${[
  Sign,
  Extract<Left | Right, `${Quote}${string}`>,
] extends ['+', never] | ['-' | '*' | '/', unknown]
  ? Arithmetic[Sign]
  : 'concat'}(${Left}, ${Right})`;

type Infix<Name, Left extends string, Later> = Name extends 'in' | 'nin'
  ? Later extends `[${string}`
    ? `write ${Name extends 'nin' ? '!' : ''}contains($list, ${Left}), with the list in the option variables`
    : `write ${Name extends 'nin' ? '!' : ''}contains(${FirstOperand<Later>}, ${Left})`
  : Name extends 'contains'
    ? `write contains(${Left}, ${FirstOperand<Later>})`
    : Name extends 'size'
      ? `write length(${Left}) == ${FirstOperand<Later>}`
      : never;

/** The methods and filters of other dialects, and the function for each. */
// prettier-ignore
interface Methods {
  length: 'length'; size: 'length'; sum: 'sum'; avg: 'avg'; min: 'min'; max: 'max'; first: 'first'; last: 'last';
  keys: 'keys'; sort: 'sort'; unique: 'unique'; join: 'join'; split: 'split'; trim: 'trim';
  includes: 'contains'; contains: 'contains'; startsWith: 'starts_with'; endsWith: 'ends_with';
  toLowerCase: 'lower'; toUpperCase: 'upper'; ascii_downcase: 'lower'; ascii_upcase: 'upper';
}

type Method<Subject, Inside extends string, Name = keyof Methods | 'match'> = Name extends string
  ? Subject extends `${infer Owner}.${Name}`
    ? Name extends 'match'
      ? `write ${Search<Owner, Inside>}`
      : CallOf<Name, Owner, Inside>
    : never
  : never;

// `length` takes one value, so the matches of any other query are counted.
type CallOf<Name, Owner extends string, Inside extends string> = Name extends keyof Methods
  ? [Methods[Name], Owner] extends ['length', Containing<'*' | '..' | '?' | ':' | ','>]
    ? `write count(${Owner})`
    : `write ${Methods[Name]}(${Owner}${Inside extends '' ? '' : `, ${Inside}`})`
  : never;

// A pattern with an escape may not be an I-Regexp as it stands, so it is not repeated.
type Search<Subject extends string, Text> = Text extends `/${infer Pattern}/${infer Flags}`
  ? Pattern extends Containing<'\\' | "'">
    ? `search(${Subject}, 'pattern')`
    : Word<Flags> extends Containing<'i'>
      ? `search(lower(${Subject}), '${Lowercase<Pattern>}')`
      : `search(${Subject}, '${Pattern}')`
  : `search(${Subject}, 'pattern')`;

type TrimEnd<Text> = Text extends `${infer Start}${Blank}` ? TrimEnd<Start> : Text;

type Unchecked = Scope<string, []>;

/** The operand that `Text` starts with, as it is written. */
type FirstOperand<Text> =
  Operand<Text, Unchecked> extends Parsed<unknown, infer Rest extends string> ? Before<Text, Rest> : never;

/** The operand that `Text` ends with, as it is written. */
type LastOperand<Text> = OperandAfter<AfterLast<AfterLast<Text, '&&'>, '||'>, '?' | ' ' | '(' | '!' | '=' | '<' | '>'>;

type AfterLast<Text, Mark extends string> = Text extends `${string}${Mark}${infer Later}`
  ? AfterLast<Later, Mark>
  : Text;

type OperandAfter<Text, Mark> = Mark extends string
  ? Operand<Text, Unchecked> extends Parsed<unknown, ''>
    ? Text & string
    : Text extends `${string}${Mark}${infer Later}`
      ? OperandAfter<Later, Mark>
      : never
  : never;

/** Whether the advice for a fault is a call that takes all of `Head`, which a query cannot be. */
export type IsAroundAll<Head, Rest> = [Habit<Head, Rest>, Operand<TrimEnd<Head>, Unchecked>] extends [
  `write ${string}(${string})${string}`,
  Parsed<unknown, ''>,
]
  ? true
  : false;
