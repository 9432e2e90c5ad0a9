import type { DeepByConstraint, IsGeneric } from '../data/generic';
import type { Anything } from '../data/shapes';
import type { Check } from './check';
import type { Remark } from './forms';
import type { Waiting, WithParameters } from './generic';
import type { Constrained } from './options';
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
export type Resolved<Data, Spec, Options = undefined> = Answer<
  Report<Data, Spec, never, Options>['waiting'],
  Data,
  Spec,
  Options
>['type'];

// To compare two open types, the compiler works out the variance of every alias inside them, which takes seconds. While
// `Spec` is open, `Known` is `unknown` to it, so it never sees the members of a report, where all the work is done.
type Report<Data, Spec, Functions, Options> = [IsKnown<Spec>] extends [infer Known]
  ? Known extends true
    ? SpecReport<Data, Spec, Functions, Options>
    : Record<'accepted' | 'waiting' | 'exact' | 'rough', unknown>
  : never;

type IsKnown<Spec> = [Spec] extends [unknown] ? true : never;

// The members of an interface are computed only when they are asked for.
interface SpecReport<in out Data, in out Spec, in out Functions, in out Options> {
  // Where a type parameter leaves a verdict open, the spec is checked against the constraints, or else not at all.
  accepted: IsGeneric<Waiting<Checked<Data, Spec, Functions, Options>>, Spec> extends false
    ? Checked<Data, Spec, Functions, Options>
    : OrUnchecked<Checked<DeepByConstraint<Data, Spec>, Spec, Functions, Constrained<Options, Spec>>, Spec>;
  waiting: Waiting<Checked<Data, Spec, Functions, Options>>;
  exact: Resolve<Top<Data, Options, Functions>, Spec>;
  rough: WithParameters<
    Resolve<Top<DeepByConstraint<Data, Spec>, Constrained<Options, Spec>, Functions>, Spec>,
    Spec,
    Data
  >;
}

type Checked<Data, Spec, Functions, Options> = Check<Top<Data, Options, Functions>, Spec, Remark>;

type OrUnchecked<Verdict, Spec> = IsGeneric<Waiting<Verdict>, Spec> extends false ? Verdict : Spec;

// While the exact answer waits for a type parameter, the compiler goes by the constraint of this type, in which `Known`
// is `unknown`. `Resolved` reads `type` as its outermost step, and so keeps its name in a user's declarations.
type Answer<Waits, Data, Spec, Options> = [Waits] extends [infer Known]
  ? Anything extends Known
    ? Member<Data, Spec, Options, 'rough'>
    : Member<Data, Spec, Options, 'exact'>
  : never;

interface Member<in out Data, in out Spec, in out Options, in out Name extends 'exact' | 'rough'> {
  type: Report<Data, Spec, never, Options>[Name];
}
