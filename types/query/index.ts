import type { DeepByConstraint, IfGeneric, IsGeneric } from '../data/generic';
import type { Anything } from '../data/shapes';
import type { WordCharacter } from '../text/characters';
import type { Containing, Parsed } from '../text/scan';
import type { ParseWithin } from './operand';
import type { Outline } from './outline';
import type { Reading } from './reading';
import type { Query } from './tree';

/**
 * The path parameter of `query`, for your own functions. `Functions` names the function extensions it may call, and
 * `Options` is the type of the options, if the query is to be checked against their variables and functions.
 * @example
 * const find = <P extends string>(path: ValidQuery<Shop, P>) => query(shop, path);
 */
export type ValidQuery<Data, P extends string, Functions extends string = never, Options = unknown> = [P] extends [
  unknown,
]
  ? | (P extends unknown ? (string extends P ? P : Report<Data, P, Functions, Options>['accepted']) : never)
    | IfGeneric<P>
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
export type QueryMissing<Data, P extends string, Options> = Report<Data, P, string, Options>['missing'];

/** `QueryValue` for another dialect: `unknown` unless `P` is a query of RFC 9535 alone that can match on `Data`. */
export type QueryValueOrUnknown<Data, P extends string> =
  P extends Containing<`$${WordCharacter}`>
    ? unknown
    : Answer<Data, P, { variables: object; functions: Record<never, never> }, 'value'>['type'] extends infer Value
      ? [Value] extends [never]
        ? unknown
        : Value
      : never;

// To compare two open types, the compiler works out the variance of every alias inside them, which takes seconds. While
// `P` is open, `Text` is `unknown` to it, so it never sees the members of a report, where all the work is done.
type Report<Data, P, Names, Options> = [P] extends [infer Text]
  ? Text extends string
    ? QueryReport<Data, Text, Names, Options>
    : Record<keyof QueryReport<unknown, string, never, unknown>, Pending<Data, P, Options>>
  : never;

/** What stands in for an answer while `P` is open. It reads as `unknown`, but differs from query to query. */
type Pending<Data, P, Options> = [P] extends [never] ? Approximate<Data, P, Options, never> : unknown;

interface QueryReport<in out Data, in out P, in out Names, in out Options> {
  // Where a type parameter in the data leaves these two open, they go by the constraints.
  accepted: IsGeneric<Reading<Data, P, Names, Options>['accepted'], P> extends false
    ? Reading<Data, P, Names, Options>['accepted']
    : OrUnchecked<Reading<DeepByConstraint<Data, P>, P, Names, Options>['accepted'], P>;
  missing: IsGeneric<Reading<Data, P, Names, Options>['missing'], P> extends false
    ? Reading<Data, P, Names, Options>['missing']
    : Reading<DeepByConstraint<Data, P>, P, Names, Options>['missing'];
  value: Reading<Data, P, Names, Options>['value'] extends infer Type ? Boxed<Type> : never;
  input: Reading<Data, P, Names, Options>['input'] extends infer Type ? Boxed<Type> : never;
  // The constraints know what a filter leaves, and the outline knows the type parameters. A result is both.
  roughValue: Reading<DeepByConstraint<Data, P>, P, Names, Options>['value'] & OutlineOf<Data, P>;
  roughInput: Reading<DeepByConstraint<Data, P>, P, Names, Options>['input'] & OutlineOf<Data, P>;
}

type OrUnchecked<Verdict, P> = IsGeneric<Verdict, P> extends false ? Verdict : P;

interface Boxed<out Type> {
  type: Type;
}

type Question = 'value' | 'input';

// A public type reads `type` as its outermost step, and so keeps its name in a user's declarations while it is open.
type Answer<Data, P, Options, Asked extends Question> = P extends unknown
  ? Await<Report<Data, P, string, Options>[Asked], Data, P, Options, Asked>
  : never;

// While the exact answer waits for a type parameter, the compiler goes by the constraint of this type, in which `Known`
// is `unknown`.
type Await<Exact, Data, P, Options, Asked extends Question> = [Exact] extends [infer Known]
  ? Anything extends Known
    ? Approximate<Data, P, Options, Asked>
    : Known
  : never;

interface Approximate<in out Data, in out P, in out Options, in out Asked extends Question> {
  type: Report<Data, P, string, Options>[`rough${Capitalize<Asked>}`];
}

type OutlineOf<Data, P> =
  ParseWithin<P, string> extends Parsed<Query<'$', infer Segments>, ''> ? Outline<Data, Segments, P> : unknown;
