// Finds the place in a path's text where the user may be typing a name.
import type { Names } from '../data/shapes';
import type { Misses, Step } from '../data/walk';
import type { Cursor } from '../diagnostics/complete';
import type { Quote } from '../text/characters';
import type { Before, Fault, IsPattern, Parsed, UpTo } from '../text/scan';
import type { ByConstraint } from '../data/generic';
import type { ParsePath } from './follow';
import type { KeysBefore } from './messages';

/** The cursor at the key of `Keys` that `Later` follows; `never` where that is no plainly written name. */
export type CursorAtKey<Text extends string, Keys, Later, In> =
  ParsePath<Text, In, [...KeysBefore<Keys, Later>, unknown]['length']> extends Parsed<
    [...unknown[], infer Name extends string],
    infer Rest extends string
  >
    ? IsPattern<Name> extends true
      ? never
      : Before<Text, Rest> extends Name
        ? Cursor<'', Name, Rest>
        : Before<Text, Rest> extends `${string}.${Name}`
          ? Cursor<'.', Name, Rest>
          : InQuotes<Before<Text, Rest>, Name, Rest, Quote>
    : never;

type InQuotes<Head, Name extends string, Rest extends string, Mark> = Mark extends string
  ? Head extends `${string}${Mark}${Name}${Mark}]`
    ? Cursor<Mark, Name, `${Mark}]${Rest}`>
    : never
  : never;

/** The cursor in a segment that is opened at a fault and not yet filled in, or `false`. */
export type CursorAtFault<Text, Found, In> =
  Found extends Fault<'the quote is not closed', `${infer Mark}${infer Typed}`>
    ? Cursor<Mark, Typed, ''>
    : Found extends Fault<unknown, infer Rest extends string>
      ? [Before<Text, Rest>, Rest] extends [`${string}[`, '' | `]${string}`]
        ? Cursor<'[', '', Rest>
        : [Before<Text, Rest>, Rest] extends [`${string}.`, '' | `.${string}`]
          ? Cursor<'.', '', Rest>
          : [In, Text, Rest] extends ['dotted', Rest, `.${string}`]
            ? Cursor<'', '', Rest>
            : false
      : false;

/**
 * The part of `Parent` to offer at `Where`. In the gap of `$..city` it is only the members that have a `city`, since
 * that text is as likely meant for `query`, and a long list would hide the sentence that says so.
 */
export type Leading<Parent, Where, In> =
  Where extends Cursor<'.' | '', '', `.${infer Later}`>
    ? Record<NamesWith<Parent, Names<Parent>, UpTo<UpTo<Later, '.'>, '['>, In>, true>
    : Parent;

type NamesWith<Parent, Name, Next, In> = Name extends string
  ? Misses<ByConstraint<Step<Parent, Name, In>, Name>, Next, In> extends true
    ? never
    : Name
  : never;
