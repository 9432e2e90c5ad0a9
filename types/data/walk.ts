import type { ByConstraint, IsGeneric } from './generic';
import type { KeysAsText, Leaf, List } from './shapes';
import type { KeyStep } from './steps';

/** What every walk ends in. */
export interface WalkEnd {
  reached: boolean;
  value: unknown;
  parent: unknown;
  key: unknown;
}

/** The end of a walk: the value, and the parent and key of the last step, which are `never` at the root. */
export interface Reached<out Value, out Parent, out Key> {
  reached: true;
  value: Value;
  parent: Parent;
  key: Key;
}

/** A walk that ended at a key that `Parent` can never have, with the keys after it. */
export interface Stuck<out Parent, out Key, out Later> {
  reached: false;
  value: unknown;
  parent: Parent;
  key: Key;
  later: Later;
}

/**
 * What a walk does at a parent or key that is generic. `'wait'` leaves the walk open until its type is known, and so
 * is exact. `'constraint'` goes on through its constraint.
 */
export type AtGeneric = 'wait' | 'constraint';

/** Follows `Keys` from `Value` as the `get` of the grammar `In` does. */
export type Walk<Value, Keys, In, Mode, Parent = never, Last = never> = Keys extends readonly [
  infer Next,
  ...infer Later,
]
  ? WalkOn<Enter<Value, Mode>, Enter<Next, Mode>, Later, In, Mode>
  : Reached<Value, Parent, Last>;

// The first test only waits.
type WalkOn<Parent, Key, Later, In, Mode> = [Parent, Key] extends [unknown, unknown]
  ? Misses<Parent, StrictKey<Key, In>, In> extends false
    ? Walk<Step<Parent, StrictKey<Key, In>, In>, Later, In, Mode, Parent, StrictKey<Key, In>>
    : Stuck<Parent, Key, Later>
  : never;

type Enter<Value, Mode> = Mode extends 'wait' ? Value : ByConstraint<Value, Mode>;

// In a dotted path an index also names the member of an object, as a name made of digits does in both grammars.
type StrictKey<Key, In> = In extends 'dotted' ? (Key extends number ? `${Key}` : Key) : Key;

/** What one key reads. A dotted path also reads the length of a string. */
export type Step<Parent, Key, In> = In extends 'dotted'
  ? Key extends 'length'
    ? Parent extends string
      ? number
      : KeyStep<Parent, Key>
    : KeyStep<Parent, Key>
  : KeyStep<Parent, Key>;

/** Whether `Key` can never be found in `Parent`; `boolean` where only some keys of a union can. */
export type Misses<Parent, Key, In> = Key extends unknown
  ? IsGeneric<Step<Parent, Key, In>, Key> extends true
    ? false
    : [Step<Parent, Key, In>] extends [undefined]
      ? true extends HasEmptySlot<Parent, Key>
        ? false
        : true
      : false
  : never;

// `any`, a member declared as `undefined`, or an element of `never[]`, reads like a typo but is none.
type HasEmptySlot<Parent, Key> = 0 extends 1 & KeyStep<Parent, Key>
  ? true
  : Parent extends List
    ? Key extends number | `${bigint}`
      ? number extends Parent['length']
        ? Key extends `-${string}`
          ? false
          : true
        : `${Key}` extends keyof Parent
          ? true
          : false
      : false
    : Parent extends Leaf
      ? false
      : Key extends KeysAsText<Parent>
        ? true
        : false;
