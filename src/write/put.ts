import type { Key } from '../data/keys';
import type { Holder } from '../data/read';

/**
 * Gives a fresh object its own member `key`. An assignment would not for `__proto__` or a frozen prototype's names, and
 * an inherited setter could reach the state of the object that this one was copied from.
 */
export function put(fresh: Holder, key: Key, value: unknown): void {
  if (Object.hasOwn(fresh, key) || !(key in fresh)) fresh[key] = value;
  else Object.defineProperty(fresh, key, { value, enumerable: true, writable: true, configurable: true });
}
