import type { Path, PathInput, PathValue, ValidPath } from '../../types/dot';
import type { Access } from '../../types/path/check-write';
import type { Key } from '../data/keys';
import { eraseCopy, writeCopy } from '../write/copy';
import { erase } from '../write/erase';
import { write } from '../write/in-place';
import { parseDotted } from './parse';
import { readDotted, strictKeys } from './steps';

// `Use` is a type parameter for the same reason as in src/tiny/access.ts.

/**
 * The value at a dotted path, or `undefined` where there is none.
 * @example
 * get({ users: [{ name: 'Ida' }] }, 'users[0].name'); // 'Ida'
 */
export function get<Data, P extends Path, Use extends Access = 'read'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
): PathValue<Data, P>;
/**
 * The value at a dotted path, or `fallback` where that value is `undefined`.
 * @example
 * get({ tags: ['new'] }, 'tags.1', 'none'); // 'none'
 */
export function get<Data, P extends Path, Fallback, Use extends Access = 'read'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
  fallback: Fallback,
): Exclude<PathValue<Data, P>, undefined> | Fallback;
export function get(data: unknown, path: string | readonly Key[], fallback?: unknown): unknown {
  const value = readDotted(data, parseDotted(path));
  return value === undefined ? fallback : value;
}

/**
 * Whether `get` finds anything but `undefined` at a dotted path.
 * @example
 * has({ pump: null }, 'pump'); // true
 */
export function has<Data, P extends Path, Use extends Access = 'read'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
): boolean;
export function has(data: unknown, path: string | readonly Key[]): boolean {
  return readDotted(data, parseDotted(path)) !== undefined;
}

/**
 * Writes a value in place, creating the parents that are missing, and returns `data`.
 * @example
 * set({ fan: { rpm: 0 } }, 'fan.rpm', 900); // { fan: { rpm: 900 } }
 */
export function set<Data, P extends Path, Use extends Access = 'write'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
  value: PathInput<Data, P>,
): Data;
export function set(data: unknown, path: string | readonly Key[], value: unknown): unknown {
  write(data, strictKeys(data, parseDotted(path)), value);
  return data;
}

/**
 * Deletes a member or splices out an element in place, and returns whether there was one.
 * @example
 * unset({ tags: ['a', 'b'] }, 'tags.0'); // true, leaving { tags: ['b'] }
 */
export function unset<Data, P extends Path, Use extends Access = 'write'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
): boolean;
export function unset(data: unknown, path: string | readonly Key[]): boolean {
  return erase(data, strictKeys(data, parseDotted(path)));
}

/**
 * Like `set`, but returns a new root that shares all untouched branches, or the same root if nothing changes.
 * @example
 * setIn({ fan: { rpm: 0 } }, 'fan.rpm', 900); // a new { fan: { rpm: 900 } }
 */
export function setIn<Data, P extends Path, Use extends Access = 'copy'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
  value: PathInput<Data, P>,
): Data;
export function setIn(data: unknown, path: string | readonly Key[], value: unknown): unknown {
  return writeCopy(data, strictKeys(data, parseDotted(path)), value);
}

/**
 * Like `unset`, but returns a new root that shares all untouched branches, or the same root if nothing changes.
 * @example
 * unsetIn({ tags: ['a', 'b'] }, 'tags.0'); // a new { tags: ['b'] }
 */
export function unsetIn<Data, P extends Path, Use extends Access = 'copy'>(
  data: Data,
  path: ValidPath<Data, P, Use>,
): Data;
export function unsetIn(data: unknown, path: string | readonly Key[]): unknown {
  return eraseCopy(data, strictKeys(data, parseDotted(path)));
}

/**
 * The keys of a dotted path in a new array: a number for each `.0` or `[0]`, and a string for each name.
 * @example
 * toKeys("users.0['first name']"); // ['users', 0, 'first name']
 */
export function toKeys(path: string | readonly Key[]): Key[] {
  return [...parseDotted(path).keys];
}
