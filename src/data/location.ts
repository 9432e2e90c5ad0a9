import type { Key } from './keys';

/**
 * A value and the way to it. Locations share their ancestors, so one costs the same at any depth. It is a class because
 * V8, once it has seen the objects of a literal survive a large write, would make all later ones in its slow old space.
 */
export class Location<Value = unknown> {
  declare readonly value: Value;
  /** The name or index under which the parent holds the value; `''` at the root. */
  declare readonly key: Key;
  declare readonly parent: Location | undefined;
  /** The number of keys from the root. */
  declare readonly depth: number;

  constructor(parent: Location | undefined, key: Key, value: Value) {
    this.parent = parent;
    this.key = key;
    this.value = value;
    this.depth = parent ? parent.depth + 1 : 0;
  }
}

/** The location of a document. */
export function rootLocation(value: unknown): Location {
  return new Location(undefined, '', value);
}

/** The location of the child that `parent` holds under `key`. */
export function childLocation<Value>(parent: Location, key: Key, value: Value): Location<Value> {
  return new Location(parent, key, value);
}

/** The keys from the root to `location`. */
export function keysOf(location: Location): Key[] {
  const keys = new Array<Key>(location.depth);
  for (let at = location; at.parent; at = at.parent) keys[at.depth - 1] = at.key;
  return keys;
}
