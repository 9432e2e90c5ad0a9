import type { Anything, Leaf } from '../data/shapes';

// The spec is inferred as if `as const`, which would make its constants read-only in the result.
/** A constant of a spec as a result has it. */
export type Mutable<Value> = Anything extends Value
  ? Value
  : Value extends Leaf
    ? Value
    : Value extends readonly []
      ? never[]
      : Value extends readonly unknown[]
        ? number extends Value['length']
          ? Value
          : { -readonly [Key in keyof Value]: Mutable<Value[Key]> }
        : Value extends Record<string, unknown> // An object literal, but not an interface or a class.
          ? { -readonly [Key in keyof Value]: Mutable<Value[Key]> }
          : Value;
