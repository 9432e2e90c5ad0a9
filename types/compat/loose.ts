// The replaced packages give `any`, and code that compiles against that must compile against an inferred type too.
import type { IsSame, Leaf } from '../data/shapes';

/** The type that the replaced packages give their results. */
export type Loose = any; // eslint-disable-line @typescript-eslint/no-explicit-any -- See above.

type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never;

/** Whether code must check a value of this type before it can use it, which code written against `any` never did. */
type NeedsCheck<Value> = unknown extends Value
  ? true
  : [Value] extends [null | undefined]
    ? true
    : [Value] extends [string] | [number] | [boolean]
      ? false
      : true extends IsUnion<Value>
        ? true
        : false;

type LoosenDeep<Value> =
  NeedsCheck<Value> extends true
    ? Loose
    : [Value] extends [Leaf]
      ? Value
      : [Value] extends [readonly unknown[]]
        ? number extends Value['length']
          ? LoosenDeep<Value[number]>[]
          : LoosenMembers<Value>
        : LoosenMembers<Value>;

type LoosenMembers<Value> = { -readonly [Key in keyof Value]: LoosenDeep<Value[Key]> };

/**
 * `Value` with `any` for each part that would need a check: a union, an optional member, `unknown`.
 * A type without such parts keeps its name. A class with private members cannot be copied, and so is `any` as a whole.
 */
export type Loosened<Value> =
  LoosenDeep<Value> extends infer Copy
    ? IsSame<Copy, Value> extends true
      ? Value
      : [Copy] extends [Value]
        ? Copy
        : Loose
    : never;

/**
 * `unknown`, unless `Result` still depends on a type parameter. Then no argument is assignable to it, and the call
 * falls through to an overload that gives `any`.
 */
export type Settled<Result> = [Result] extends [infer _] ? unknown : never;
