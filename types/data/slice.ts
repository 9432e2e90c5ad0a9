import type { IsOpen, Leaf, List } from './shapes';

/** What a slice selects from `Parent`: exact for a tuple of a fixed length up to 64. */
export type SliceStep<Parent, Start, End, Step> = Parent extends List
  ? Parent[number][] extends Parent
    ? Parent[number]
    : number extends Start | End | Step
      ? Parent[number]
      : '64' extends keyof Parent
        ? Parent[number]
        : HasFixedLength<Parent> extends true
          ? At<Parent, Positions<Parent, Start, End, Step>>
          : Negated<Step> extends false
            ? Trim<Parent, Start, End>[number]
            : Parent[number]
  : Parent extends Leaf
    ? undefined
    : IsOpen<Parent> extends true
      ? unknown
      : undefined;

type HasFixedLength<Tuple extends List> = number extends Tuple['length']
  ? false
  : Tuple['length'] extends Required<Tuple>['length']
    ? true
    : false;

/** A tuple with optional or rest elements, without those that lie outside a forward slice at every length. */
type Trim<Tuple extends List, Start, End> =
  Negated<Start> extends infer Count extends number
    ? DropBack<KeepBack<Tuple, Count>, Negated<End>>
    : DropFront<Negated<End> extends false ? KeepFront<Tuple, End> : DropBack<Tuple, Negated<End>>, Start>;

// Each of these four stops at a rest element, past which no position is known. A `Count` of `false` changes nothing.
type DropFront<Tuple extends List, Count, Dropped extends unknown[] = []> = Count extends Dropped['length'] | false
  ? Tuple
  : ['0', Tuple] extends [keyof Tuple, readonly [unknown?, ...infer Rest]]
    ? DropFront<Rest, Count, [...Dropped, 0]>
    : Tuple;

type DropBack<Tuple extends List, Count, Dropped extends unknown[] = []> = Count extends Dropped['length'] | false
  ? Tuple
  : Tuple extends readonly [...infer Front, unknown]
    ? DropBack<Front, Count, [...Dropped, 0]>
    : Tuple;

type KeepFront<Tuple extends List, Count, Kept extends unknown[] = []> = Count extends Kept['length']
  ? Kept
  : ['0', Tuple] extends [keyof Tuple, readonly [unknown?, ...infer Rest]]
    ? KeepFront<Rest, Count, [...Kept, Tuple[0]]>
    : [...Kept, ...Tuple];

type KeepBack<Tuple extends List, Count, Kept extends unknown[] = []> = Count extends Kept['length']
  ? Kept
  : Tuple extends readonly [...infer Front, infer Last]
    ? KeepBack<Front, Count, [Last, ...Kept]>
    : [...Tuple, ...Kept];

type At<Tuple, Position> = Position extends keyof Tuple ? Tuple[Position] : never;

// RFC 9535 2.3.4.2.2. A backward slice is a forward one over the reversed tuple.
type Positions<Tuple extends List, Start, End, Step> = Step extends 0
  ? never
  : Negated<Step> extends infer Stride extends number
    ? Between<Reverse<KeysInOrder<Tuple>>, Start, End, Stride, true>
    : Between<KeysInOrder<Tuple>, Start, End, Step extends number ? Step : 1, false>;

type KeysInOrder<Tuple extends List> = { -readonly [Key in keyof Tuple]: Key };

type Reverse<Keys, Done extends unknown[] = []> = Keys extends [infer First, ...infer Rest]
  ? Reverse<Rest, [First, ...Done]>
  : Done;

/** The magnitude of a negative number; `false` for anything else. */
type Negated<Bound> = Bound extends number
  ? `${Bound}` extends `-${infer Magnitude extends number}`
    ? Magnitude
    : false
  : false;

type Between<Keys, Start, End, Stride, Backward> = Exclude<
  EveryNth<Start extends number ? From<Keys, Start, Backward> : Keys, Stride>,
  End extends number ? EveryNth<From<Keys, End, Backward>, 1> : never
>;

/** The keys from a bound on, in the direction of the slice. */
type From<Keys, Bound, Backward> =
  Negated<Bound> extends infer Magnitude extends number
    ? Backward extends true
      ? Drop<[never, ...Extract<Keys, unknown[]>], Magnitude>
      : Reverse<Take<Reverse<Keys>, Magnitude>>
    : Backward extends true
      ? Reverse<Take<Reverse<Keys>, Bound, true>>
      : Drop<Keys, Bound>;

type Drop<Keys, Count, Dropped extends unknown[] = []> = Dropped['length'] extends Count
  ? Keys
  : Keys extends [unknown, ...infer Rest]
    ? Drop<Rest, Count, [...Dropped, 0]>
    : [];

type Take<Keys, Count, OneMore = false, Done extends unknown[] = []> = Keys extends [infer First, ...infer Rest]
  ? Done['length'] extends Count
    ? OneMore extends true
      ? [...Done, First]
      : Done
    : Take<Rest, Count, OneMore, [...Done, First]>
  : Done;

type EveryNth<Keys, Stride, Found = never> = Keys extends [infer First, ...unknown[]]
  ? EveryNth<Drop<Keys, Stride>, Stride, Found | First>
  : Found;
