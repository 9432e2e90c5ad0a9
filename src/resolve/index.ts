import type { Resolved, ValidSpec } from '../../types/resolve';
import type { AndMore, Chosen, LaterOptions, Relevant, Unbound } from '../../types/resolve/options';
import type { OptionsWith } from '../query/compiled-query';
import type { RunOptions } from '../query/run';
import { createResolver, type ResolverOptions, type SpecWarning } from '../spec/resolver';

export type { Resolved, ValidSpec };

/** The options of a spec, in a form from which the compiler learns what they hold. */
type SpecOptionsWith<Given extends string, Variables, Functions, Omits> = OptionsWith<Given> & {
  readonly variables?: Variables | undefined;
  readonly functions?: { readonly [Name in keyof Functions]: Functions[Name] } | undefined;
  /** Whether to leave out object members that resolve to `undefined`. */
  readonly omitUndefined?: Omits | undefined;
};

/**
 * A checked spec, as a function of any data.
 * @example
 * const toCity = compileSpec({ city: '$.owner.city' });
 * shops.map(toCity); // [{ city: 'Oslo' }]
 */
export interface CompiledSpec<Spec = unknown, Options = unknown> {
  // `map` and `flatMap` pass an index, which is ignored.
  <Data, Later = never>(
    data: Data,
    options?: (RunOptions & { readonly variables?: Later | undefined }) | number,
  ): Resolved<Data, Spec, LaterOptions<Options, Later>>;
  /** The parts of the spec that can never match. */
  readonly warnings: readonly SpecWarning[];
}

// Not exported, so that the compiler writes it out in a user's declarations.
type ResolverOf<Data, Result, Variables> = {
  (data: Data, options?: (RunOptions & { readonly variables?: Variables | undefined }) | number): Result;
  /** The parts of the spec that can never match. */
  readonly warnings: readonly SpecWarning[];
};

/**
 * Builds a value of the spec's shape, with each expression in the spec replaced by what it gives for `data`.
 * @example
 * resolve({ owner: { city: 'Oslo' }, price: 9 }, { city: 'upper($.owner.city)', prices: '$..price' });
 * // { city: 'OSLO', prices: [9] }
 */
export function resolve<
  Data,
  const Spec,
  Given extends string = never,
  Known extends string = Given,
  Inferred = unknown,
  Variables = Unbound<Inferred>,
  Functions = Record<Given, unknown>,
  Omits extends boolean = false,
  Options = Chosen<Variables, Functions, Omits>,
>(
  this: Inferred,
  data: Data,
  spec: ValidSpec<Data, Spec, Known, Options>,
  options?: SpecOptionsWith<Given, Variables, Functions, Omits>,
): Resolved<Data, Spec, Relevant<Options>>;
export function resolve(data: unknown, spec: unknown, options?: ResolverOptions): unknown {
  return createResolver(spec, options)(data);
}

/**
 * Returns a `compileSpec` that checks and completes a spec against `Data`, and whose result takes only `Data`.
 * @example
 * const toCity = compileSpec<Shop>()({ city: '$.owner.city' });
 */
export function compileSpec<Data>(): <
  const Spec,
  Given extends string = never,
  Known extends string = Given,
  Variables = unknown,
  Functions = Record<Given, unknown>,
  Omits extends boolean = false,
  Options = Chosen<AndMore<Variables>, Functions, Omits>,
>(
  spec: ValidSpec<Data, Spec, Known, Options>,
  options?: SpecOptionsWith<Given, Variables, Functions, Omits>,
) => ResolverOf<Data, Resolved<Data, Spec, Relevant<Options>>, Partial<AndMore<Variables>>>;
/**
 * Checks a spec, reporting all its faults at once, and returns a function that resolves it against any data.
 * @example
 * const toCity = compileSpec({ city: '$.owner.city' });
 * toCity({ owner: { city: 'Oslo' } }); // { city: 'Oslo' }
 */
export function compileSpec<
  const Spec,
  Given extends string = never,
  Known extends string = Given,
  Variables = unknown,
  Functions = Record<Given, unknown>,
  Omits extends boolean = false,
  Options = Chosen<AndMore<Variables>, Functions, Omits>,
>(
  spec: ValidSpec<unknown, Spec, Known, Options>,
  options?: SpecOptionsWith<Given, Variables, Functions, Omits>,
): CompiledSpec<Spec, Relevant<Options>>;
export function compileSpec(...given: [] | [spec: unknown, options?: ResolverOptions | undefined]): unknown {
  return given.length ? createResolver(...given) : compileSpec;
}
