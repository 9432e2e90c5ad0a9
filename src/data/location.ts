import type { Key } from './keys';

/** A value and the way to it. Locations share their ancestors, so one costs the same at any depth. */
export interface Location<Value = unknown> {
  readonly value: Value;
  /** The name or index under which the parent holds the value; `''` at the root. */
  readonly key: Key;
  readonly parent: Location | undefined;
  /** The number of keys from the root. */
  readonly depth: number;
}

/** The location of a document. */
export function rootLocation(value: unknown): Location {
  return { value, key: '', parent: undefined, depth: 0 };
}

/** The location of the child that `parent` holds under `key`. */
export function childLocation<Value>(parent: Location, key: Key, value: Value): Location<Value> {
  return { value, key, parent, depth: parent.depth + 1 };
}

/** The keys from the root to `location`. */
export function keysOf(location: Location): Key[] {
  const { key, parent } = location;
  // V8 learns that the arrays of a literal stay alive, and then does not copy them. Most paths are short.
  switch (location.depth) {
    case 1:
      return [key];
    case 2:
      return [parent!.key, key];
    case 3:
      return [parent!.parent!.key, parent!.key, key];
    case 4:
      return [parent!.parent!.parent!.key, parent!.parent!.key, parent!.key, key];
  }
  const keys = new Array<Key>(location.depth);
  for (let at = location; at.parent; at = at.parent) keys[at.depth - 1] = at.key;
  return keys;
}
