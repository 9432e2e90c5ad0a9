// The data model: any JavaScript value, read as JSON would see it.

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

/** The own member `name` of `parent`; `undefined` where there is none, as on an array or a leaf. */
export function member(parent: unknown, name: string): unknown {
  if (typeof parent !== 'object' || parent === null || !Object.prototype.hasOwnProperty.call(parent, name))
    return undefined;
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
export function child(parent: unknown, key: string | number): unknown {
  return typeof key === 'string' ? member(parent, key) : element(parent, key);
}
