import type { Digit } from '../text/characters';
import type { Parsed } from '../text/scan';

/** The character that the escape at the start of `Text`, after its backslash, stands for; `false` if none. */
export type Unescape<Text, Mark> = Text extends `${infer Letter}${infer Rest}`
  ? Letter extends Mark | '/' | '\\'
    ? Parsed<Letter, Rest>
    : Letter extends keyof ShortEscapes
      ? Parsed<ShortEscapes[Letter], Rest>
      : Letter extends 'u'
        ? CodePoint<CodeUnit<Rest>>
        : false
  : false;

/** What to write for a bad escape that a regular expression would take; `Text` follows its backslash. */
export type InPattern<Text> = Text extends `${infer Letter}${string}`
  ? Letter extends keyof Classes
    ? `; in a pattern write ${Classes[Letter]}`
    : Letter extends '.' | '*' | '+' | '?' | '(' | ')' | '{' | '}' | '|' | '$'
      ? `; in a pattern write [${Letter}]`
      : Letter extends '[' | ']' | '^' | '-' | 'p' | 'P'
        ? '; in a pattern double the backslash'
        : ''
  : '';

// prettier-ignore
interface Classes {
  d: '[0-9]'; D: '[^0-9]'; w: '[A-Za-z0-9_]'; W: '[^A-Za-z0-9_]'; s: '[ ] for a space'; S: '[^ ] for all but a space';
}

interface ShortEscapes {
  b: '\b';
  f: '\f';
  n: '\n';
  r: '\r';
  t: '\t';
}

type HexDigit = Digit | 'a' | 'b' | 'c' | 'd' | 'e' | 'f';

type CodeUnit<Text> = Text extends `${infer First}${infer Second}${infer Third}${infer Fourth}${infer Rest}`
  ? Lowercase<First | Second | Third | Fourth> extends HexDigit
    ? Parsed<Lowercase<`${First}${Second}${Third}${Fourth}`>, Rest>
    : false
  : false;

type HighSurrogate = `d${'8' | '9' | 'a' | 'b'}${string}`;
type LowSurrogate = `d${'c' | 'd' | 'e' | 'f'}${string}`;

// A type cannot compute a character from its code, so past the table below it is a hole that any text fits.
type CodePoint<Unit> =
  Unit extends Parsed<infer Code, infer Rest>
    ? Code extends LowSurrogate
      ? false
      : Code extends HighSurrogate
        ? CodeUnit<Rest extends `\\u${infer Next}` ? Next : ''> extends Parsed<LowSurrogate, infer Later>
          ? Parsed<string, Later>
          : false
        : Code extends `00${infer Row extends string}${infer Column}`
          ? Parsed<Pair<Latin1[Row & keyof Latin1], '0123456789abcdef', Column>, Rest>
          : Parsed<string, Rest>
    : false;

/** The character of `Row` that stands where `Column` stands in `Columns`. */
type Pair<Row, Columns, Column> = [Row, Columns] extends [
  `${infer Character}${infer Others}`,
  `${infer First}${infer Later}`,
]
  ? First extends Column
    ? Character
    : Pair<Others, Later, Column>
  : string;

/** U+0000 to U+00FF, sixteen to a row. */
interface Latin1 {
  '0': '\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b\x0c\x0d\x0e\x0f';
  '1': '\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f';
  '2': ' !"#$%&\'()*+,-./';
  '3': '0123456789:;<=>?';
  '4': '@ABCDEFGHIJKLMNO';
  '5': 'PQRSTUVWXYZ[\\]^_';
  '6': '`abcdefghijklmno';
  '7': 'pqrstuvwxyz{|}~\x7f';
  '8': '\x80\x81\x82\x83\x84\x85\x86\x87\x88\x89\x8a\x8b\x8c\x8d\x8e\x8f';
  '9': '\x90\x91\x92\x93\x94\x95\x96\x97\x98\x99\x9a\x9b\x9c\x9d\x9e\x9f';
  a: '\xa0¡¢£¤¥¦§¨©ª«¬\xad®¯';
  b: '°±²³´µ¶·¸¹º»¼½¾¿';
  c: 'ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ';
  d: 'ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß';
  e: 'àáâãäåæçèéêëìíîï';
  f: 'ðñòóôõö÷øùúûüýþÿ';
}
