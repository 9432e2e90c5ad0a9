import type { IsGeneric } from '../data/generic';
import type { Anything, Leaf, List } from '../data/shapes';

// The spec is inferred as if `as const`, which would make its constants read-only in the result.
/** A constant of a spec as a result has it. A type parameter stays as it is; `Gate` is as for `IsGeneric`. */
export type Mutable<Value, Gate> = IsGeneric<Value, Gate> extends true ? Value : MutableArm<Value, Gate>;

type MutableArm<Value, Gate> = Anything extends Value
  ? Value
  : Value extends Leaf
    ? Value
    : Value extends readonly []
      ? never[]
      : Value extends List
        ? number extends Value['length']
          ? Value
          : { -readonly [Key in keyof Value]: Mutable<Value[Key], Gate> }
        : Value extends Record<string, unknown> // An object literal, but not an interface or a class.
          ? { -readonly [Key in keyof Value]: Mutable<Value[Key], Gate> }
          : Value;
