import type { Anything, Leaf, List, Names } from '../data/shapes';
import type { Suggestion } from './findings';
import type { Grammar, SpellName, SpellString } from './spelling';
import type { Quote } from '../text/characters';

/**
 * Where a name is being typed. `Opening` is '.', '..', '[' or a quote, or '' at the start of a dotted path. `Typed`
 * and then `Rest` follow it in the text.
 */
export interface Cursor<out Opening, out Typed, out Rest> {
  opening: Opening;
  typed: Typed;
  rest: Rest;
}

/** The suggestions for the segment that is being typed at `Where`, among the children of `Parent`. */
export type Complete<Parent, Where, In extends Grammar> =
  Where extends Cursor<infer Opening extends string, infer Typed extends string, infer Rest extends string>
    ? Suggest<`${Opening}${Typed}`, Continuations<Parent, Opening, Typed, Rest, In>, Rest>
    : never;

/** The suggestion to replace `Old`, which `Rest` follows, by each of `New`. */
export type Suggest<Old extends string, New, Rest extends string> = [New] extends [never]
  ? never
  : Suggestion<`${Old}${Rest}`, `${New & string}${Rest}`>;

// An intersection with a pattern filters the names without one instantiation for each of them.
/** The members of `Candidates` that start with `Typed`. */
export type StartingWith<Candidates, Typed extends string> = Candidates & `${Typed}${string}`;

/** The names of `Parent` that start with `Typed` and are longer. */
export type LongerNames<Parent, Typed extends string> = Exclude<StartingWith<Names<Parent>, Typed>, Typed>;

type Continuations<Parent, Opening, Typed extends string, Rest, In extends Grammar> = Opening extends Quote
  ? Rest extends ''
    ? `${SpellString<StartingWith<Names<Parent>, Typed>, In, Opening>}]`
    : Unclosed<SpellString<LongerNames<Parent, Typed>, In, Opening>, Opening>
  : Opening extends '['
    ? `[${SpellString<Names<Parent>, In> | Indices<Parent, In>}${Rest extends '' ? ']' : ''}`
    : | SpellName<LongerNames<Parent, Typed>, In, Opening & string>
      | (Opening extends '.' | '' ? ListContinuations<Parent, Opening, Typed, In> : never);

type Unclosed<Text, Mark extends string> = Text extends `${infer Open}${Mark}` ? Open : never;

type ListContinuations<Parent, Dot extends string, Typed extends string, In> =
  | (Typed extends '' ? (In extends 'dotted' ? `${Dot}${Indices<Parent, In>}` : `[${Indices<Parent, In>}]`) : never)
  | (Parent extends WithLength<In> ? `${Dot}${StartingWith<'length', Typed>}` : never);

type WithLength<In> = In extends 'subset' ? List : In extends 'dotted' ? List | string : never;

/** What may stand in brackets besides a name. */
type Indices<Parent, In> = Parent extends List
  ? (keyof Parent & `${number}`) | (number extends Parent['length'] ? '0' : never) | Wildcard<In>
  : Parent extends Leaf
    ? never
    : string extends keyof Parent
      ? Wildcard<In>
      : never;

type Wildcard<In> = In extends 'query' ? '*' : never;

/** The suggestions for an empty string: each of `Root` alone, and with each first segment. */
export type CompleteEmpty<Data, Root extends string, In extends Grammar> = Suggestion<
  '',
  Root | (Anything extends Data ? never : `${Root}${Continuations<Data, Root extends '' ? '' : '.', '', '', In>}`)
>;
