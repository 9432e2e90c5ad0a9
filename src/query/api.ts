import type { QueryValue, ValidQuery } from '../../types/query';
import type { CompileOptionsFor, NoOptions, OptionsFor } from '../../types/query/options';
import { bindPlan } from './bind';
import type { CompiledQuery, CompileFor, Learn, OptionsWith } from './compiled-query';
import type { PathNode } from '../data/path-writer';
import { allNodes, allPaths, eachNode } from './nodes';
import { allValues, firstValue, planOf } from './plan';
import type { QueryOptions } from './run';

export type { CompiledQuery, CompileFor, QueryValue, ValidQuery };

// The type parameters after `P` are all inferred. `Passed` is the options, `Given` names their functions, and
// `Caller` tells a call without options from one with explicit type arguments. The path is checked with `Known` and
// `Options`, which follow from those unless the path is a caller's own `ValidQuery`; that then passes without a cast.

/**
 * The values that a JSONPath query (RFC 9535) matches, always as an array.
 * @example
 * query({ tides: [{ m: 1 }, { m: 4 }] }, '$.tides[?@.m > 2].m'); // [4]
 */
export function query<
  Data,
  P extends string,
  Given extends string = never,
  Known extends string = Given,
  Caller = unknown,
  const Passed = NoOptions<Caller>,
  Options = OptionsFor<P, Passed, Caller>,
>(
  this: Caller,
  data: Data,
  path: ValidQuery<Data, P, Known, Options>,
  options?: OptionsWith<Given> | Learn<Passed>,
): QueryValue<Data, P, Options>[];
export function query(data: unknown, path: string, options?: QueryOptions): unknown[] {
  return allValues(planOf(path, options?.functions), data, options);
}

/**
 * The first value that a query matches, or `undefined`; the walk stops there.
 * @example
 * first({ tides: [{ m: 1 }, { m: 4 }] }, '$..m'); // 1
 */
export function first<
  Data,
  P extends string,
  Given extends string = never,
  Known extends string = Given,
  Caller = unknown,
  const Passed = NoOptions<Caller>,
  Options = OptionsFor<P, Passed, Caller>,
>(
  this: Caller,
  data: Data,
  path: ValidQuery<Data, P, Known, Options>,
  options?: OptionsWith<Given> | Learn<Passed>,
): QueryValue<Data, P, Options> | undefined;
export function first(data: unknown, path: string, options?: QueryOptions): unknown {
  return firstValue(planOf(path, options?.functions), data, options);
}

/**
 * Whether a query matches anything; the walk stops at the first match.
 * @example
 * exists({ tides: [{ m: 1 }] }, '$.tides[?@.m > 2]'); // false
 */
export function exists<
  Data,
  P extends string,
  Given extends string = never,
  Known extends string = Given,
  Caller = unknown,
  const Passed = NoOptions<Caller>,
  Options = OptionsFor<P, Passed, Caller>,
>(
  this: Caller,
  data: Data,
  path: ValidQuery<Data, P, Known, Options>,
  options?: OptionsWith<Given> | Learn<Passed>,
): boolean;
export function exists(data: unknown, path: string, options?: QueryOptions): boolean {
  return firstValue(planOf(path, options?.functions), data, options) !== undefined;
}

/**
 * The matches of a query, each with its normalized path, its keys and its parent.
 * @example
 * nodes({ a: [7] }, '$.a[*]'); // [{ value: 7, path: "$['a'][0]", keys: ['a', 0], parent: [7] }]
 */
export function nodes<
  Data,
  P extends string,
  Given extends string = never,
  Known extends string = Given,
  Caller = unknown,
  const Passed = NoOptions<Caller>,
  Options = OptionsFor<P, Passed, Caller>,
>(
  this: Caller,
  data: Data,
  path: ValidQuery<Data, P, Known, Options>,
  options?: OptionsWith<Given> | Learn<Passed>,
): PathNode<QueryValue<Data, P, Options>>[];
export function nodes(data: unknown, path: string, options?: QueryOptions): PathNode[] {
  return allNodes(planOf(path, options?.functions), data, options);
}

/**
 * The normalized paths of the matches of a query.
 * @example
 * paths({ a: [7] }, '$.a[*]'); // ["$['a'][0]"]
 */
export function paths<
  Data,
  P extends string,
  Given extends string = never,
  Known extends string = Given,
  Caller = unknown,
  const Passed = NoOptions<Caller>,
  Options = OptionsFor<P, Passed, Caller>,
>(
  this: Caller,
  data: Data,
  path: ValidQuery<Data, P, Known, Options>,
  options?: OptionsWith<Given> | Learn<Passed>,
): string[];
export function paths(data: unknown, path: string, options?: QueryOptions): string[] {
  return allPaths(planOf(path, options?.functions), data, options);
}

/**
 * The nodes of a query, found one at a time as they are asked for.
 * @example
 * for (const { path, value } of iterate({ a: [7] }, '$.a[*]')) console.log(path, value);
 */
export function iterate<
  Data,
  P extends string,
  Given extends string = never,
  Known extends string = Given,
  Caller = unknown,
  const Passed = NoOptions<Caller>,
  Options = OptionsFor<P, Passed, Caller>,
>(
  this: Caller,
  data: Data,
  path: ValidQuery<Data, P, Known, Options>,
  options?: OptionsWith<Given> | Learn<Passed>,
): IterableIterator<PathNode<QueryValue<Data, P, Options>>>;
export function iterate(data: unknown, path: string, options?: QueryOptions): IterableIterator<PathNode> {
  return eachNode(planOf(path, options?.functions), data, options);
}

/**
 * Gives a `compile` whose queries are checked and completed against `Data`, and take only that.
 * @example
 * const titles = compile<{ books: { title: string }[] }>()('$.books[*].title');
 */
export function compile<Data>(): CompileFor<Data>;
/**
 * Parses a query once, and returns it with methods that run it on any data; `options` are their defaults.
 * @example
 * compile('$.tides[*].m').query({ tides: [{ m: 1 }] }); // [1]
 */
export function compile<
  P extends string,
  Given extends string = never,
  Known extends string = Given,
  Caller = unknown,
  const Passed = NoOptions<Caller>,
  Options = CompileOptionsFor<P, Passed, Caller>,
>(
  this: Caller,
  path: ValidQuery<unknown, P, Known, Options>,
  options?: OptionsWith<Given> | Learn<Passed>,
): CompiledQuery<P, unknown, OptionsFor<P, Passed, Caller>>;
export function compile(...given: [] | [path: string, options?: QueryOptions | undefined]): unknown {
  if (given.length === 0) return compile;
  const [path, options] = given;
  return bindPlan(planOf(path, options?.functions), options);
}
