import type { IsGeneric } from '../data/generic';
import type { List } from '../data/shapes';
import type { IndexStep, KeyStep } from '../data/steps';
import type { Reached } from '../data/walk';
import type { Digit } from '../text/characters';
import type { CharactersOf, Containing, IsPattern, ToNumber } from '../text/scan';
import type { KeyCharacter } from '../tiny/parse';

/**
 * Follows a path of the commonest form, `$.a.b[0].c` or `a.b[0].c`, at half the cost of parsing and then walking it.
 * It gives `NotQuick` for any other form and wherever it finds nothing or a type parameter; `Walk` then decides.
 */
export type QuickWalk<Data, P, In> = In extends 'dotted'
  ? P extends string
    ? IsPattern<P> extends true
      ? NotQuick
      : Stretches<Data, P, In>
    : NotQuick
  : P extends `$.${infer Rest}`
    ? Stretches<Data, Rest, In>
    : NotQuick;

/** The end of a walk that `QuickWalk` leaves to `Walk`. */
export interface NotQuick {
  reached: false;
  value: undefined;
  parent: never;
  key: never;
}

// A union that has a name of its own costs nothing to test against. The two grammars read `length` differently.
type NotJustNames = '' | `.${string}` | `${string}.` | Containing<'..' | '[' | ']'> | 'length' | `${string}.length`;

type Stretches<Parent, Text extends string, In> = Text extends NotJustNames
  ? Text extends `${infer Head}[${infer Index extends Digit}].${infer Rest}`
    ? Stretches<Element<Stretches<Parent, Head, In>['value'], ToNumber<Index>>, Rest, In>
    : NotQuick
  : NameByName<Parent, Text, In>;

type NameByName<Parent, Text extends string, In> = Text extends `${infer Name}.${infer Rest}`
  ? NameByName<KeyStep<Parent, DotName<Name, In>>, Rest, In>
  : Arrive<KeyStep<Parent, DotName<Text, In>>, Parent, Text>;

/** `Name` if it may follow a dot, and otherwise `never`. The compiler reads each name once, however many paths have it. */
type DotName<Name extends string, In> = In extends 'dotted'
  ? Name
  : CharactersOf<Name> extends KeyCharacter
    ? Name
    : never;

// They also differ on an index into an object.
type Element<Parent, Index extends number> = [Parent] extends [List | null | undefined]
  ? IndexStep<Parent, Index>
  : undefined;

// The length of any text is `number`, so one answer serves all paths to the same type.
type Arrive<Value, Parent, Key extends string> =
  IsFound<Value, Key['length']> extends true ? Reached<Value, Parent, Key> : NotQuick;

type IsFound<Value, Gate> = IsGeneric<Value, Gate> extends true ? false : [Value] extends [undefined] ? false : true;
