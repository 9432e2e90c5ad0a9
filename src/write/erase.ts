import { isIndex, type Key } from '../data/keys';
import { type Holder, isHolder, read } from '../data/read';
import { refuse } from './check';

/** Whether `parent` has something of its own to remove at the last of `keys`. */
export function canErase(parent: unknown, keys: readonly Key[]): parent is Holder {
  if (!keys.length) refuse(keys, 'the root cannot be removed');
  const key = keys[keys.length - 1];
  if (!isHolder(parent) || !Object.hasOwn(parent, key)) return false;
  if (!Array.isArray(parent)) return typeof key === 'string';
  if (!isIndex(key)) refuse(keys, `'${key}' is not an index of the array`);
  return true;
}

/** The elements and holes of `array` in a plain array. `slice` would call a subclass's constructor, which may differ. */
export function elementsOf(array: unknown[]): unknown[] {
  return ([] as unknown[]).concat(array);
}

/** Closes `array` up over the element at `index`. */
export function closeUp(array: unknown[], index: number): void {
  if (array.constructor === Array) {
    array.splice(index, 1);
  } else {
    // `splice` would call the constructor of the subclass.
    array.copyWithin(index, index + 1);
    array.length -= 1;
  }
}

/** A function that puts the elements of `array` from `start` on back as they are now, holes included. */
export function rememberTail(array: unknown[], start: number): () => void {
  const tail = (array.constructor === Array ? array : elementsOf(array)).slice(start);
  return () => {
    Reflect.set(array, 'length', start + tail.length);
    for (let offset = 0; offset < tail.length; offset++) {
      if (offset in tail) Reflect.set(array, start + offset, tail[offset]);
      else Reflect.deleteProperty(array, start + offset);
    }
  };
}

function spliceOut(array: unknown[], index: number): boolean {
  // On a sealed array, the elements move down before the length is refused.
  const restore = rememberTail(array, index);
  try {
    closeUp(array, index);
    return true;
  } catch {
    restore();
    return false;
  }
}

/** Deletes the member or splices out the element at `keys`, in place; returns whether there was one. */
export function erase(data: unknown, keys: readonly Key[]): boolean {
  const parent = read(data, { keys: keys.slice(0, -1), plain: false });
  if (!canErase(parent, keys)) return false;
  const key = keys[keys.length - 1];
  const done = Array.isArray(parent) ? spliceOut(parent, +key) : Reflect.deleteProperty(parent, key);
  if (!done) refuse(keys, `'${key}' is frozen or read-only`);
  return true;
}
