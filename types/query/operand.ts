import type { Containing } from '../text/scan';
import type { Context } from './context';
import type { ParseQuery } from './parse';
import type { Select } from './select';
import type { Call, Literal, Query } from './tree';

// Without a call the functions do not matter, so checking and inference ask for the same parse.
/** The tree of the query `Text`, which may call `Functions`. */
export type ParseWithin<Text, Functions, Roots = '$'> = ParseQuery<
  Text,
  Text extends Containing<'('> ? Functions : string,
  Roots
>;

/** The type of an operand where `@` is `Current`; it includes `undefined` where the operand can be nothing. */
export type OperandValue<Current, Operand, Within extends Context> =
  Operand extends Query<infer Start, infer Segments>
    ? Select<Start extends '@' ? Current : Within['root'], Segments, Within>
    : Operand extends Literal<infer Value>
      ? Value
      : Operand extends Call<'length' | 'count', unknown>
        ? number | undefined
        : unknown;
