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
  ? Judged<Data, Spec, Functions, Options>['accepted']
  : Spec; // Never taken, but the compiler infers `Spec` from it.

/**
 * What `resolve` returns for a spec; `Options` is the type of its options.
 * @example
 * type View = Resolved<{ tags: string[] }, { first: '$.tags[0]' }>; // { first: string | undefined }
 */
export type Resolved<Data, Spec, Options = undefined> = Answer<Data, Spec, Options>['type'];

type Judged<Data, Spec, Functions, Options> = [Spec] extends [unknown]
  ? Judgement<Data, Spec, Functions, Options>
  : never;

// The compiler infers nothing from a member, where it would search every branch of a conditional on each call.
interface Judgement<in out Data, in out Spec, in out Functions, in out Options> {
  accepted: Accepted<Data, Spec, Functions, Options>;
}

// Where a type parameter leaves a verdict open, the spec is checked against the constraints, or else not at all.
type Accepted<Data, Spec, Functions, Options> =
  IsGeneric<Waiting<Checked<Data, Spec, Functions, Options>>, Spec> extends false
    ? Checked<Data, Spec, Functions, Options>
    : CheckedByConstraints<DeepByConstraint<Data, Spec>, Spec, Functions, Constrained<Options, Spec>>;

type CheckedByConstraints<Data, Spec, Functions, Options> =
  IsGeneric<Waiting<Checked<Data, Spec, Functions, Options>>, Spec> extends false
    ? Checked<Data, Spec, Functions, Options>
    : Spec;

type Checked<Data, Spec, Functions, Options> = Check<Top<Data, Options, Functions>, Spec, Remark>;

// While the exact answer waits for a type parameter, the compiler goes by the constraint of this type, in which `Known`
// is `unknown`. `Resolved` reads `type` as its outermost step, and so keeps its name in a user's declarations.
type Answer<Data, Spec, Options> = Choose<Waiting<Checked<Data, Spec, never, Options>>, Data, Spec, Options>;

type Choose<Waits, Data, Spec, Options> = [Waits] extends [infer Known]
  ? Anything extends Known
    ? Approximate<Data, Spec, Options>
    : Exact<Data, Spec, Options>
  : never;

// The members of an interface are computed only when they are asked for.
interface Exact<in out Data, in out Spec, in out Options> {
  type: Resolve<Top<Data, Options, never>, Spec>;
}

interface Approximate<in out Data, in out Spec, in out Options> {
  type: WithParameters<Resolve<Top<DeepByConstraint<Data, Spec>, Constrained<Options, Spec>, never>, Spec>, Spec, Data>;
}
