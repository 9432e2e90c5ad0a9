// A valid path may be the start of another, as `$.price` is of `$.priceNote`, and the editor should offer that one too.
// Every valid call pays for the search, so it has a short cut of its own.
import type { Settled } from '../data/generic';
import type { Anything, Leaf, List } from '../data/shapes';
import type { Complete, Cursor } from '../diagnostics/complete';
import type { Verdict } from '../diagnostics/findings';
import type { LineTerminator, Punctuation } from '../text/characters';
import type { Containing } from '../text/scan';
import type { PathGrammar } from './follow';

/** `Text`, which ends in the member `Name` of `Parent`, and the paths to the members whose names start with that. */
// `infer` gathers all endings in one pass, which on 6,000 keys takes a fraction of the time of an intersection.
export type WithLongerNames<Text, Parent, Name extends string, In extends PathGrammar> =
  KeysOfEach<Parent> extends Settled<`${Name}${infer Ending}`> | Anything
    ? [Ending] extends ['']
      ? Text
      : Text | Lengthened<Text & string, Ending, Parent, Name, In>
    : Text;

type KeysOfEach<Parent> = Parent extends List | Leaf ? never : Settled<keyof Parent>;

// An ending is `string` where an index signature hides the names. One without punctuation is not read letter by letter,
// so a letter outside ASCII is offered after a dot; the error for that says how to quote it.
type Lengthened<Text extends string, Ending extends string, Parent, Name, In extends PathGrammar> =
  true extends NeedsCare<Ending>
    ? Verdict<Text, Complete<Parent, Cursor<Text extends Name ? '' : '.', Name, ''>, In>>
    : `${Text}${Ending}`;

type NeedsCare<Ending> = string extends Ending ? true : Ending extends Punctuated ? true : false;

type Punctuated = Containing<Punctuation> | Containing<LineTerminator>;
