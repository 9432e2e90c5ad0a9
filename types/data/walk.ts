import type { KeysAsText, Leaf, List } from './shapes';
import type { KeyStep } from './steps';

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
  parent: Parent;
  key: Key;
  later: Later;
}

/** Follows `Keys` from `Value` as `get` does. */
export type Walk<Value, Keys, Parent = never, Last = never> = Keys extends readonly [infer Key, ...infer Later]
  ? Misses<Value, Key> extends false
    ? Walk<KeyStep<Value, Key>, Later, Value, Key>
    : Stuck<Value, Key, Later>
  : Reached<Value, Parent, Last>;

/** Whether `Key` can never be found in `Parent`; `boolean` where only some keys of a union can. */
type Misses<Parent, Key> = Key extends unknown
  ? [KeyStep<Parent, Key>] extends [undefined]
    ? true extends HasEmptySlot<Parent, Key>
      ? false
      : true
    : false
  : never;

// `any`, a member declared as `undefined`, or an element of `never[]`, reads like a typo but is none.
type HasEmptySlot<Parent, Key> = 0 extends 1 & KeyStep<Parent, Key>
  ? true
  : Parent extends List
    ? Key extends number
      ? number extends Parent['length']
        ? true
        : `${Key}` extends keyof Parent
          ? true
          : false
      : false
    : Parent extends Leaf
      ? false
      : Key extends KeysAsText<Parent>
        ? true
        : false;
