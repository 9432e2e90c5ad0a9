// Removes several members or elements from one object or array.
import { elementAt } from '../data/children';
import type { Key } from '../data/keys';
import type { Holder } from '../data/read';

/** `keys`, each once, and in ascending order if they index an array. Most queries find them so. */
export function inRemovalOrder(holder: object, keys: Key[]): Key[] {
  if (!Array.isArray(holder)) return keys.length > 1 ? [...new Set(keys)] : keys;
  const isAscending = keys.every((key, position) => position === 0 || keys[position - 1] < key);
  return isAscending ? keys : [...new Set(keys as number[])].sort((left, right) => left - right);
}

/** Whether `removeKeys` can go all the way on `holder`. */
export function allowsRemoval(holder: object, keys: readonly Key[]): boolean {
  if (!Array.isArray(holder)) return keys.every((key) => Object.getOwnPropertyDescriptor(holder, key)?.configurable);
  const extensible = Object.isExtensible(holder);
  for (let index = keys[0] as number; index < holder.length; index++) {
    const slot = Object.getOwnPropertyDescriptor(holder, index);
    if (slot ? !slot.configurable || !(slot.writable ?? slot.set) : !extensible) return false;
  }
  return Object.getOwnPropertyDescriptor(holder, 'length')!.writable!;
}

/** Deletes the members, or closes up the elements in one pass. `keys` are in removal order. */
export function removeKeys(holder: object, keys: readonly Key[]): void {
  if (!Array.isArray(holder)) {
    for (const key of keys) delete (holder as Holder)[key];
    return;
  }
  let kept = keys[0] as number;
  let removed = 0;
  for (let index = kept; index < holder.length; index++) {
    if (removed < keys.length && keys[removed] === index) {
      removed++;
      continue;
    }
    const element = elementAt(holder, index);
    if (element !== undefined || Object.hasOwn(holder, index)) holder[kept] = element;
    else Reflect.deleteProperty(holder, kept);
    kept++;
  }
  holder.length = kept;
}
