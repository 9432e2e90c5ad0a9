import { keysOf, type Location } from '../../data/location';
import { type Holder, readKey } from '../../data/read';
import { checkWrite, refuse } from '../../write/in-place';
import { decodeEscapes } from '../shared/expression/escapes';
import type { Step } from '../shared/run';
import type { Component, JSONPathNode, PathComponent } from './components';
import { findDescribed, findFirst, pathOf } from './matches';

/** Writes one member. `keys` is the whole path, for the message. */
function put(holder: unknown, key: PathComponent, value: unknown, keys: readonly PathComponent[]): void {
  // The dialect lets a number name the member of an object, and a negative one is no index.
  const name = typeof key === 'number' && (key < 0 || !Array.isArray(holder)) ? String(key) : key;
  checkWrite(holder, name, keys);
  if (!Reflect.set(holder, name, value)) refuse(keys, `'${key}' is frozen or read-only`);
}

function refuseRoot(): never {
  return refuse([], 'the root cannot be replaced in place');
}

/** Replaces the value of a match. */
export function replace(at: Location, value: unknown): void {
  put((at.parent ?? refuseRoot()).value, at.key, value, keysOf(at));
}

/** The one key that a component names, if it does. */
function keyOf({ expression: { type, value } }: Component): PathComponent | undefined {
  if (type === 'string_literal') return decodeEscapes(value);
  return type === 'identifier' || type === 'numeric_literal' ? value : undefined;
}

function createBelow(anchor: Location, tail: readonly PathComponent[], value: unknown): void {
  const keys = [...keysOf(anchor), ...tail];
  let holder = anchor.value;
  let depth = anchor.depth;
  // As in the package, any falsy value on the way gives place to a new parent.
  for (let child; depth < keys.length - 1 && (child = readKey(holder, String(keys[depth]))); depth++) holder = child;
  const unsafe = keys.slice(depth).find((key) => key === '__proto__' || key === 'constructor' || key === 'prototype');
  if (unsafe) refuse(keys, `the unsafe key '${unsafe}' cannot be created`);
  // The new branch is attached last, so a failure leaves the data as it was.
  for (let level = keys.length - 1; level > depth; level--) {
    const parent = typeof keys[level] === 'number' ? [] : {};
    put(parent, keys[level], value, keys);
    value = parent;
  }
  put(holder, keys[depth], value, keys);
}

/**
 * Writes `value` where a path matches nothing, creating the names and indexes at its end below the first match of the
 * part before them. Answers false, having changed nothing, where that part matches nothing either.
 */
export function create(
  data: unknown,
  components: readonly Component[],
  value: unknown,
  compile: (components: readonly Component[]) => Step,
): boolean {
  const tail: PathComponent[] = [];
  for (let end = components.length - 1; end >= 0; end--) {
    const key = keyOf(components[end]);
    if (key === undefined) break;
    tail.unshift(key);
    const before = components[end - 1];
    if (before?.scope === 'child' && keyOf(before) !== undefined) continue;
    const anchor = findFirst(compile(components.slice(0, end)), data);
    if (!anchor) continue;
    createBelow(anchor, tail, value);
    return true;
  }
  return false;
}

/** Replaces each match by what `change` makes of it, the deepest first. If one fails, the others are put back. */
export function replaceAll(step: Step, data: unknown, change: (value: unknown) => unknown): JSONPathNode[] {
  const targets = findDescribed(step, data, undefined, (at) => ({
    path: pathOf(at),
    holder: (at.parent ?? refuseRoot()).value as Holder,
  })).sort((first, second) => second.path.length - first.path.length);
  const previous: unknown[] = [];
  try {
    return targets.map(({ path, holder }) => {
      const key = path[path.length - 1];
      const old = readKey(holder, String(key));
      const value = change.call(data, old);
      put(holder, key, value, path.slice(1));
      previous.push(old);
      return { path, value };
    });
  } catch (error) {
    for (let index = previous.length - 1; index >= 0; index--) {
      const { path, holder } = targets[index];
      Reflect.set(holder, path[path.length - 1], previous[index]);
    }
    throw error;
  }
}
