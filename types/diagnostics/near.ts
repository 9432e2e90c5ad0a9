import type { IsPattern } from '../text/scan';

/**
 * One of `Candidates` that `Typed` is a slip for, or `never`. A slip is another letter case, two letters swapped, or
 * one letter more, less or wrong. It looks at every candidate, so ask only once a name has failed.
 */
export type NearName<Candidates, Typed extends string> =
  IsPattern<Typed> extends true
    ? never
    : Likeliest<Slips<Exclude<Candidates, Typed>, Lowercase<Typed>, Outlines<Lowercase<Typed>>>>;

/** What to add to a sentence about `Typed`: the near name among `Candidates`, or nothing. */
export type DidYouMean<Candidates, Typed extends string> =
  NearName<Candidates, Typed> extends infer Near extends string
    ? [Near] extends [never]
      ? ''
      : `; did you mean '${Near}'?`
    : '';

/** Patterns that every near name fits: the text with two letters in a row left open. They sieve the names cheaply. */
type Outlines<
  Text,
  Head extends string = '',
  Passed extends 0[] = [],
  Found = never,
> = Passed['length'] extends LongestName
  ? never
  : Text extends `${infer First}${infer Second}${infer Rest}`
    ? Outlines<`${Second}${Rest}`, `${Head}${First}`, [...Passed, 0], Found | `${Head}${string}${Rest}`>
    : Head extends ''
      ? Text // Any letter is one slip away from any other.
      : Found;

type LongestName = 100;

type Slips<Name, Typed, Outline> = Name extends string
  ? Lowercase<Name> extends Outline
    ? IsPattern<Name> extends true
      ? never
      : [Slip<Lowercase<Name>, Typed>, Name]
    : never
  : never;

/** The slip that turns `Name` into `Typed`, or `false`. */
type Slip<Name, Typed> = Name extends Typed
  ? 'case'
  : [Name, Typed] extends [`${infer Wanted}${infer NameRest}`, `${infer Got}${infer TypedRest}`]
    ? Wanted extends Got
      ? Slip<NameRest, TypedRest>
      : [NameRest, TypedRest] extends [`${Got}${infer Later}`, `${Wanted}${infer TypedLater}`]
        ? Later extends TypedLater
          ? 'swap'
          : OneLetterSlip<Name, Typed>
        : OneLetterSlip<Name, Typed>
    : OneLetterSlip<Name, Typed>;

/** The same, for texts that differ in their first letter. */
type OneLetterSlip<Name, Typed> =
  Name extends Tail<Typed>
    ? 'length'
    : Typed extends Tail<Name>
      ? 'length'
      : Tail<Name> extends Tail<Typed>
        ? 'letter'
        : false;

type Tail<Text> = Text extends `${infer _First}${infer Rest}` ? Rest : false;

/** A name with the first kind of slip that any has. */
type Likeliest<Found, Kinds = ['case', 'swap', 'length', 'letter']> = Kinds extends [infer Kind, ...infer Others]
  ? [Extract<Found, [Kind, unknown]>] extends [never]
    ? Likeliest<Found, Others>
    : AnyName<Extract<Found, [Kind, unknown]>>
  : never;

// An intersection of functions is a list of overloads, of which inference reads one.
type AnyName<Found> = (Found extends [unknown, infer Name] ? (box: () => Name) => void : never) extends (
  box: infer Overloads,
) => void
  ? Overloads extends () => infer Name
    ? Name
    : never
  : never;
