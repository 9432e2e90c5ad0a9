// All that is known of one query on one type. Checking and inference ask for the same reading, so the work is done once.
import type { Anything, Present } from '../data/shapes';
import type { CompleteEmpty } from '../diagnostics/complete';
import type { HasMistake, Mistake, Verdict } from '../diagnostics/findings';
import type { CheckParsed, OneMistake, QueryFindings } from './analyse';
import type { BlankContext, Context, ContextOf } from './context';
import type { Missing, SplitCreated, Writable } from './input';
import type { ParseWithin } from './operand';
import type { Creates, FunctionsOf, VariablesOf, WithCall, WithVariable } from './options';
import type { Select } from './select';
import type { Query } from './tree';
import type { CheckBound } from './variables';

/** The reading of the query `P` on `Data`; `Names` are the functions that it may call if `Options` has none. */
export type Reading<Data, P, Names, Options> = ReadParsed<
  Data,
  P,
  ParseWithin<P, P extends WithCall ? FunctionsOf<Options, Names, P> : string>,
  Options
>;

type ReadParsed<Data, P, Read, Options> = Read extends { value: { segments: infer Segments }; rest: '' }
  ? P extends WithVariable
    ? ReadBound<Data, P, Segments, ContextOf<Data, VariablesOf<Options, P>>, Options>
    : ReadWhole<Data, P, Segments, BlankContext<Data>, Options>
  : Broken<Data, P, Read, Options>;

type ReadBound<Data, P, Segments, Within extends Context, Options> =
  CheckBound<Query<'$', Segments>, Within['variables'], P> extends infer Unbound
    ? [Unbound] extends [never]
      ? ReadWhole<Data, P, Segments, Within, Options>
      : Unsound<Data, P, Unbound>
    : never;

type ReadWhole<Data, P, Segments, Within extends Context, Options> =
  QueryFindings<Data, Segments, Within, '$', Matched<Segments, Creates<Options, P>>> extends infer Findings
    ? HasMistake<Findings> extends true
      ? Unsound<Data, P, Findings>
      : Sound<Data, P, Segments, Within, Findings>
    : never;

/** The segments that have to match: with `create: true`, not the names and indices at the end. */
type Matched<Segments, Creating> = Creating extends true ? SplitCreated<Segments>[0] : Segments;

// The members of an interface are computed only when they are asked for.
interface Sound<in out Data, in out P, in out Segments, in out Within extends Context, in out Findings> {
  accepted: Verdict<P, Findings>;
  value: Present<Select<Data, Segments, Within>>;
  input: Present<Writable<Data, Segments, BlankContext<Data>>>;
  missing: Missing<Data, Segments, Within>;
}

interface Unsound<in out Data, in out P, in out Findings> extends Unfollowed<Data> {
  accepted: Verdict<P, OneMistake<Findings>>;
}

interface Broken<in out Data, in out P, in out Read, in out Options> extends Unfollowed<Data> {
  accepted: P extends ''
    ? Verdict<P, Mistake<never> | CompleteEmpty<Data, '$', 'query'>>
    : CheckParsed<P, Read, never, ContextOf<Data, VariablesOf<Options, P>>>;
}

type Unfollowed<Data> = Record<'value' | 'input' | 'missing', Anything extends Data ? Data : unknown>;
