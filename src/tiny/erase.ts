import type { Key } from './parse';
import { type Holder, isHolder, read } from './read';
import { isIndex, refuse } from './write';

/** Whether `parent` has something of its own to remove at the last of `keys`. */
export function canErase(parent: unknown, keys: readonly Key[]): parent is Holder {
  if (!keys.length) refuse(keys, 'the root cannot be removed');
  const key = keys[keys.length - 1];
  if (!isHolder(parent) || !Object.hasOwn(parent, key)) return false;
  if (!Array.isArray(parent)) return typeof key === 'string';
  return isIndex(key) || refuse(keys, `'${key}' is not an index of the array`);
}

/** Whether the elements of `array` from `start` on can move down and the array shrink, with no failure half-way. */
export function canShrink(array: unknown[], start: number): boolean {
  if (!Object.getOwnPropertyDescriptor(array, 'length')?.writable) return false;
  const extensible = Object.isExtensible(array);
  for (let index = start; index < array.length; index++) {
    const slot = Object.getOwnPropertyDescriptor(array, index);
    if (slot ? !slot.configurable || !(slot.writable ?? slot.set) : !extensible) return false;
  }
  return true;
}

/** Deletes the member or splices out the element at `keys`, in place; returns whether there was one. */
export function erase(data: unknown, keys: readonly Key[]): boolean {
  const parent = read(data, keys.slice(0, -1));
  if (!canErase(parent, keys)) return false;
  const key = keys[keys.length - 1];
  const done = Array.isArray(parent)
    ? canShrink(parent, +key) && parent.splice(+key, 1)
    : Reflect.deleteProperty(parent, key);
  return done ? true : refuse(keys, `'${key}' is frozen or read-only`);
}
