import type { Path, PathInput, PathValue, ValidPath } from '../../types/tiny';
import type { Access } from '../../types/path/check-write';
import { eraseCopy, writeCopy } from '../write/copy';
import { erase } from '../write/erase';
import type { Key } from '../data/keys';
import { parsePath, toKeys } from '../syntax/subset';
import { read } from '../data/read';
import { write } from '../write/in-place';

// `Use` is a type parameter so that a caller's own `ValidPath`, checked for whichever use, passes without a cast.

/**
 * The value at a path, or `undefined` where there is none.
 * @example
 * get({ owner: { city: 'Oslo' } }, '$.owner.city'); // 'Oslo'
 */
export function get<Data, P extends Path, Use extends Access = 'read'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
): PathValue<Data, P>;
/**
 * The value at a path, or `fallback` where that value is `undefined`.
 * @example
 * get({ tags: ['new'] }, '$.tags[1]', 'none'); // 'none'
 */
export function get<Data, P extends Path, Fallback, Use extends Access = 'read'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
  fallback: Fallback,
): Exclude<PathValue<Data, P>, undefined> | Fallback;
export function get(data: unknown, path: string | readonly Key[], fallback?: unknown): unknown {
  const value = read(data, parsePath(path));
  return value === undefined ? fallback : value;
}

/**
 * Whether `get` finds anything but `undefined` at a path.
 * @example
 * has({ pump: null }, '$.pump'); // true
 */
export function has<Data, P extends Path, Use extends Access = 'read'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
): boolean;
export function has(data: unknown, path: string | readonly Key[]): boolean {
  return read(data, parsePath(path)) !== undefined;
}

/**
 * Writes a value in place, creating the parents that are missing, and returns `data`.
 * @example
 * set({ fan: { rpm: 0 } }, '$.fan.rpm', 900); // { fan: { rpm: 900 } }
 */
export function set<Data, P extends Path, Use extends Access = 'write'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
  value: PathInput<Data, P>,
): Data;
export function set(data: unknown, path: string | readonly Key[], value: unknown): unknown {
  write(data, toKeys(path), value);
  return data;
}

/**
 * Deletes a member or splices out an element in place, and returns whether there was one.
 * @example
 * unset({ tags: ['a', 'b'] }, '$.tags[0]'); // true, leaving { tags: ['b'] }
 */
export function unset<Data, P extends Path, Use extends Access = 'write'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
): boolean;
export function unset(data: unknown, path: string | readonly Key[]): boolean {
  return erase(data, toKeys(path));
}

/**
 * Like `set`, but returns a new root that shares all untouched branches, or the same root if nothing changes.
 * @example
 * setIn({ fan: { rpm: 0 } }, '$.fan.rpm', 900); // a new { fan: { rpm: 900 } }
 */
export function setIn<Data, P extends Path, Use extends Access = 'copy'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
  value: PathInput<Data, P>,
): Data;
export function setIn(data: unknown, path: string | readonly Key[], value: unknown): unknown {
  return writeCopy(data, toKeys(path), value);
}

/**
 * Like `unset`, but returns a new root that shares all untouched branches, or the same root if nothing changes.
 * @example
 * unsetIn({ tags: ['a', 'b'] }, '$.tags[0]'); // a new { tags: ['b'] }
 */
export function unsetIn<Data, P extends Path, Use extends Access = 'copy'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
): Data;
export function unsetIn(data: unknown, path: string | readonly Key[]): unknown {
  return eraseCopy(data, toKeys(path));
}
