// The data model: any JavaScript value, read as JSON would see it.
import { type Budget, spend } from '../limits/budget';
import type { Key } from './keys';

/** An object whose own members a query can select. */
export type Members = Record<string, unknown>;

/** A value that has children. */
export type Container = Members | unknown[];

/** Whether a non-array object has members, as opposed to being a leaf such as a `Date`, a `Map` or a typed array. */
export function hasMembers(value: object): value is Members {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null || value.constructor === Object) return true;
  const tag = Object.prototype.toString.call(value);
  return tag === '[object Object]' || tag === '[object Error]';
}

/** Whether `value` is an object with members: not an array, a leaf or a primitive. */
export function isRecord(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && hasMembers(value);
}

/** Whether `value` is an array or an object with members. */
export function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null && (Array.isArray(value) || hasMembers(value));
}

/** Whether `value` is an object as a literal or `JSON.parse` makes it, in this realm or another. */
export function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The own member `name` of `parent`; `undefined` where there is none, as on an array or a leaf. */
export function member(parent: unknown, name: string): unknown {
  if (typeof parent !== 'object' || parent === null) return undefined;
  // Vue and MobX track `in` but not an own check. Asking again that way after a miss makes them notice a new member.
  const isOwn =
    Object.prototype.hasOwnProperty.call(parent, name) ||
    (name in parent && Object.prototype.hasOwnProperty.call(parent, name));
  if (!isOwn) return undefined;
  // Where shapes repeat, as they do among the objects that have one name, this load is cheaper than `isRecord`.
  return (parent.constructor === Object && !Array.isArray(parent)) || isRecord(parent)
    ? (parent as Members)[name]
    : undefined;
}

/** The element at a valid `index`; `undefined` for a hole, even where a polluted prototype would fill it. */
export function elementAt(array: readonly unknown[], index: number): unknown {
  return index in Array.prototype && !Object.hasOwn(array, index) ? undefined : array[index];
}

/** The element `index` of `parent`, from the end if negative; `undefined` where there is none. */
export function element(parent: unknown, index: number): unknown {
  if (!Array.isArray(parent)) return undefined;
  const position = index < 0 ? index + parent.length : index;
  return position >= 0 && position < parent.length ? elementAt(parent, position) : undefined;
}

/** The member that a string names, or the element that a number indexes. */
export function child(parent: unknown, key: Key): unknown {
  return typeof key === 'string' ? member(parent, key) : element(parent, key);
}

/** The value that a chain of names and indices leads to, or `undefined`. */
export function follow(value: unknown, keys: readonly Key[], budget: Budget): unknown {
  let depth = 0;
  while (depth < keys.length && value !== undefined) value = child(value, keys[depth++]);
  spend(budget, depth);
  return value;
}

/** `follow` for one name, which is the common case. */
export function readMember(parent: unknown, name: string, budget: Budget): unknown {
  spend(budget, 1);
  return member(parent, name);
}

/** The names of the members of `record` that are present. */
export function namesOf(record: Members, budget: Budget): string[] {
  const names = Object.keys(record);
  spend(budget, names.length);
  return names.filter((name) => record[name] !== undefined);
}
