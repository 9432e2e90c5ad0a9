import type { IsOpen, Leaf } from '../data/shapes';
import type { ToNumber } from '../text/scan';

/** Whether a test passes for every value of a type, for none, or for some. */
export type Truth = 'always' | 'never' | 'maybe';

/** Whether values of two types are equal in a filter, where `undefined` is the RFC's Nothing (2.3.5.2.2). */
export type Equal<Left, Right> = unknown extends Left | Right ? 'maybe' : EqualPlain<Plain<Left>, Plain<Right>>;

type EqualPlain<Left, Right> = [Left & Right] extends [never]
  ? 'never'
  : IsOneValue<Left | Right> extends true
    ? 'always'
    : 'maybe';

/** Whether one value can be less than the other: only two numbers or two strings can. */
export type Less<Left, Right> = unknown extends Left | Right
  ? 'maybe'
  : [Ordered<Plain<Left>> & Ordered<Plain<Right>>] extends [never]
    ? 'never'
    : 'maybe';

type Ordered<Value> = Value extends string ? string : Value extends number ? number : never;

/** A type as a comparison sees it: without enums and brands, a `bigint` as a number, and all objects alike. */
export type Plain<Value> = Value extends string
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
      : Value extends null | undefined
        ? Value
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
