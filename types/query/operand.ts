import type { List, Present } from '../data/shapes';
import type { CallResult } from '../functions/call';
import type { KindOf } from '../functions/lookup';
import type { Containing } from '../text/scan';
import type { Context } from './context';
import type { ParseQuery } from './parse';
import type { Bare } from './refine';
import type { IsSingular, Select } from './select';
import type { Call, Literal, Query, Unread, Variable } from './tree';

// Without a call the functions do not matter, so checking and inference ask for the same parse.
/** The tree of the query `Text`, which may call `Functions`. */
export type ParseWithin<Text, Functions, Roots = '$'> = ParseQuery<
  Text,
  Text extends Containing<'('> ? Functions : string,
  Roots
>;

/**
 * The type of an expression where `@` is `Current` and `key(@)` is `Key`. It includes `undefined` where the expression
 * can be nothing. For one that gives several nodes, it is the type of one of them.
 */
export type OperandValue<Current, Operand, Within extends Context, Key = string | number> =
  Operand extends Query<infer Start, infer Segments>
    ? Select<StartOf<Current, Start, Within>, Segments, Within>
    : Operand extends Literal<infer Value>
      ? Value
      : Operand extends Call<infer Name, infer Values extends List>
        ? CallResult<Name, ArgumentTypes<Current, Name, Values, Within, Key>, Key>
        : Operand extends Variable<infer Name>
          ? Bare<StartOf<Current, Name, Within>>
          : Operand extends Unread
            ? unknown
            : boolean;

/** The type of `@`, `$` or a variable such as `$order`; `unknown` for a variable that is not listed. */
export type StartOf<Current, Start, Within extends Context> = Start extends '@'
  ? Current
  : Start extends '$'
    ? Within['root']
    : Start extends `$${infer Name extends keyof Within['variables'] & string}`
      ? Within['variables'][Name]
      : unknown;

/** Whether an expression gives several nodes rather than one value. */
export type IsPlural<Operand> =
  Operand extends Query<unknown, infer Segments>
    ? IsSingular<Segments> extends true
      ? false
      : true
    : Operand extends Call<infer Name, unknown>
      ? [KindOf<Name>] extends ['nodes']
        ? true
        : false
      : false;

/** The types of the arguments `Values` of the function `Name`, with an array for each that gives nodes. */
export type ArgumentTypes<Current, Name, Values extends List, Within extends Context, Key = string | number> = {
  [Index in keyof Values]: Argument<OperandValue<Current, Values[Index], Within, Key>, IsPlural<Values[Index]>, Name>;
};

// `value` takes nodes, so the array that a singular query finds is one node to it, and not a list of them.
type Argument<Value, Plural, Name> = Plural extends true ? Present<Value>[] : Name extends 'value' ? [Value] : Value;
