// How a spec reads the options of a call. They are `undefined` where there are none, and `unknown` where any may be.
import type { DeepByConstraint, IsGeneric } from '../data/generic';
import type { Anything } from '../data/shapes';

/** The variables of `Options`, for a `Context`. Unlike a query's, they keep their type parameters: they can be results. */
export type VariablesOf<Options> = Anything extends Options
  ? unknown
  : Options extends undefined
    ? NoVariables
    : 'variables' extends keyof Options
      ? Listed<Options['variables']>
      : OrOpen<Options, NoVariables>;

type NoVariables = Record<never, never>;

type Listed<Variables> = Variables extends object
  ? OrOpen<Variables, Variables>
  : Variables extends undefined
    ? NoVariables
    : unknown;

// A type without members of its own, such as `object`, may hold any.
type OrOpen<Holder, Known> = [keyof Holder] extends [never] ? unknown : Known;

/** The user's functions in `Options`, for the parser, or else `Names`. */
export type FunctionsOf<Options, Names> = 0 extends 1 & Options
  ? string
  : 'functions' extends keyof (Options & {})
    ? OrNames<Exclude<(Options & {})['functions'], undefined>, Names>
    : Names;

type OrNames<Functions, Names> = [keyof Functions] extends [never]
  ? Names
  : [Functions] extends [never]
    ? Names
    : Functions;

/** The option `omitUndefined`; `boolean` where it may be on or off. */
export type OmitsOf<Options> = Options extends undefined
  ? false
  : 0 extends 1 & Options
    ? false
    : 'omitUndefined' extends keyof Options
      ? IsOn<Options['omitUndefined']>
      : false;

type IsOn<Flag> = Anything extends Flag ? boolean : Flag extends true ? true : false;

/**
 * The options that a result is typed with, for a spec that is checked with `Options` in a call that has `Passed`. The
 * two differ for a caller's own `ValidSpec`. Options that change nothing give a plain `Resolved<Data, Spec>`.
 */
export type Relevant<Options, Passed, Gate> =
  IsGeneric<Options | Passed, Gate> extends true
    ? Options
    : Anything extends Options
      ? [OmitsOf<Passed>] extends [false]
        ? undefined
        : { omitUndefined: OmitsOf<Passed> }
      : [keyof (Options & {}) & ('variables' | 'functions' | 'omitUndefined')] extends [never]
        ? undefined
        : [Options] extends [undefined]
          ? undefined
          : Options;

/** `Options` with other variables. */
type WithVariables<Options, Variables> = Variables extends unknown
  ? { variables: Variables; functions: FunctionsOf<Options, unknown>; omitUndefined: OmitsOf<Options> }
  : never;

/** The options of a spec that is compiled with `Passed`, to whose variables a call may add any others. */
export type AndMore<Passed> = Anything extends Passed
  ? Passed
  : Passed extends undefined
    ? unknown
    : WithVariables<Passed, Opened<VariablesOf<Passed>>>;

/** `Variables` and any others. The condition keeps this name out of a user's declarations. */
export type Opened<Variables> = Variables extends unknown ? Variables & Record<string, unknown> : never;

/** `Options` with the variables `Later` of one call, which are `never` if it gives none. */
export type LaterOptions<Options, Later> = [Later] extends [never]
  ? Options
  : Anything extends Listed<Later>
    ? Options extends undefined
      ? Options
      : WithVariables<Options, unknown>
    : WithVariables<Options, Overridden<VariablesOf<Options>, Later>>;

/** The variables `Earlier`, with those of `Later` in place of their namesakes. */
export type Overridden<Earlier, Later> = Anything extends Earlier
  ? Later & Record<string, unknown>
  : Later & { [Name in keyof Earlier as Exclude<Name, keyof Later>]: Earlier[Name] };

/** `Options` with constraints in place of its type parameters. One may bind more variables than its constraint has. */
export type Constrained<Options, Gate> = AndMore<DeepByConstraint<Options, Gate>>;
