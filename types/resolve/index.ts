import type { Check } from './check';
import type { Remark } from './forms';
import type { Resolve } from './result';
import type { Top } from './scope';

/**
 * The spec parameter of `resolve`, for your own functions; `Functions` names the function extensions it may call,
 * and `Options` is the type of the options that it is resolved with.
 * @example
 * const view = <const S>(spec: ValidSpec<Shop, S>) => resolve(shop, spec);
 */
export type ValidSpec<Data, Spec, Functions extends string = never, Options = unknown> = [Spec] extends [unknown]
  ? Report<Data, Spec, Functions, Options>['accepted']
  : Spec; // Never taken, but the compiler infers `Spec` from it.

/**
 * What `resolve` returns for a spec; `Options` is the type of its options.
 * @example
 * type View = Resolved<{ tags: string[] }, { first: '$.tags[0]' }>; // { first: string | undefined }
 */
export type Resolved<Data, Spec, Options = unknown> = Report<Data, Spec, never, Options>['value'];

// The twin of `Report` in path.ts, which says why it has this form.
type Report<Arm, Spec, Functions, Options, Data = Arm> = Arm extends infer Constraint
  ? [Data] extends [infer Known]
    ? SpecReport<unknown extends Known ? Constraint : Known, Spec, Functions, Options>
    : never
  : never;

interface SpecReport<in out Data, in out Spec, in out Functions, in out Options> {
  accepted: Check<Top<Data, Options, Functions, Functions>, Spec, Remark>;
  value: Resolve<Top<Data, Options, Functions, string>, Spec>;
}
