import type { Anything, IsOpen, IsSame, Leaf } from '../data/shapes';
import type { ToNumber } from '../text/scan';

/** Whether a test passes for every value of a type, for none, or for some. */
export type Truth = 'always' | 'never' | 'maybe';

/** The `Truth` of tests joined by `&&`, from the union of theirs. */
export type All<Truths> = 'never' extends Truths ? 'never' : 'maybe' extends Truths ? 'maybe' : 'always';

/** The `Truth` of tests joined by `||`. */
export type Some<Truths> = 'always' extends Truths ? 'always' : 'maybe' extends Truths ? 'maybe' : 'never';

/** The `Truth` of a negated test. */
export interface Opposite {
  always: 'never';
  never: 'always';
  maybe: 'maybe';
}

/** Whether `strictNullChecks` is off, so that any value may be `null` or missing whatever its type. */
export type IsLoose = null extends string ? true : false;

/** The `Truth` of a comparison between values of two types. */
export type Compares<Left, Operator, Right> = Operator extends '=='
  ? Equal<Left, Right>
  : Operator extends '!='
    ? Opposite[Equal<Left, Right>]
    : Operator extends '<' | '>'
      ? Less<Left, Right>
      : LessOrEqual<Left, Right>;

// Values without an order, such as two `Date`s, still pass where they are equal.
type LessOrEqual<Left, Right> =
  Less<Left, Right> extends 'maybe' ? Some<'maybe' | Equal<Left, Right>> : Equal<Left, Right>;

/** Whether all values of a type, but for `null` and nothing, are `Date`s. */
export type IsDate<Value> = Anything extends Value
  ? false
  : [Value] extends [null | undefined]
    ? false
    : [Value] extends [Date | null | undefined]
      ? true
      : false;

/** Whether values of two types are equal in a filter, where `undefined` is the RFC's Nothing (2.3.5.2.2). */
export type Equal<Left, Right> = Anything extends Left | Right
  ? 'maybe'
  : IsLoose extends true
    ? EqualLoosely<Left, Right>
    : EqualPlain<Plain<Left>, Plain<Right>>;

// `undefined` is what an arm that lacks the member gives, and only there does the type speak of nothing.
type EqualLoosely<Left, Right> = true extends IsNull<Left> | IsNull<Right>
  ? 'maybe'
  : EqualPlain<Plain<Left>, Plain<Right>>;

type IsNull<Value> = IsSame<Value, null>;

type EqualPlain<Left, Right> = [Left & Right] extends [never]
  ? 'never'
  : IsOneValue<Left | Right> extends true
    ? 'always'
    : 'maybe';

/** Whether one value can be less than the other: only two numbers or two strings can. */
export type Less<Left, Right> = [Orderable<Left> & Orderable<Right>] extends [never] ? 'never' : 'maybe';

type Orderable<Value> = Anything extends Value ? string | number : Ordered<Plain<Value>>;

type Ordered<Value> = Value extends string ? string : Value extends number ? number : never;

/** A type as a comparison sees it: without enums and brands, a `bigint` as a number, and all objects alike. */
export type Plain<Value> = Value extends null | undefined
  ? Value
  : Value extends string
    ? Value extends object
      ? string
      : `${Value}`
    : Value extends number | bigint
      ? Value extends object
        ? number
        : ToNumber<`${Value}`>
      : Value extends boolean
        ? Value extends object
          ? boolean
          : Value
        : [Value, IsOpen<Value>] extends [Leaf, unknown] | [unknown, false]
          ? object
          : object | string | number | boolean;

type IsOneValue<Value, All = Value> = Value extends string | number | boolean | null | undefined
  ? [All] extends [Value]
    ? Record<never, never> extends Record<`${Value}`, true>
      ? false
      : true
    : false
  : false;
