import type { Digit, Quote, WordCharacter } from '../text/characters';
import type { ConsistsOf, Containing, Replace, Skip } from '../text/scan';
import type { Rooted } from '../query/start';

/** What to write for a fault between `Head` and `Rest` that is a habit from another dialect; otherwise `false`. */
export type SubsetHabit<Head extends string, Rest extends string> = Head extends ''
  ? Rootless<Rest>
  : Rest extends Containing<'‘' | '’' | '“' | '”'>
    ? `write straight quotes, ' or "`
    : Head extends `${infer Start}.`
      ? AfterDot<Start, Rest>
      : Head extends `${infer Start}[`
        ? InBrackets<Start, Rest>
        : Rest extends `?.${string}`
          ? WithoutQuestionMarks<`${Head}${Rest}`>
          : Rest extends '| length'
            ? Write<`${Head extends `${infer Start} ` ? Start : Head}.length`>
            : false;

type Rootless<Text extends string> = [Rooted<Text>] extends [never]
  ? `a path starts with '$'; for paths without it import from typath/dot`
  : Text extends `${'.' | '/' | '{' | '@'}${string}` | Containing<'*'>
    ? `a path starts with '$'; ${Write<Rooted<Text>>}`
    : `a path starts with '$'; ${Write<Rooted<Text>>}, or import from typath/dot`;

type AfterDot<Start extends string, Rest extends string> = Rest extends `[${infer Later}`
  ? Write<`${Start}[${Later extends `]${string}` ? '*' : ''}${Later}`>
  : Rest extends `${infer Mark extends Quote}${infer Later}`
    ? Later extends `${infer Name}${Mark}${infer Others}`
      ? Write<`${Start}[${Name extends Containing<"'"> ? `"${Name}"` : `'${Name}'`}]${Others}`>
      : false
    : Rest extends Containing<'?.'>
      ? WithoutQuestionMarks<`${Start}.${Rest}`>
      : Rest extends `${'length' | 'size'}()`
        ? Write<`${Start}.length`>
        : false;

type InBrackets<Start extends string, Rest> = Rest extends `${infer Inside}]${infer Later}`
  ? Inside extends ''
    ? Write<`${Start}[*]${Later}`>
    : Inside extends `(@.length${infer Offset})`
      ? Write<`${Start}[${Replace<Offset, ' ', ''>}]${Later}`>
      : [ConsistsOf<Inside, WordCharacter | ',' | ' ' | '-'>, Skip<Inside, ' '>] extends
            [true, `${Digit | '-'}${string}` | ''] | [false, unknown]
        ? false
        : Write<`${Start}['${Replace<Replace<Inside, ', ', ','>, ',', "','">}']${Later}`>
  : false;

type WithoutQuestionMarks<Text> =
  `${Write<Replace<Replace<Text, '?.[', '['>, '?.', '.'>>}; a missing parent is no error`;

/** The advice to write `Text`, which names `query` if `get` would not take it. */
type Write<Text extends string> =
  Text extends Containing<'*' | '..' | '[?' | '[-' | "','"> ? `write ${Text} and pass it to query` : `write ${Text}`;
