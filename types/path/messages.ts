import type { Names } from '../data/shapes';
import type { Stuck } from '../data/walk';
import type { Explain } from '../diagnostics/findings';
import type { MemberHint, NoSuchKey, ShowKey, SpellName } from '../diagnostics/spelling';
import type { DottedHabit } from '../dot/habits';
import type { Before, Fault } from '../text/scan';
import type { SubsetHabit } from '../tiny/habits';
import type { PathGrammar } from './follow';

/** The sentence for a walk along `Keys` that is stuck. */
export type Missing<End, Keys, In extends PathGrammar> =
  End extends Stuck<infer Parent, infer Key, infer Later>
    ? `${NoSuchKey<Key, ShowKeys<KeysBefore<Keys, Later>, In>>}${Hint<Parent, Key, Later, In>}`
    : never;

type Hint<Parent, Key, Later, In extends PathGrammar> = [In, Key] extends ['dotted', '$']
  ? '; a path of typath/dot has no $'
  : [NameWithDots<Parent, Key, Later>] extends [never]
    ? MemberHint<Parent, Key>
    : `; a name with a dot in it is written ${SpellName<NameWithDots<Parent, Key, Later>, In>}`;

/** The name of `Parent` that `Key` and the keys after it spell together, as `home.title` does; or `never`. */
type NameWithDots<Parent, Key, Later> = [Key, Later] extends [
  infer Head extends string,
  [infer Next extends string | number, ...infer Others],
]
  ? `${Head}.${Next}` extends Names<Parent>
    ? `${Head}.${Next}`
    : NameWithDots<Parent, `${Head}.${Next}`, Others>
  : never;

/** The sentence for bad syntax: what to write, if it is a habit from elsewhere, and otherwise what was expected. */
export type ExplainFault<Text, Found, In> =
  Found extends Fault<unknown, infer Rest extends string>
    ? (
        In extends 'dotted' ? DottedHabit<Before<Text, Rest>, Rest> : SubsetHabit<Before<Text, Rest>, Rest>
      ) extends infer Advice extends string
      ? Advice
      : Explain<Text, Found>
    : never;

/** The keys before the one that `Later` follows. */
export type KeysBefore<Keys, Later> = Keys extends readonly [...infer Front, unknown]
  ? Later extends [unknown, ...infer Others]
    ? KeysBefore<Front, Others>
    : Front
  : [];

/** `Keys` as a sentence shows their path. */
export type ShowKeys<Keys, In extends PathGrammar> = In extends 'subset'
  ? `$${ShowEach<Keys, In>}`
  : Keys extends readonly []
    ? 'the root'
    : ShowEach<Keys, In> extends `.${infer Shown}`
      ? Shown
      : ShowEach<Keys, In>;

type ShowEach<Keys, In extends PathGrammar, Shown extends string = ''> = Keys extends readonly [
  infer Key,
  ...infer Later,
]
  ? ShowEach<Later, In, `${Shown}${ShowKey<Key, In>}`>
  : Shown;
