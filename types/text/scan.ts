/** Any text that has one of `Part` in it. */
export type Containing<Part extends string> = `${string}${Part}${string}`;

/** Whether `Text` stands for many strings, as `string`, a branded string or a template with a hole does. */
export type IsPattern<Text extends string> = Record<never, never> extends Record<Text, true> ? true : false;

/** `Text` up to its first `Mark`, or all of it. */
export type UpTo<Text, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

/** `Text` up to the first of the characters `Stop`. It goes a character at a time, so `UpTo` is cheaper. */
export type UpToAny<Text, Stop, Done extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Stop
    ? Done
    : UpToAny<Rest, Stop, `${Done}${First}`>
  : `${Done}${Text & string}`;

/** What follows `Head`, which `Text` starts with. */
export type After<Text, Head extends string> = Text extends `${Head}${infer Rest}` ? Rest : '';

/** What precedes `Tail`, which `Text` ends with. */
export type Before<Text, Tail extends string> = Text extends `${infer Head}${Tail}` ? Head : never;

/** `Text` up to its last `Mark`; '' if it has none. */
export type UpToLast<Text, Mark extends string> = Text extends `${infer Head}${Mark}${infer Rest}`
  ? Rest extends Containing<Mark>
    ? `${Head}${Mark}${UpToLast<Rest, Mark>}`
    : Head
  : '';

/** `Text` with `To` for each `From`. */
export type Replace<
  Text,
  From extends string,
  To extends string,
  Done extends string = '',
> = Text extends `${infer Head}${From}${infer Rest}`
  ? Replace<Rest, From, To, `${Done}${Head}${To}`>
  : `${Done}${Text & string}`;

/** `Text` without the characters `Skipped` at its start. */
export type Skip<Text, Skipped extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Skipped
    ? Skip<Rest, Skipped>
    : Text
  : Text;

/** Whether `Text` has one or more characters and all are `Allowed`, which must include '0'. */
export type ConsistsOf<Text extends string, Allowed> = Text extends ''
  ? false
  : CharactersOf<Text> extends Allowed
    ? true
    : false;

/** The characters of `Text`, perhaps with a '0' among them that it does not have. */
export type CharactersOf<Text extends string> = Characters<`${Text}000`>;

// Four characters a turn halves the cost; the padding is all that can be left over.
type Characters<Text, Found = never> = Text extends '' | '0' | '00' | '000'
  ? Found
  : Text extends `${infer First}${infer Second}${infer Third}${infer Fourth}${infer Rest}`
    ? Characters<Rest, Found | First | Second | Third | Fourth>
    : string;

/** The number that `Text` spells, or `number` where JavaScript would spell it otherwise. */
export type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : number;

/**
 * What a parser took, and the text after it. After a fault, `rest` is the fault, on which every later match fails.
 * A parser that takes nothing gives `false`, since without `strictNullChecks` `undefined` would match this too.
 */
export interface Parsed<out Value, out Rest> {
  value: Value;
  rest: Rest;
}

/** Bad syntax, with the text from there on. */
export interface Fault<out Reason, out Rest> {
  reason: Reason;
  rest: Rest;
}

/** A fault at `Rest`, unless `Rest` already is one: the first fault is the one to report. */
export type Fail<Reason, Rest> = Rest extends string ? Fault<Reason, Rest> : Rest;

/** Stands for the rest of a text that is too long or too deep to follow; like a hole, it makes the result `unknown`. */
export type GaveUp = Fault<never, string>;

/** Whether a parser has taken so many segments that more could pass the compiler's limit on recursion. */
export type IsFull<Segments extends unknown[]> = Segments['length'] extends 256 ? true : false;
