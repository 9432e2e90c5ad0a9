import type { Key } from './parse';

/** An object or array, seen as something to index. */
export type Holder = Record<Key, unknown>;

/** Whether a step may enter `value`; it never enters a primitive or a function. */
export function isHolder(value: unknown): value is Holder {
  return typeof value === 'object' && value !== null;
}

/** Reads one step as `?.` does, but never what `Object.prototype` or an array's prototype supplies. */
export function readKey(parent: unknown, key: Key): unknown {
  return isHolder(parent) &&
    (Array.isArray(parent)
      ? Object.hasOwn(parent, key)
      : typeof key === 'string' && (!(key in Object.prototype) || Object.hasOwn(parent, key)))
    ? parent[key]
    : undefined;
}

/** The value at `keys`, or `undefined`. */
export function read(data: unknown, keys: readonly Key[]): unknown {
  for (let depth = 0; depth < keys.length; depth++) data = readKey(data, keys[depth]);
  return data;
}
