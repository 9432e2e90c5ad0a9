import type { Resolved, ValidSpec } from '../../types/resolve';
import type { OptionsWith } from '../query/compiled-query';
import type { QueryOptions, RunOptions } from '../query/run';
import { createResolver } from '../spec/resolver';

export type { Resolved, ValidSpec };

/**
 * Builds a value of the spec's shape, with each query in the spec replaced by what it finds in `data`.
 * @example
 * resolve({ owner: { city: 'Oslo' }, price: 9 }, { city: '$.owner.city', prices: '$..price' });
 * // { city: 'Oslo', prices: [9] }
 */
export function resolve<Data, const Spec, Given extends string = never, Known extends string = Given>(
  data: Data,
  spec: ValidSpec<Data, Spec, Known>,
  options?: OptionsWith<Given>,
): Resolved<Data, Spec>;
export function resolve(data: unknown, spec: unknown, options?: QueryOptions): unknown {
  return createResolver(spec, options)(data);
}

/**
 * Checks a spec, reporting all its faults at once, and returns a function that resolves it against any data.
 * @example
 * const toCity = compileSpec({ city: '$.owner.city' });
 * toCity({ owner: { city: 'Oslo' } }); // { city: 'Oslo' }
 */
export function compileSpec<const Spec, Given extends string = never, Known extends string = Given>(
  spec: ValidSpec<unknown, Spec, Known>,
  options?: OptionsWith<Given>,
): <Data>(data: Data, options?: RunOptions) => Resolved<Data, Spec>;
export function compileSpec(spec: unknown, options?: QueryOptions): (data: unknown, options?: RunOptions) => unknown {
  return createResolver(spec, options);
}
