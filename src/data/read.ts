import type { Key } from './keys';

/** A path that is known to be valid. */
export interface ParsedPath {
  readonly keys: readonly Key[];
  /** Set if `Object.prototype` had none of the keys when the path was parsed. */
  readonly plain: boolean;
}

/** An object or array, seen as something to index. */
export type Holder = Record<Key, unknown>;

/** Whether a step may enter `value`; it never enters a primitive or a function. */
export function isHolder(value: unknown): value is Holder {
  return typeof value === 'object' && value !== null;
}

const EMPTY = {};

/** Whether an assignment has given `Object.prototype` a member, as an attack or an old library does. */
export function isPolluted(): boolean {
  for (const _ in EMPTY) return true;
  return false;
}

/**
 * Reads one step as `?.` does, but never what `Object.prototype` or an array's prototype supplies.
 * `plain` vouches that `Object.prototype` lacks the key, which saves a lookup.
 */
export function readKey(parent: unknown, key: Key, plain?: boolean): unknown {
  if (!isHolder(parent)) return undefined;
  const isArray: boolean = Array.isArray(parent);
  if (typeof key === 'number') {
    if (!isArray) return undefined;
    // Indices have a read of their own, which V8 keeps fast as long as it sees no names.
    if (!(key in Array.prototype)) return parent[key];
  }
  if ((plain && !isArray) || Object.hasOwn(parent, key)) return parent[key];
  // Vue and MobX do not see an own check. They learn of a member that is missing from the `in` and the read below.
  const isBuiltIn = key in parent && (isArray || key in Object.prototype);
  return isBuiltIn ? undefined : parent[key];
}

/** The value at a path, or `undefined`. */
export function read(data: unknown, { keys, plain }: ParsedPath): unknown {
  plain &&= !isPolluted();
  for (let depth = 0; depth < keys.length; depth++) data = readKey(data, keys[depth], plain);
  return data;
}
