import { PathLimitError, PathWriteError } from '../errors';
import type { Key } from '../data/keys';
import { type Holder, isHolder, readKey } from '../data/read';

const MAX_GROWTH = 1e6;

/** Throws the error for a write at `keys` that cannot be done. */
export function refuse(keys: readonly Key[], reason: string, Kind = PathWriteError): never {
  throw new Kind(`cannot write $${keys.map((key) => `[${JSON.stringify(key)}]`).join('')}: ${reason}`);
}

/** Whether `key` names an element of an array, as `0` and `'0'` do. */
export function isIndex(key: Key): boolean {
  return typeof key === 'number' || /^(0|[1-9]\d*)$/.test(key);
}

/** Throws unless `parent` is the kind of value that may hold `key`. `keys` is the whole path, for the message. */
export function checkWrite(parent: unknown, key: Key, keys: readonly Key[]): asserts parent is Holder {
  if (Array.isArray(parent)) {
    if (!isIndex(key)) refuse(keys, `'${key}' is not an index of the array`);
    if (+key - parent.length >= MAX_GROWTH) refuse(keys, 'array growth is limited to 1000000', PathLimitError);
  } else if (typeof key === 'number') {
    refuse(keys, `the parent of [${key}] is not an array`);
  } else if (!isHolder(parent)) {
    refuse(keys, `the parent of '${key}' is not an object`);
  } else if ((key === '__proto__' || ArrayBuffer.isView(parent)) && !Object.hasOwn(parent, key)) {
    refuse(keys, `'${key}' cannot be created`);
  }
}

/** Writes `value` at `keys` in place, creating the parents that are missing. */
export function write(data: unknown, keys: readonly Key[], value: unknown): void {
  const last = keys.length - 1;
  if (last < 0) refuse(keys, 'use setIn to replace the root');
  let depth = 0;
  for (let child; depth < last && (child = readKey(data, keys[depth])) != null; depth++) data = child;
  // The missing branch is built from its leaf up and attached last, so a failure leaves the data as it was.
  for (let level = last; level >= depth; level--) {
    const key = keys[level];
    const parent: unknown = level === depth ? data : typeof key === 'number' ? [] : {};
    checkWrite(parent, key, keys);
    if (!Reflect.set(parent, key, value)) refuse(keys, `'${key}' is frozen or read-only`);
    value = parent;
  }
}
