import type { Complete, CompleteEmpty, LongerNames, Spot, StartingWith } from '../diagnostics/complete';
import type { List, Names } from '../data/shapes';
import type { IsReadonly } from '../data/write';
import type { Explain, Invalid, Mistake, Unfinished, Verdict } from '../diagnostics/findings';
import type { MemberHint, NoSuchKey, ShowKey } from '../diagnostics/spelling';
import type { Quote } from '../text/characters';
import type { Before, Fault, IsPattern, Taken } from '../text/scan';
import type { ParsePath } from './parse';
import type { Reached, Stuck, Walk } from '../data/walk';

/** What a path is for: `get` and `has` read, `set` and `unset` write in place, `setIn` copies. */
export type Access = 'read' | 'write' | 'copy';

/** The parameter type for a path that `QuickWalk` has followed to the member `Name` of `Parent`. */
export type CheckFound<Data, Text, Use, Parent, Name> = Use extends 'read'
  ? WithLongerNames<Text, Parent, Name & string>
  : [CheckWrite<Parent, Name, [unknown], Use>] extends [never]
    ? WithLongerNames<Text, Parent, Name & string>
    : CheckText<Data, Text, Use>;

type WithLongerNames<Text, Parent, Name extends string> =
  StartingWith<Names<Parent>, Name> extends Name
    ? Text
    : Verdict<Text, Complete<Parent, Spot<'.', Name, ''>, 'subset'>>;

/** The parameter type for any path that is a string. */
export type CheckText<Data, Text, Use> = Text extends ''
  ? Verdict<Text, Mistake<never> | CompleteEmpty<Data, '$', 'subset'>>
  : ParsePath<Text> extends Taken<infer Keys, infer End>
    ? End extends Fault<unknown, infer Rest extends string>
      ? IsPattern<Rest> extends true
        ? Text
        : Verdict<Text, CheckBroken<Walk<Data, Keys>, Keys, Text, End>>
      : Verdict<Text, CheckWhole<Walk<Data, Keys>, Keys, Text, Use>>
    : never;

type CheckWhole<Result, Keys, Text, Use> =
  Result extends Reached<unknown, infer Parent, infer Key>
    ? CheckWrite<Parent, Key, Keys, Use> | CompleteLast<Parent, Key, Text>
    : Result extends Stuck<infer Parent, infer Key, []>
      ? Unfinished<
          Missing<Result, Keys>,
          Key extends string ? Complete<Parent, LastSpot<Key, Text>, 'subset'> : never,
          Text extends `${string}]` ? ']' : ''
        >
      : Mistake<Missing<Result, Keys>>;

// Nearly every valid path ends in a name that starts no other, and then costs no more than this test.
type CompleteLast<Parent, Key, Text> = Key extends string
  ? [LongerNames<Parent, Key>] extends [never]
    ? never
    : Complete<Parent, LastSpot<Key, Text>, 'subset'>
  : never;

type LastSpot<Name extends string, Text> =
  IsPattern<Name> extends true
    ? never
    : Text extends `${string}.${Name}`
      ? Spot<'.', Name, ''>
      : QuotedSpot<Name, Text, Quote>;

type QuotedSpot<Name extends string, Text, Mark> = Mark extends string
  ? Text extends `${string}${Mark}${Name}${Mark}]`
    ? Spot<Mark, Name, `${Mark}]`>
    : never
  : never;

type CheckBroken<Result, Keys, Text, End> =
  Result extends Reached<infer Value, unknown, unknown>
    ? OpenSpot<Text, End> extends infer Where extends Spot<unknown, unknown, unknown>
      ? Unfinished<Explain<Text, End>, unknown extends Value ? never : Complete<Value, Where, 'subset'>, Where['rest']>
      : Mistake<Explain<Text, End>>
    : Mistake<Missing<Result, Keys>>;

/** The segment that is opened at a fault and not yet filled in, or `false`. */
type OpenSpot<Text, End> =
  End extends Fault<'the quote is not closed', `${infer Mark}${infer Typed}`>
    ? Spot<Mark, Typed, ''>
    : End extends Fault<unknown, infer Rest extends '' | ']'>
      ? Before<Text, Rest> extends `${string}[`
        ? Spot<'[', '', Rest>
        : Text extends `${string}.`
          ? Spot<'.', '', ''>
          : false
      : false;

type CheckWrite<Parent, Key, Keys, Use> = Use extends 'read'
  ? never
  : Keys extends readonly [...infer Front, unknown]
    ? [Key, true] extends ['length', IsList<Parent>]
      ? Mistake<`the length of the array at ${ShowKeys<Front>} cannot be written`>
      : [Use, true] extends ['write', IsReadonly<Parent, Key>]
        ? Mistake<`${ShowKeys<Keys>} is readonly; setIn and unsetIn make a changed copy`>
        : never
    : Use extends 'write'
      ? Mistake<RootInPlace>
      : never;

export type RootInPlace = 'the root cannot be written in place; setIn replaces it';

type IsList<Parent> = unknown extends Parent ? false : Parent extends List ? true : false;

type Missing<Result, Keys> =
  Result extends Stuck<infer Parent, infer Key, infer Later extends unknown[]>
    ? `${NoSuchKey<Key, ShowKeys<Passed<Keys, Later>>>}${MemberHint<Parent, Key>}`
    : never;

/** The keys before the one that `Later` follows. */
type Passed<Keys, Later extends unknown[]> = Keys extends readonly [...infer Front, unknown]
  ? Later extends [unknown, ...infer Others]
    ? Passed<Front, Others>
    : Front
  : [];

type ShowKeys<Keys, Shown extends string = '$'> = Keys extends readonly [infer Key, ...infer Later]
  ? ShowKeys<Later, `${Shown}${ShowKey<Key>}`>
  : Shown;

/** The parameter type for a path that is an array of keys; a wrong key is replaced by its sentence and completions. */
export type CheckKeys<Data, Keys extends List, Use> = number extends Keys['length']
  ? Keys
  : [BadIndex<Keys[number]>] extends [never]
    ? Walk<Data, Keys> extends Stuck<infer Parent, infer Key, infer Later extends unknown[]>
      ? readonly [
          ...Passed<Keys, Later>,
          Invalid<Missing<Walk<Data, Keys>, Keys>> | Exclude<StartingWith<Names<Parent>, Key & string>, Key>,
          ...Later,
        ]
      : Walk<Data, Keys> extends Reached<unknown, infer Parent, infer Key>
        ? Verdict<Keys, CheckWrite<Parent, Key, Keys, Use>> | WithLongerKeys<Keys, Parent, Key, Use>
        : never
    : Invalid<`${BadIndex<Keys[number]>} is not an index`>;

/** `Keys` with its last name replaced by the longer ones that it starts, unless `Keys` itself is refused. */
type WithLongerKeys<Keys, Parent, Key, Use> = [Key, CheckWrite<Parent, Key, Keys, Use>] extends [string, never]
  ? [LongerNames<Parent, Key & string>] extends [never]
    ? never
    : readonly [...Passed<Keys, []>, LongerNames<Parent, Key & string>]
  : never;

type BadIndex<Key> = Key extends number ? (`${Key}` extends `-${string}` | `${string}.${string}` ? Key : never) : never;
