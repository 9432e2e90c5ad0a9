import type { Anything } from '../data/shapes';
import type { Omits, Option, Overridden } from './scope';

/** The options as far as they bear on types. */
export type Chosen<Variables, Functions, Omits> = [Variables, Functions, Omits] extends [unknown, unknown, unknown]
  ? { variables: Listed<Variables>; functions: Functions; omitUndefined: Omits }
  : never;

// The type `object` may have any member, where the type of `{}` has none.
type Listed<Variables> = [keyof Variables] extends [never]
  ? string extends Variables
    ? Variables
    : unknown
  : Variables;

/** The variables of a call that gives none: none at all, unless type arguments kept the compiler from inferring them. */
export type Unbound<Inferred> = unknown extends Inferred ? unknown : Record<never, never>;

/** `Options`, or `unknown` where they change no result, so that such a result is a plain `Resolved<Data, Spec>`. */
export type Relevant<Options> = Options extends {
  variables: infer Variables;
  functions: infer Functions;
  omitUndefined: false;
}
  ? [keyof Variables | keyof Functions] extends [never]
    ? unknown
    : Options
  : Options;

/** The variables of a spec that is compiled with `Variables`, to which a call may add any others. */
export type AndMore<Variables> = [keyof Variables] extends [never] ? unknown : Variables & Record<string, unknown>;

/** `Options` with the variables `Later` of one call, which are `never` if it gives none. */
export type LaterOptions<Options, Later> = [Later] extends [never]
  ? Options
  : Relevant<{
      variables: Anything extends Listed<Later> ? unknown : Overridden<Option<Options, 'variables', unknown>, Later>;
      functions: Option<Options, 'functions', unknown>;
      omitUndefined: Omits<Options>;
    }>;
