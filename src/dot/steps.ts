// A dotted step differs from a strict one in two ways: an index also names the member of an object, and a string
// has a `length`. All else is left to the shared reads and writes.
import type { Key } from '../data/keys';
import { isHolder, isPolluted, type ParsedPath, readKey } from '../data/read';

/** The strict key that `key` stands for in `parent`. Below a missing parent an index stays one, and makes an array. */
function strictKey(parent: unknown, key: Key): Key {
  return typeof key === 'number' && isHolder(parent) && !Array.isArray(parent) ? `${key}` : key;
}

/** Reads one dotted step. */
export function readDottedKey(parent: unknown, key: Key): unknown {
  if (typeof parent === 'string' && key === 'length') return parent.length;
  return readKey(parent, strictKey(parent, key));
}

/** The value at a dotted path, or `undefined`. */
export function readDotted(data: unknown, { keys, plain }: ParsedPath): unknown {
  plain &&= !isPolluted();
  for (let depth = 0; depth < keys.length; depth++) {
    const key = keys[depth];
    // The usual step, into an object by a key that `Object.prototype` lacks, needs none of the rules.
    data = plain && isHolder(data) && !Array.isArray(data) ? data[key] : readDottedKey(data, key);
  }
  return data;
}

/** The strict keys that a dotted path stands for in `data`, which the write layer takes. */
export function strictKeys(data: unknown, { keys }: ParsedPath): readonly Key[] {
  if (keys.every((key) => typeof key === 'string')) return keys;
  let parent = data;
  return keys.map((key, depth) => {
    const strict = strictKey(parent, key);
    if (depth < keys.length - 1) parent = readKey(parent, strict);
    return strict;
  });
}
