import type { QueryValue, ValidQuery } from '../../types/query';
import type { OptionsWith } from '../query/compiled-query';
import type { PathNode } from '../data/path-writer';
import type { QueryOptions } from '../query/run';
import { removeFromCopy, updateCopy } from './copying';
import { removeInPlace, updateInPlace } from './in-place';
import { findTargets } from './targets';
import { bindUpdater } from './updater';

// The compiler resolves a conditional type before it reads the callback, which keeps a returned literal from widening.
type Updater<Data, P extends string> = [P] extends [unknown]
  ? (value: QueryValue<Data, P>, node: PathNode<QueryValue<Data, P>>) => QueryValue<Data, P>
  : never;

/**
 * Replaces each match of a query by what `updater` makes of it, in place, and returns how many there were.
 * @example
 * update({ books: [{ price: 8 }] }, '$.books[*].price', (price) => price * 2); // 1
 */
export function update<Data, P extends string, Given extends string = never, Known extends string = Given>(
  data: Data,
  path: ValidQuery<Data, P, Known>,
  updater: Updater<Data, P>,
  options?: OptionsWith<Given>,
): number;
export function update(
  data: unknown,
  path: string,
  updater: (value: never, node: PathNode<never>) => unknown,
  options?: QueryOptions,
): number {
  return updateInPlace(findTargets(data, path, options), bindUpdater(updater));
}

/**
 * Deletes the members and splices out the elements that a query matches, in place, and returns how many there were.
 * @example
 * remove([1, 2, 3, 4], '$[?@ > 2]'); // 2, leaving [1, 2]
 */
export function remove<Data, P extends string, Given extends string = never, Known extends string = Given>(
  data: Data,
  path: ValidQuery<Data, P, Known>,
  options?: OptionsWith<Given>,
): number;
export function remove(data: unknown, path: string, options?: QueryOptions): number {
  return removeInPlace(findTargets(data, path, options));
}

/**
 * Like `update`, but returns a new root that shares all untouched branches, or the same root if nothing changes.
 * @example
 * updateIn({ books: [{ price: 8 }] }, '$..price', (price) => price * 2); // a new { books: [{ price: 16 }] }
 */
export function updateIn<Data, P extends string, Given extends string = never, Known extends string = Given>(
  data: Data,
  path: ValidQuery<Data, P, Known>,
  updater: Updater<Data, P>,
  options?: OptionsWith<Given>,
): Data;
export function updateIn(
  data: unknown,
  path: string,
  updater: (value: never, node: PathNode<never>) => unknown,
  options?: QueryOptions,
): unknown {
  return updateCopy(data, findTargets(data, path, options), bindUpdater(updater));
}

/**
 * Like `remove`, but returns a new root that shares all untouched branches, or the same root if nothing changes.
 * @example
 * removeIn([1, 2, 3, 4], '$[?@ > 2]'); // a new [1, 2]
 */
export function removeIn<Data, P extends string, Given extends string = never, Known extends string = Given>(
  data: Data,
  path: ValidQuery<Data, P, Known>,
  options?: OptionsWith<Given>,
): Data;
export function removeIn(data: unknown, path: string, options?: QueryOptions): unknown {
  return removeFromCopy(data, findTargets(data, path, options));
}
