import type { IsOpen, Leaf, List } from './shapes';

/** What a slice selects from `Parent`: exact for a tuple of up to 64 elements, otherwise any of its elements. */
export type SliceStep<Parent, Start, End, Step> = Parent extends List
  ? number extends Parent['length'] | Start | End | Step
    ? Parent[number]
    : [Parent['length'], '64' extends keyof Parent ? 'long' : 'short'] extends [Required<Parent>['length'], 'short']
      ? At<Parent, Positions<Parent, Start, End, Step>>
      : Parent[number]
  : Parent extends Leaf
    ? undefined
    : IsOpen<Parent> extends true
      ? unknown
      : undefined;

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
