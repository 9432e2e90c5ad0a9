// What the compiler learns from the options of a call, and how a query reads that.
import type { ByConstraint, DeepByConstraint, IsGeneric } from '../data/generic';
import type { Anything } from '../data/shapes';
import type { Containing } from '../text/scan';
import type { IsNever } from './never';

/**
 * The options of a call in which none were found. `Caller` is its `this`, which is inferred in every call but one with
 * explicit type arguments. There nothing is inferred, so the options may be any.
 */
export type NoOptions<Caller> = Anything extends Caller ? unknown : undefined;

/** The options that the query `P` is checked and typed with; `unknown` where they make no difference to it. */
export type OptionsFor<P, Passed, Caller> =
  IsGeneric<P, Caller> extends true
    ? unknown
    : [Extract<P, WithVariable | WithCall>] extends [never]
      ? unknown
      : Passed;

/** `OptionsFor` of `update` and `updateIn`, for which `create` always makes a difference. */
export type WriteOptionsFor<P, Passed, Caller> =
  Creates<Passed, Caller> extends true ? Passed : OptionsFor<P, Passed, Caller>;

/** The options that a query is checked with when it is compiled: any variable may still be bound, or bound anew. */
export type CompileOptionsFor<P, Passed, Caller> =
  Anything extends OptionsFor<P, Passed, Caller> ? unknown : [Passed, unknown];

/** A query that may use a variable, or the root in a filter. */
export type WithVariable = `$${Containing<'$'>}`;

/** A query that may call a function. */
export type WithCall = Containing<'('>;

// Below, a pair of options is the defaults of a compiled query and the options of one of its calls. `Gate` is as for
// `IsGeneric`. No result is taken from an option, so a type parameter in one is read as its constraint.

/** The variables of `Options`, for a `Context`. */
export type VariablesOf<Options, Gate> = IsGeneric<Options, Gate> extends true ? unknown : EachVariables<Options, Gate>;

type EachVariables<Options, Gate> = Anything extends Options
  ? unknown
  : Options extends undefined
    ? None
    : Options extends [infer Defaults, infer Call]
      ? Merged<VariablesOf<Defaults, Gate>, VariablesOf<Call, Gate>>
      : 'variables' extends keyof Options
        ? OpenIfGeneric<Options['variables'], Gate>
        : OrOpen<Options, None>;

type None = Record<string, never>;

// A type parameter may bind more names than its constraint.
type OpenIfGeneric<Variables, Gate> =
  IsGeneric<Variables, Gate> extends true
    ? Listed<DeepByConstraint<Variables, Gate>> & Record<string, unknown>
    : Listed<DeepByConstraint<Variables, Gate>>;

type Listed<Variables> = Anything extends Variables
  ? unknown
  : Variables extends undefined
    ? None
    : OrOpen<Variables, Variables>;

/** `Known`, unless `Holder` has no members of its own, as `object` has not, and so may have any. */
type OrOpen<Holder, Known> = [keyof Holder] extends [keyof typeof Object.prototype] ? unknown : Known;

type Merged<Defaults, Call> = Anything extends Call
  ? unknown
  : IsNone<Call> extends true
    ? Defaults
    : Anything extends Defaults
      ? Call & Record<string, unknown>
      : IsNone<Defaults> extends true
        ? Call
        : string extends keyof Defaults | keyof Call
          ? unknown
          : { [Name in keyof Defaults | keyof Call]: Overridden<Defaults, Call, Name> };

type IsNone<Variables> = string extends keyof Variables ? IsNever<Variables[keyof Variables]> : false;

type Overridden<Defaults, Call, Name> = Name extends keyof Call
  ? Call[Name] | (undefined extends Call[Name] ? Defaults[Name & keyof Defaults] : never)
  : Defaults[Name & keyof Defaults];

/** The functions of `Options`, for the parser, or else `Names`. */
export type FunctionsOf<Options, Names, Gate> = EachFunctions<ByConstraint<Options, Gate>, Names, Gate>;

type EachFunctions<Options, Names, Gate> = 0 extends 1 & Options
  ? string
  : 'functions' extends keyof Options
    ? OrNames<DeepByConstraint<Options['functions'], Gate>, Names>
    : '0' extends keyof Options
      ? FunctionsOf<Options['0'], Names, Gate>
      : Names;

type OrNames<Functions, Names> = Anything extends Functions
  ? Names
  : [Functions] extends [undefined]
    ? Names
    : Exclude<Functions, undefined>;

/** Whether the option `create` may be on. Options of the type `any` say nothing. */
export type Creates<Options, Gate> = true extends EachCreates<ByConstraint<Options, Gate>, Gate> ? true : false;

type EachCreates<Options, Gate> = Anything extends Options
  ? false
  : Options extends unknown
    ? 'create' extends keyof Options
      ? ByConstraint<Options['create'], Gate>
      : false
    : never;
