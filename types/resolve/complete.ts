// What the editor offers in a spec besides the members of the data.
import type { CompleteEmpty, LongerNames, StartingWith } from '../diagnostics/complete';
import type { FunctionTable } from '../functions/table';
import type { Bare } from '../query/refine';
import type { Word } from '../query/tokens';
import type { After, Fault, Parsed } from '../text/scan';
import type { Scope } from './scope';

/** The suggestions for an empty string. */
export type Beginnings<At extends Scope> =
  | CompleteEmpty<Bare<At['within']['root']>, '$', 'query'>
  | (false extends At['key'] ? never : CompleteEmpty<Bare<At['current']>, '@', 'query'>);

/** The calls that a lone word may be the start of. */
export type FunctionNames<Text extends string, Parse> =
  Parse extends Parsed<unknown, Fault<unknown, Text>> ? `${StartingWith<keyof FunctionTable, Text>}(` : never;

/** `Text` with each longer name of `Variables` in place of a variable's name. */
export type VariableNames<
  Text,
  Variables,
  Head extends string = '',
  Found = never,
> = Text extends `${infer Start}$${infer Rest}`
  ? VariableNames<
      Rest,
      Variables,
      `${Head}${Start}$`,
      Found | Longer<Word<Rest>, Variables, `${Head}${Start}$`, After<Rest, Word<Rest>>>
    >
  : Found;

type Longer<Typed extends string, Variables, Head extends string, Rest extends string> = Typed extends ''
  ? never
  : `${Head}${LongerNames<Variables, Typed>}${Rest}`;
