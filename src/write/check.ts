import { isIndex, type Key } from '../data/keys';
import { type Holder, isHolder } from '../data/read';
import { PathLimitError, PathWriteError } from '../errors';

/** How far past its end an array may be written: one index from input must not make a later loop run for minutes. */
const MAX_GROWTH = 1_000_000;

/** Throws the error for a write at `keys` that cannot be done. */
export function refuse(keys: readonly Key[], reason: string, Kind = PathWriteError): never {
  throw new Kind(`cannot write $${keys.map((key) => `[${JSON.stringify(key)}]`).join('')}: ${reason}`);
}

/** Throws unless `parent` is the kind of value that may hold `key`. `keys` is the whole path, for the message. */
export function checkWrite(parent: unknown, key: Key, keys: readonly Key[]): asserts parent is Holder {
  if (Array.isArray(parent)) {
    if (!isIndex(key)) refuse(keys, `'${key}' is not an index of the array`);
    if (+key - parent.length >= MAX_GROWTH) refuse(keys, `array growth is limited to ${MAX_GROWTH}`, PathLimitError);
  } else if (typeof key === 'number') {
    refuse(keys, `the parent of [${key}] is not an array`);
  } else if (!isHolder(parent)) {
    refuse(keys, `the parent of '${key}' is not an object`);
  } else if ((key === '__proto__' || isStray(parent, key)) && !Object.hasOwn(parent, key)) {
    refuse(keys, `'${key}' cannot be created`);
  }
}

/**
 * Whether `key` would sit beside the content of a collection, or hide one of its methods. A `Map`, `Headers` and
 * their kin have a string tag and `has` or `forEach`; an element's `style` and `dataset` have only the tag.
 */
function isStray(parent: Holder, key: string): boolean {
  if (ArrayBuffer.isView(parent)) return true;
  const isCollection = Symbol.toStringTag in parent && typeof (parent.has ?? parent.forEach) === 'function';
  return isCollection && (!(key in parent) || typeof parent[key] === 'function');
}
