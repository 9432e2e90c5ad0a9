import { eraseCopy, writeCopy } from './copy';
import { erase } from './erase';
import { type Key, toKeys } from './parse';
import { read } from './read';
import { write } from './write';

/**
 * The value at a path, or `fallback` where that value is `undefined`.
 * @example
 * get({ owner: { city: 'Oslo' } }, '$.owner.city'); // 'Oslo'
 */
export function get(data: unknown, path: string | readonly Key[], fallback?: unknown): unknown {
  const value = read(data, toKeys(path));
  return value === undefined ? fallback : value;
}

/**
 * Whether `get` finds anything but `undefined` at a path.
 * @example
 * has({ pump: null }, '$.pump'); // true
 */
export function has(data: unknown, path: string | readonly Key[]): boolean {
  return read(data, toKeys(path)) !== undefined;
}

/**
 * Writes a value in place, creating the parents that are missing, and returns `data`.
 * @example
 * set({ fan: { rpm: 0 } }, '$.fan.rpm', 900); // { fan: { rpm: 900 } }
 */
export function set(data: unknown, path: string | readonly Key[], value: unknown): unknown {
  write(data, toKeys(path), value);
  return data;
}

/**
 * Deletes a member or splices out an element in place, and returns whether there was one.
 * @example
 * unset({ tags: ['a', 'b'] }, '$.tags[0]'); // true, leaving { tags: ['b'] }
 */
export function unset(data: unknown, path: string | readonly Key[]): boolean {
  return erase(data, toKeys(path));
}

/**
 * Like `set`, but returns a new root that shares all untouched branches, or the same root if nothing changes.
 * @example
 * setIn({ fan: { rpm: 0 } }, '$.fan.rpm', 900); // a new { fan: { rpm: 900 } }
 */
export function setIn(data: unknown, path: string | readonly Key[], value: unknown): unknown {
  return writeCopy(data, toKeys(path), value);
}

/**
 * Like `unset`, but returns a new root that shares all untouched branches, or the same root if nothing changes.
 * @example
 * unsetIn({ tags: ['a', 'b'] }, '$.tags[0]'); // a new { tags: ['b'] }
 */
export function unsetIn(data: unknown, path: string | readonly Key[]): unknown {
  return eraseCopy(data, toKeys(path));
}
