import type { Present } from '../data/shapes';
import type { IfGeneric } from '../data/generic';
import type { CheckQuery, Evaluate, Selected } from './analyse';
import type { WordCharacter } from '../text/characters';
import type { Containing } from '../text/scan';

/**
 * The path parameter of `query`, for your own functions; `Functions` names the function extensions it may call.
 * @example
 * const find = <P extends string>(path: ValidQuery<Shop, P>) => query(shop, path);
 */
export type ValidQuery<Data, P extends string, Functions extends string = never> = [P] extends [unknown]
  ? (P extends unknown ? (string extends P ? P : Report<Data, P, Functions>['accepted']) : never) | IfGeneric<P>
  : P; // The last `P` is never taken, but lets the compiler infer it.

/**
 * One result of `query`.
 * @example
 * type Title = QueryValue<{ books: { title: string }[] }, '$.books[*].title'>; // string
 */
export type QueryValue<Data, P extends string> = Report<Data, P, string>['value'];

/** `QueryValue` for another dialect: `unknown` unless `P` is a query of RFC 9535 alone that can match on `Data`. */
export type QueryValueOrUnknown<Data, P extends string> =
  P extends Containing<`$${WordCharacter}`>
    ? unknown
    : Report<Data, P, never>['value'] extends infer Value
      ? [Value] extends [never]
        ? unknown
        : Value
      : never;

// The twin of `Report` in path.ts, which says why it has this form.
type Report<Arm, P, Functions, Data = Arm> = P extends unknown
  ? Arm extends infer Constraint
    ? [Data] extends [infer Known]
      ? QueryReport<unknown extends Known ? Constraint : Known, P, Functions>
      : never
    : never
  : never;

interface QueryReport<in out Data, in out P, in out Functions> {
  accepted: CheckQuery<Document<Data>, P, Functions>;
  value: Evaluate<Document<Data>, P, Functions> extends Selected<infer Value, unknown>
    ? Present<Value>
    : unknown extends Data
      ? Data
      : unknown;
}

/** The roots of a query on `Data`. */
export interface Document<out Data> {
  $: Data;
}
