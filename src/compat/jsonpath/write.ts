import { keysOf, type Location } from '../../data/location';
import { type Holder, readKey } from '../../data/read';
import { checkWrite, refuse } from '../../write/check';
import { assign, attach } from '../../write/in-place';
import { Journal } from '../../write/journal';
import { decodeEscapes } from '../shared/expression/escapes';
import type { Step } from '../shared/run';
import type { Component, JSONPathNode, PathComponent } from './components';
import { findDescribed, findFirst, pathOf } from './matches';

/** The names that lead to a prototype, which the package refuses too. */
const UNSAFE_KEYS: readonly PathComponent[] = ['__proto__', 'constructor', 'prototype'];

/** The key as the write layer takes it. The dialect lets a number name a member, and a negative one is no index. */
function keyIn(holder: unknown, key: PathComponent): PathComponent {
  return typeof key === 'number' && (key < 0 || !Array.isArray(holder)) ? String(key) : key;
}

function refuseRoot(): never {
  return refuse([], 'the root cannot be replaced in place');
}

/** Replaces the value of a match. */
export function replace(at: Location, value: unknown): void {
  const holder = (at.parent ?? refuseRoot()).value;
  assign(holder, keyIn(holder, at.key), value, keysOf(at));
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
  for (; depth < keys.length - 1; depth++) {
    const child = readKey(holder, String(keys[depth]));
    if (!child) break;
    holder = child;
  }
  const unsafe = keys.slice(depth).find((key) => UNSAFE_KEYS.includes(key));
  if (unsafe) refuse(keys, `the unsafe key '${unsafe}' cannot be created`);
  const negative = keys.slice(depth + 1).find((key) => typeof key === 'number' && key < 0);
  if (negative) refuse(keys, `'${negative}' is not an index of the array`);
  keys[depth] = keyIn(holder, keys[depth]);
  attach(holder, keys, depth, value);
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
  return Journal.run((journal) =>
    targets.map(({ path, holder }) => {
      const keys = path.slice(1);
      const key = keyIn(holder, keys[keys.length - 1]);
      const earlier = readKey(holder, key);
      const value = change.call(data, earlier);
      checkWrite(holder, key, keys);
      if (!journal.replace(holder, key, earlier, value)) refuse(keys, `'${key}' is frozen or read-only`);
      return { path, value };
    }),
  );
}
