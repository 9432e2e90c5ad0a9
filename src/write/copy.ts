import type { Key } from '../data/keys';
import { type Holder, isHolder, readKey } from '../data/read';
import { checkWrite, refuse } from './check';
import { canErase, closeUp, elementsOf } from './erase';
import { newParent } from './in-place';
import { copyInstance, kindOf } from './instance';
import { put } from './put';

/** The kinds of object whose members are all that they hold. */
const COPIED_KINDS = /^(Object|Error|Module)/;

/** A writable copy of one level of `source`, with the same prototype. */
export function shallowCopy(source: object): Holder {
  const prototype: object | null = Object.getPrototypeOf(source);
  if (prototype === Object.prototype) return { ...source };
  if (Array.isArray(source)) {
    const elements: object = elementsOf(source);
    return (prototype === Array.prototype ? elements : Object.setPrototypeOf(elements, prototype)) as Holder;
  }
  return copyInstance(source, prototype);
}

/** Throws for a Date, a Map and the like on the way to `keys`, which keep their content where no copy reaches. */
export function checkCopy(source: unknown, keys: readonly Key[]): void {
  if (!isHolder(source) || source.constructor === Object || Array.isArray(source)) return;
  const kind = kindOf(source);
  if (!COPIED_KINDS.test(kind)) refuse(keys, `the ${kind} on the way cannot be copied`);
}

/** The values on the way to `keys`: the root first and the value at `keys` last. */
function trail(data: unknown, keys: readonly Key[]): unknown[] {
  const values = [data];
  for (let depth = 0; depth < keys.length; depth++) values.push(readKey(values[depth], keys[depth]));
  return values;
}

/** A new root in which `value` stands at the first `length` of `keys`. */
function rebuild(values: unknown[], keys: readonly Key[], length: number, value: unknown): unknown {
  for (let depth = length - 1; depth >= 0; depth--) {
    const key = keys[depth];
    const source = values[depth] ?? newParent(key);
    checkCopy(source, keys);
    checkWrite(source, key, keys);
    const copy = shallowCopy(source);
    put(copy, key, value);
    value = copy;
  }
  return value;
}

/** A root with `value` at `keys` that shares every untouched branch with `data`. */
export function writeCopy(data: unknown, keys: readonly Key[], value: unknown): unknown {
  const values = trail(data, keys);
  const depth = keys.length;
  const parent = values[depth - 1];
  if (depth > 0 && Object.is(values[depth], value) && isHolder(parent)) {
    checkWrite(parent, keys[depth - 1], keys);
    if (value !== undefined || Object.hasOwn(parent, keys[depth - 1])) return data;
  }
  return rebuild(values, keys, depth, value);
}

/** A root without the member or element at `keys` that shares every untouched branch with `data`. */
export function eraseCopy(data: unknown, keys: readonly Key[]): unknown {
  const values = trail(data, keys);
  const depth = keys.length - 1;
  const parent = values[depth];
  if (!canErase(parent, keys)) return data;
  checkCopy(parent, keys);
  const copy = shallowCopy(parent);
  if (Array.isArray(copy)) closeUp(copy, +keys[depth]);
  else delete copy[keys[depth]];
  return rebuild(values, keys, depth, copy);
}
