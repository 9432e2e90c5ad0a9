import type { QueryInput, QueryMissing, QueryValue, ValidQuery } from '../../types/query';
import type { Creates, NoOptions, OptionsFor, WriteOptionsFor } from '../../types/query/options';
import type { Learn, OptionsWith } from '../query/compiled-query';
import type { PathNode } from '../data/path-writer';
import type { QueryOptions } from '../query/run';
import { removeFromCopy, updateCopy } from './copying';
import { removeInPlace, updateInPlace } from './in-place';
import { findUpdateTargets, type PlainUpdateOptions } from './options';
import { findTargets } from './targets';
import { bindUpdater } from './updater';

// The type parameters are those of `query`, where they are explained.

interface UpdateOptionsWith<Names extends string> extends OptionsWith<Names> {
  /** Creates the names and indices at the end of the query where they are missing; the callback gets `undefined` there. */
  readonly create?: boolean | undefined;
}

// The compiler resolves a conditional type before it reads the callback, which keeps a returned literal from widening.
type Updater<Data, P extends string, Options, Creating> = [P] extends [unknown]
  ? Callback<
      QueryValue<Data, P, Options> | (Creating extends true ? QueryMissing<Data, P, Options> : never),
      QueryValue<Data, P, Options> | QueryInput<Data, P, Options>
    >
  : never;

type Callback<Value, Result> = (value: Value, node: PathNode<Value>) => Result;

/**
 * Replaces each match of a query by what `updater` makes of it, in place, and returns how many there were.
 * @example
 * update({ books: [{ price: 8 }] }, '$.books[*].price', (price) => price * 2); // 1
 */
export function update<
  Data,
  P extends string,
  Given extends string = never,
  Known extends string = Given,
  Caller = unknown,
  const Passed = NoOptions<Caller>,
  Options = WriteOptionsFor<P, Passed, Caller>,
>(
  this: Caller,
  data: Data,
  path: ValidQuery<Data, P, Known, Options>,
  updater: Updater<Data, P, Options, Creates<Passed, Caller>>,
  options?: UpdateOptionsWith<Given> | Learn<Passed>,
): number;
export function update(
  data: unknown,
  path: string,
  updater: (value: never, node: PathNode<never>) => unknown,
  options?: PlainUpdateOptions,
): number {
  return updateInPlace(findUpdateTargets(data, path, options), bindUpdater(updater));
}

/**
 * Deletes the members and splices out the elements that a query matches, in place, and returns how many there were.
 * @example
 * remove([1, 2, 3, 4], '$[?@ > 2]'); // 2, leaving [1, 2]
 */
export function remove<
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
): number;
export function remove(data: unknown, path: string, options?: QueryOptions): number {
  return removeInPlace(findTargets(data, path, options));
}

/**
 * Like `update`, but returns a new root that shares all untouched branches, or the same root if nothing changes.
 * @example
 * updateIn({ books: [{ price: 8 }] }, '$..price', (price) => price * 2); // a new { books: [{ price: 16 }] }
 */
export function updateIn<
  Data,
  P extends string,
  Given extends string = never,
  Known extends string = Given,
  Caller = unknown,
  const Passed = NoOptions<Caller>,
  Options = WriteOptionsFor<P, Passed, Caller>,
>(
  this: Caller,
  data: Data,
  path: ValidQuery<Data, P, Known, Options>,
  updater: Updater<Data, P, Options, Creates<Passed, Caller>>,
  options?: UpdateOptionsWith<Given> | Learn<Passed>,
): Data;
export function updateIn(
  data: unknown,
  path: string,
  updater: (value: never, node: PathNode<never>) => unknown,
  options?: PlainUpdateOptions,
): unknown {
  return updateCopy(data, findUpdateTargets(data, path, options), bindUpdater(updater));
}

/**
 * Like `remove`, but returns a new root that shares all untouched branches, or the same root if nothing changes.
 * @example
 * removeIn([1, 2, 3, 4], '$[?@ > 2]'); // a new [1, 2]
 */
export function removeIn<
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
): Data;
export function removeIn(data: unknown, path: string, options?: QueryOptions): unknown {
  return removeFromCopy(data, findTargets(data, path, options));
}
