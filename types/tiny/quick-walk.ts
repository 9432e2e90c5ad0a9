import type { IndexStep, KeyStep } from '../data/steps';
import type { Digit } from '../text/characters';
import type { ConsistsOf, ToNumber } from '../text/scan';
import type { KeyCharacter } from './parse';
import type { Reached } from '../data/walk';

/**
 * Follows a path of the commonest form, `$.a.b[0].c`, at half the cost of parsing and then walking it. `Text` is
 * what follows `$.`. It gives `false` for any other form and wherever nothing is found; `Walk` then decides.
 */
export type QuickWalk<Parent, Text extends string> = Text extends `${infer Piece}.${infer Rest}`
  ? QuickWalk<Step<Parent, Piece>, Rest>
  : Arrive<NamedStep<Parent, Text>, Parent, Text>;

type Step<Parent, Piece extends string> = Piece extends `${string}]`
  ? IndexedStep<Parent, Piece>
  : NamedStep<Parent, Piece>;

type NamedStep<Parent, Name extends string> =
  ConsistsOf<Name, KeyCharacter> extends true ? KeyStep<Parent, Name> : undefined;

type IndexedStep<Parent, Piece extends string> = Piece extends `${infer Name}[${infer Index extends Digit}]`
  ? IndexStep<NamedStep<Parent, Name>, ToNumber<Index>>
  : undefined;

type Arrive<Value, Parent, Key> = [Value] extends [undefined] ? false : Reached<Value, Parent, Key>;
