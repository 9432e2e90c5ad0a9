import type { Anything, IsOpen, Leaf, List, Present } from './shapes';

/**
 * `P` while it depends on a type parameter, so that such a path is taken unchecked; otherwise `never`. The compiler
 * judges an unresolved conditional by its constraint, in which `Known` is `unknown`.
 */
export type IfGeneric<P> = ([P] extends [infer Known] ? (unknown extends Known ? [P] : [never]) : never)[0];

// The compiler leaves a conditional open while it tests a type parameter, and an open type refuses every argument.
// The types below answer at once all the same: their test always passes, and they read what `infer` found on the way.
// Each waits only for `Gate`. Pass a type parameter of your own that is known at the call, such as the path, or the
// answer would be settled where your type is declared.

/** Whether `Value` itself is open: a type parameter, `Partial<T>`, `T | undefined` or a type computed from one. */
export type IsGeneric<Value, Gate> = [Gate, Settled<[Value] extends [unknown] ? Settled<true> : never>] extends [
  unknown,
  Settled<Settled<infer Answer>> | Anything,
]
  ? Anything extends Answer
    ? true
    : false
  : never;

/** A box that is never generic itself, whatever it holds. */
export interface Settled<out Value> {
  settled: Value;
}

/** `Value`, or its constraint if it is generic: `Row | undefined` for `T | undefined`. Its members may be generic. */
export type ByConstraint<Value, Gate> = IsGeneric<Value, Gate> extends true ? Constraint<Value, Gate> : Value;

/** Whether `Value` is assignable to `Wanted`, judged as an assignment is: by the constraints of type parameters. */
export type Fits<Value, Wanted, Gate> = [Gate, Settled<Marked<Value>>] extends [
  unknown,
  Settled<infer Found extends Settled<Wanted>> | Anything,
]
  ? 'marked' extends keyof Found // What does not fit is replaced by the constraint of `Found`.
    ? true
    : false
  : never;

interface Marked<out Value> extends Settled<Value> {
  marked: true;
}

/** `Value` without `undefined`. For `T | undefined` it is `T`, where `Exclude` would stay open. */
export type WithoutUndefined<Value, Gate> =
  IsGeneric<Value, Gate> extends true
    ? [Gate, Settled<Value>] extends [unknown, Settled<infer Others | undefined> | Anything]
      ? Others
      : never
    : Present<Value>;

/** A view of `Value` with constraints in place of type parameters at every depth. Members are computed on demand. */
export type DeepByConstraint<Value, Gate> = EachByConstraint<ByConstraint<Value, Gate>, Gate>;

type EachByConstraint<Arm, Gate> = Anything extends Arm
  ? Arm
  : Arm extends Leaf
    ? Arm
    : Arm extends List
      ? Arm[number][] extends Arm
        ? Arm extends unknown[] // A mapped array is computed at once, and so would never end for JSON.
          ? DeepByConstraint<Arm[number], Gate>[]
          : readonly DeepByConstraint<Arm[number], Gate>[]
        : { [Key in keyof Arm]: DeepByConstraint<Arm[Key], Gate> }
      : { [Key in keyof Arm]: DeepByConstraint<Arm[Key], Gate> };

// `infer` ignores constraints, except while it works backwards through a mapped type.
type Constraint<Value, Gate> = [Gate, { value: SettleArms<Value> }] extends [
  unknown,
  SettleMembers<infer Found> | Anything,
]
  ? Found['value' & keyof Found]
  : never;

type SettleMembers<Members> = { [Key in keyof Members]: Settled<Members[Key]> };

// `Known` is the constraint, or `unknown` where the compiler has none, as for `Partial<T>`.
type SettleArms<Arm> = Arm extends infer Known
  ? Settled<Anything extends Known ? (0 extends 1 & Known ? Known : VisibleMembers<Arm, Known>) : Known>
  : never;

/** The members that `Arm` has whatever its type parameters are; `unknown` if there are none. */
type VisibleMembers<Arm, Gate> = [Gate, { value: Copy<Arm> & (() => void) }] extends [
  unknown,
  { value: CopyBack<infer Members> } | Anything,
]
  ? IsOpen<Members> extends true
    ? Fits<keyof Arm, string, Gate> extends true // `Record<Key, Value>` with a generic key.
      ? Record<string, Arm[keyof Arm]>
      : unknown
    : Members extends { length: number; slice(): infer Elements extends List } // `Readonly<T>` of an array.
      ? Readonly<Elements>
      : { [Key in keyof Members]: ByConstraint<Members[Key], Gate> }
  : never;

// Two names and the function beside `Copy` keep the compiler from a short cut, which would hand back `Arm` itself.
type Copy<Members> = { [Key in keyof Members]: Members[Key] };
type CopyBack<Members> = { [Key in keyof Members]: Members[Key] };
