// The copy of an object that is neither an array nor plain.
import { type Holder, isHolder } from '../data/read';
import { PathWriteError } from '../errors';

/** What kind of built-in `value` is, such as `Map`, `Error` or, for an instance of most classes, `Object`. */
export function kindOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

function isEnumerable(source: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(source, key);
}

/** The objects that `source` keeps under symbols that are not enumerable, as libraries keep their state. */
function hiddenState(source: object): Holder[] {
  return Object.getOwnPropertySymbols(source)
    .filter((symbol) => !isEnumerable(source, symbol))
    .map((symbol) => Reflect.get(source, symbol))
    .filter(isHolder);
}

/** Whether an assignment to `source` can run a setter of its class. */
function inheritsSetter(source: object): boolean {
  for (let owner = Object.getPrototypeOf(source); owner; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (set && name !== '__proto__' && !Object.hasOwn(source, name)) return true;
    }
  }
  return false;
}

/** An object with no members that is of the kind of `source`. Only the constructor makes what counts as an error. */
function blankLike(source: object, prototype: object | null): Holder {
  if (kindOf(source) !== 'Error') return Object.create(prototype);
  const error = new Error();
  delete error.stack;
  return Object.setPrototypeOf(error, prototype);
}

/** A writable copy of the own members of `source`. It throws where a write to the copy would change the original. */
export function copyInstance(source: object, prototype: object | null): Holder {
  const state = hiddenState(source);
  if (state.length > 0 && inheritsSetter(source)) {
    const name = source.constructor?.name || 'object';
    throw new PathWriteError(`the ${name} on the way cannot be copied: its setters would still change the original`);
  }
  // State that points back at its owner, as that of a MobX store does, serves the original alone. So do the hidden
  // members that stand in for the getters and methods of the class, which the copy gets from the class again.
  const isManaged = state.some((part) => Object.values(part).includes(source));
  const copy = blankLike(source, prototype);
  for (const key of Reflect.ownKeys(source)) {
    const enumerable = isEnumerable(source, key);
    if (isManaged && !enumerable && (typeof key === 'symbol' || key in copy)) continue;
    const value: unknown = Reflect.get(source, key);
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  }
  return copy;
}
