import { canErase, closeUp, elementsOf } from './erase';
import type { Key } from '../data/keys';
import { type Holder, isHolder, readKey } from '../data/read';
import { checkWrite, refuse } from './in-place';

/** A writable copy of one level of `source`, with the same prototype. */
export function shallowCopy(source: object): Holder {
  const prototype: object | null = Object.getPrototypeOf(source);
  if (prototype === Object.prototype) return { ...source };
  if (Array.isArray(source)) {
    const elements: object = elementsOf(source);
    return (prototype === Array.prototype ? elements : Object.setPrototypeOf(elements, prototype)) as Holder;
  }
  const copy: Holder = Object.create(prototype);
  for (const key of Reflect.ownKeys(source)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(source, key);
    Object.defineProperty(copy, key, {
      value: Reflect.get(source, key),
      enumerable,
      writable: true,
      configurable: true,
    });
  }
  return copy;
}

/** The copy of a parent on the way to `keys`. A Date, a Map and the like keep their content where no copy reaches. */
function copyParent(source: object, keys: readonly Key[]): Holder {
  const kind = source.constructor === Object || Array.isArray(source) ? '' : Object.prototype.toString.call(source);
  if (/ (?!Object|Error|Module)/.test(kind)) refuse(keys, `the ${kind.slice(8, -1)} on the way cannot be copied`);
  return shallowCopy(source);
}

/** Gives a fresh copy its own member `key`. An inherited setter is bypassed, as it could reach the original's state. */
export function put(copy: Holder, key: Key, value: unknown): void {
  if (Object.hasOwn(copy, key) || !(key in copy)) copy[key] = value;
  else Object.defineProperty(copy, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The values on the way to `keys`: the root first and the value at `keys` last. */
function trail(data: unknown, keys: readonly Key[]): unknown[] {
  const values = [data];
  for (let depth = 0; depth < keys.length; depth++) values.push((data = readKey(data, keys[depth])));
  return values;
}

/** A new root in which `value` stands at the first `length` of `keys`. */
function rebuild(values: unknown[], keys: readonly Key[], length: number, value: unknown): unknown {
  for (let depth = length - 1; depth >= 0; depth--) {
    const key = keys[depth];
    const source = values[depth] ?? (typeof key === 'number' ? [] : {});
    checkWrite(source, key, keys);
    const copy = copyParent(source, keys);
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
  if (depth && Object.is(values[depth], value) && isHolder(parent)) {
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
  const copy = copyParent(parent, keys);
  if (Array.isArray(copy)) closeUp(copy, +keys[depth]);
  else delete copy[keys[depth]];
  return rebuild(values, keys, depth, copy);
}
