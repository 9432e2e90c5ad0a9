import type { DeepByConstraint, IfGeneric, IsGeneric } from '../data/generic';
import type { Anything, Present } from '../data/shapes';
import type { CompleteEmpty } from '../diagnostics/complete';
import type { HasMistake, Mistake, Verdict } from '../diagnostics/findings';
import type { WordCharacter } from '../text/characters';
import type { Containing, Taken } from '../text/scan';
import type { CheckParsed, QueryFindings } from './analyse';
import type { BlankContext, Context, ContextOf } from './context';
import type { Missing, SplitCreated, Writable } from './input';
import type { ParseWithin } from './operand';
import type { Creates, FunctionsOf, VariablesOf, WithCall, WithVariable } from './options';
import type { Outline } from './outline';
import type { Select } from './select';
import type { Query } from './tree';
import type { CheckBound } from './variables';

/**
 * The path parameter of `query`, for your own functions. `Functions` names the function extensions it may call, and
 * `Options` is the type of the options, if the query is to be checked against their variables and functions.
 * @example
 * const find = <P extends string>(path: ValidQuery<Shop, P>) => query(shop, path);
 */
export type ValidQuery<Data, P extends string, Functions extends string = never, Options = unknown> = [P] extends [
  unknown,
]
  ? (P extends unknown ? (string extends P ? P : Accepted<Data, P, Functions, Options>) : never) | IfGeneric<P>
  : P; // The last `P` is never taken, but lets the compiler infer it.

/**
 * One result of `query`; `Options` is the type of the options, whose variables and functions can narrow it.
 * @example
 * type Title = QueryValue<{ books: { title: string }[] }, '$.books[*].title'>; // string
 */
export type QueryValue<Data, P extends string, Options = unknown> = Answer<Data, P, Options, 'value'>['type'];

/** What the callback of `update` may return, besides a `QueryValue`. */
export type QueryInput<Data, P extends string, Options> = Answer<Data, P, Options, 'input'>['type'];

/** `undefined` if the callback of `update` can be given that under `create: true`. */
export type QueryMissing<Data, P extends string, Options> =
  IsGeneric<Follow<Data, P, Options, 'missing'>, P> extends true
    ? ByConstraints<Data, P, Options, 'missing'>
    : Follow<Data, P, Options, 'missing'>;

/** `QueryValue` for another dialect: `unknown` unless `P` is a query of RFC 9535 alone that can match on `Data`. */
export type QueryValueOrUnknown<Data, P extends string> =
  P extends Containing<`$${WordCharacter}`>
    ? unknown
    : Answer<Data, P, { variables: object; functions: Record<never, never> }, 'value'>['type'] extends infer Value
      ? [Value] extends [never]
        ? unknown
        : Value
      : never;

// Where a type parameter in the data leaves the verdict open, the query is checked against the constraints.
type Accepted<Data, P, Functions, Options> =
  IsGeneric<Check<Data, P, Functions, Options>, P> extends false
    ? Check<Data, P, Functions, Options>
    : IsGeneric<Check<DeepByConstraint<Data, P>, P, Functions, Options>, P> extends false
      ? Check<DeepByConstraint<Data, P>, P, Functions, Options>
      : P;

type Check<Data, P, Functions, Options> = Read<Data, P, Parse<P, Functions, Options>, Options>['accepted'];

// Checking and inference ask for the same reading, so that the compiler does its work once.
type Read<Data, P, Parsed, Options> = Parsed extends { value: Query<'$', unknown>; rest: '' }
  ? Whole<Data, P, Parsed['value']['segments'], ContextFor<Data, P, Options>, Creates<Options, P>>
  : Broken<Data, P, Parsed, Options>;

type Whole<Data, P, Segments, Within extends Context, Creating> = Judged<
  Data,
  P,
  Segments,
  Within,
  FindingsOn<Data, Segments, Within, Creating>
>;

type Judged<Data, P, Segments, Within extends Context, Findings> =
  HasMistake<Findings> extends true ? Unsound<Data, P, Findings> : Sound<Data, P, Segments, Within, Findings>;

// The members of an interface are computed only when they are asked for.
interface Sound<in out Data, in out P, in out Segments, in out Within extends Context, in out Findings> {
  accepted: Verdict<P, Findings>;
  value: Present<Select<Data, Segments, Within>>;
  input: Present<Writable<Data, Segments, BlankContext<Data>>>;
  missing: Missing<Data, Segments, Within>;
}

interface Unsound<in out Data, in out P, in out Findings> extends Unfollowed<Data> {
  accepted: Verdict<P, Findings>;
}

interface Broken<in out Data, in out P, in out Parsed, in out Options> extends Unfollowed<Data> {
  accepted: P extends ''
    ? Verdict<P, Mistake<never> | CompleteEmpty<Data, '$', 'query'>>
    : CheckParsed<P, Parsed, never, ContextOf<Data, VariablesOf<Options, P>>>;
}

type Unfollowed<Data> = Record<Question, Anything extends Data ? Data : unknown>;

type Parse<P, Functions, Options> = ParseWithin<P, P extends WithCall ? FunctionsOf<Options, Functions, P> : string>;

// Most queries refer to nothing but `@`. They all get one context, which costs the compiler nothing to pass on.
type ContextFor<Data, P, Options> = P extends WithVariable
  ? ContextOf<Data, VariablesOf<Options, P>>
  : BlankContext<Data>;

type FindingsOn<Data, Segments, Within extends Context, Creating> =
  | QueryFindings<Data, Segments, Within, '$', Creating extends true ? SplitCreated<Segments>[0] : Segments>
  | CheckBound<Query<'$', Segments>, Within['variables']>;

// While the exact answer waits for a type parameter, the compiler goes by the constraint of this type, in which `Known`
// is `unknown`. A public type reads `type` as its outermost step, and so keeps its name in a user's declarations.
type Answer<Data, P, Options, Asked extends Question> = P extends unknown
  ? [Exact<Data, P, Options, Asked>] extends [infer Known]
    ? Anything extends Known
      ? Approximate<Data, P, Options, Asked>
      : Known
    : never
  : never;

type Question = 'value' | 'input' | 'missing';

type Exact<Data, P, Options, Asked extends Question> =
  Follow<Data, P, Options, Asked> extends infer Type ? Boxed<Type> : never;

interface Boxed<out Type> {
  type: Type;
}

type Follow<Data, P, Options, Asked extends Question> = Read<Data, P, Parse<P, string, Options>, Options>[Asked];

// The outline knows the type parameters, and the constraints know what a filter leaves. A result is both.
interface Approximate<in out Data, in out P, in out Options, in out Asked extends Question> {
  type: ByConstraints<Data, P, Options, Asked> & OutlineOf<Data, P>;
}

type ByConstraints<Data, P, Options, Asked extends Question> = Follow<DeepByConstraint<Data, P>, P, Options, Asked>;

type OutlineOf<Data, P> =
  ParseWithin<P, string> extends Taken<Query<'$', infer Segments>, ''> ? Outline<Data, Segments, P> : unknown;
