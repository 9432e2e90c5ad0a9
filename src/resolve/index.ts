import type { Resolved, ValidSpec } from '../../types/resolve';
import type { AndMore, LaterOptions, Opened, Relevant, VariablesOf } from '../../types/resolve/options';
import type { NoOptions } from '../../types/query/options';
import type { Learn, OptionsWith } from '../query/compiled-query';
import type { RunOptions } from '../query/run';
import { createResolver, type ResolverOptions, type SpecWarning } from '../spec/resolver';

export type { Resolved, ValidSpec };

/** The options of a spec, in a form from which the compiler learns the names of the functions. */
interface SpecOptionsWith<Names extends string> extends OptionsWith<Names> {
  /** Whether to leave out object members that resolve to `undefined`. */
  readonly omitUndefined?: boolean | undefined;
}

/**
 * A checked spec, as a function of any data.
 * @example
 * const toCity = compileSpec({ city: '$.owner.city' });
 * shops.map(toCity); // [{ city: 'Oslo' }]
 */
export interface CompiledSpec<Spec = unknown, Options = undefined> {
  // `map` and `flatMap` pass an index, which is ignored. `Final` lets a caller declare a plain `Resolved` as the result.
  <Data, Later = never, Final = LaterOptions<Options, Later>>(
    data: Data,
    options?: (RunOptions & { readonly variables?: Later | undefined }) | number,
  ): Resolved<Data, Spec, Final>;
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
 * `compileSpec` for specs on `Data`.
 * @example
 * const forShop: CompileSpecFor<Shop> = compileSpec<Shop>();
 */
export type CompileSpecFor<Data> = <
  const Spec,
  Given extends string = never,
  Known extends string = Given,
  Passed = unknown,
  Options = AndMore<Passed>,
>(
  spec: ValidSpec<Data, Spec, Known, Options>,
  options?: SpecOptionsWith<Given> | Learn<Passed>,
) => ResolverOf<Data, Resolved<Data, Spec, Options>, Partial<Opened<VariablesOf<Passed>>>>;

// The type parameters after `Spec` are all inferred, as those of `query` are.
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
  Caller = unknown,
  Passed = NoOptions<Caller>,
  Options = Passed,
>(
  this: Caller,
  data: Data,
  spec: ValidSpec<Data, Spec, Known, Options>,
  options?: SpecOptionsWith<Given> | Learn<Passed>,
): Resolved<Data, Spec, Relevant<Options, Passed, Known>>;
export function resolve(data: unknown, spec: unknown, options?: ResolverOptions): unknown {
  return createResolver(spec, options)(data);
}

/**
 * Returns a `compileSpec` that checks and completes a spec against `Data`, and whose result takes only `Data`.
 * @example
 * const toCity = compileSpec<Shop>()({ city: '$.owner.city' });
 */
export function compileSpec<Data>(): CompileSpecFor<Data>;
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
  Passed = unknown,
  Options = AndMore<Passed>,
>(
  spec: ValidSpec<unknown, Spec, Known, Options>,
  options?: SpecOptionsWith<Given> | Learn<Passed>,
): CompiledSpec<Spec, Relevant<Options, Passed, Known>>;
export function compileSpec(...given: [] | [spec: unknown, options?: ResolverOptions | undefined]): unknown {
  return given.length ? createResolver(...given) : compileSpec;
}
