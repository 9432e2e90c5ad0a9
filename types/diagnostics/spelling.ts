import type { List, Names } from '../data/shapes';
import type { Control, Digit, LineTerminator, Quote, WordCharacter } from '../text/characters';
import type { ConsistsOf, Containing, IsPattern, Replace } from '../text/scan';
import type { DidYouMean } from './near';

/** The grammars: that of `get`, that of `typath/dot`, and that of `query`. */
export type Grammar = 'subset' | 'dotted' | 'query';

/** The segment for each `Name`: a dot name where it can be one, otherwise a quoted one. */
export type SpellName<Name, In extends Grammar, Dots extends string = '.'> = Name extends string
  ? IsDotName<Name, In> extends true
    ? `${Dots}${Name}`
    : `${Dots extends '..' ? Dots : ''}[${SpellString<Name, In>}]`
  : never;

// After `$`, only a name that both `get` and `query` take is offered with a dot.
type IsDotName<Name extends string, In> = In extends 'dotted'
  ? IsDottedName<Name>
  : Name extends `${Digit}${string}`
    ? false
    : ConsistsOf<Name, WordCharacter>;

/** Whether `Name` is one known name that needs no quotes in a dotted path. */
export type IsDottedName<Name extends string> = Name extends '' | Containing<'.' | '[' | ']'>
  ? false
  : IsPattern<Name> extends true
    ? false
    : true;

/** Each `Text` in quotes, `Mark` if possible; `never` for a pattern and for what the grammar cannot say. */
export type SpellString<Text, In extends Grammar, Mark extends Quote = "'"> = Text extends string
  ? IsPattern<Text> extends true
    ? never
    : In extends 'query'
      ? Text extends Containing<Control>
        ? never
        : Escape<Text, Mark>
      : In extends 'dotted'
        ? Escape<Text, Mark>
        : Text extends Containing<LineTerminator>
          ? never
          : Text extends Containing<Mark>
            ? Enclose<Text, Exclude<Quote, Mark>>
            : Enclose<Text, Mark>
  : never;

type Escape<Text, Mark extends string> = `${Mark}${Replace<Replace<Text, '\\', '\\\\'>, Mark, `\\${Mark}`>}${Mark}`;

// The subset has no escapes.
type Enclose<Text extends string, Mark extends string> =
  Text extends Containing<Mark> ? never : `${Mark}${Text}${Mark}`;

/** A key as a sentence shows it in a path; `[*]` where it is not one known key. */
export type ShowKey<Key, In extends Grammar = 'query'> = Key extends number
  ? number extends Key
    ? '[*]'
    : `[${Key}]`
  : Key extends string
    ? IsPattern<Key> extends true
      ? '[*]'
      : IsDotName<Key, In> extends true
        ? `.${Key}`
        : `['${Key}']`
    : '[*]';

/** The sentence for a name or index that selects nothing at `Place`. */
export type NoSuchKey<Key, Place extends string> = Key extends number
  ? `no element ${ShowKey<Key>} at ${Place}`
  : Key extends string
    ? IsPattern<Key> extends true
      ? `no such member at ${Place}`
      : `no member '${Key}' at ${Place}`
    : `no members at ${Place}`;

/** What to add to that sentence: the near name, the index that was left out, or how to write one for an object. */
export type MemberHint<Parent, Key> = Key extends number
  ? [Names<Parent> & `${Key}`] extends [never]
    ? ''
    : `; an object takes its key as a string${number extends Key ? '' : `, ['${Key}']`}`
  : Key extends string
    ? Key extends NamesInElements<Parent>
      ? `; it is an array, whose elements have that member, as in [0]${ShowKey<Key>}`
      : DidYouMean<Names<Parent>, Key>
    : '';

// Where an arm is an object, a near name of that is the likelier slip.
type NamesInElements<Parent> = [Names<Parent>] extends [never] ? Names<Extract<Parent, List>[0]> : never;
