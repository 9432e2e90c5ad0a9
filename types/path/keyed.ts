import type { ByConstraint, Fits, IsGeneric, Settled } from '../data/generic';
import type { Anything } from '../data/shapes';
import type { Reached } from '../data/walk';
import type { UpToLast } from '../text/scan';
import type { FollowConstraints } from './follow';

/**
 * `Parent[Key]` in a box, for a path that ends in a type parameter `Key extends keyof Parent`; otherwise `false`.
 * With it `get(state, [key])` is a `State[Key]`, as `state[key]` is.
 */
export type KeyedMember<Data, P, In, Gate> =
  SplitLast<P, ByConstraint<P, Gate>, Gate> extends Split<infer Front, infer Key>
    ? IsGeneric<Key, Gate> extends false
      ? false
      : Front extends readonly [] | '$' | ''
        ? MemberOf<Data, Key, Gate>
        : FollowConstraints<Data, Front, In> extends Reached<infer Parent, unknown, unknown>
          ? MemberOf<Parent, Key, Gate>
          : false
    : false;

interface Split<out Front, out Key> {
  front: Front;
  key: Key;
}

/** The path to the parent, and the last key. `Known` is the constraint of `P`. */
type SplitLast<P, Known, Gate> = [Known] extends [string]
  ? SplitText<P, UpToLast<Known, '.'>, Gate>
  : Known extends readonly [...infer Front, unknown]
    ? Split<Front, Known[Front['length']]>
    : false;

type SplitText<P, Front extends string, Gate> = Front extends ''
  ? Split<Front, P>
  : [Gate, Settled<P>] extends [unknown, Settled<`${Front}.${infer Key}`> | Anything]
    ? Split<Front, Key>
    : never;

// An array or an index signature may lack the key, which `Parent[Key]` would not say.
type MemberOf<Parent, Key, Gate> = Fits<string, keyof Parent, Gate> | Fits<number, keyof Parent, Gate> extends false
  ? Fits<Key, keyof Parent, Gate> extends true
    ? Settled<Parent[Key & keyof Parent]>
    : false
  : false;
