import type { Key } from '../data/keys';
import { readKey } from '../data/read';
import { checkWrite, refuse } from './check';

/** The parent that a write makes for `key` where there is none. */
export function newParent(key: Key): object {
  return typeof key === 'number' ? [] : {};
}

/** Writes one member or element in place, or throws. `keys` is the whole path, for the message. */
export function assign(parent: unknown, key: Key, value: unknown, keys: readonly Key[]): void {
  checkWrite(parent, key, keys);
  if (!Reflect.set(parent, key, value)) refuse(keys, `'${key}' is frozen or read-only`);
}

/**
 * Gives `holder`, which the first `depth` of `keys` lead to, a new branch with `value` at its end. The branch is built
 * from its leaf up and attached last, so a failure leaves the data as it was.
 */
export function attach(holder: unknown, keys: readonly Key[], depth: number, value: unknown): void {
  for (let level = keys.length - 1; level >= depth; level--) {
    const parent = level === depth ? holder : newParent(keys[level]);
    assign(parent, keys[level], value, keys);
    value = parent;
  }
}

/** Writes `value` at `keys` in place, creating the parents that are missing. */
export function write(data: unknown, keys: readonly Key[], value: unknown): void {
  if (!keys.length) refuse(keys, 'use setIn to replace the root');
  let depth = 0;
  for (; depth < keys.length - 1; depth++) {
    const child = readKey(data, keys[depth]);
    if (child == null) break;
    data = child;
  }
  attach(data, keys, depth, value);
}
