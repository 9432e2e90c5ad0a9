import { PathSyntaxError } from '../errors';

/** One step of a path: a string names a member, a number indexes an array. */
export type Key = string | number;

/** Whether `key` names an element of an array, as `0` and `'0'` do. */
export function isIndex(key: Key): boolean {
  return typeof key === 'number' || /^(0|[1-9]\d*)$/.test(key);
}

/** Throws unless each of `keys` is a name or an index. */
export function checkKeys(keys: readonly unknown[]): asserts keys is readonly Key[] {
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (typeof key !== 'string' && !(Number.isSafeInteger(key) && (key as number) >= 0)) {
      throw new PathSyntaxError(`key ${index} is not a string or an index`, '', index);
    }
  }
}
