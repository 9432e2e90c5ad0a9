import type { Key } from '../data/keys';
import type { ParsedPath } from '../data/read';
import { PathSyntaxError } from '../errors';

// Everything after the first character is optional, so a match that stops short ends exactly at the fault.
const SEGMENT = /\s*(?:\.\s*([\w-]+)?|\[\s*(?:(?:(\d+)|(['"])(.*?)\3)\s*(])?)?)?/y;

// This folder imports nothing from the engine, so that it loads and bundles alone. Hence a cache of its own.
const CACHE_CAPACITY = 200_000;
const cache = new Map<string, ParsedPath>();
let cacheWeight = 0;

/** Parses a subset path, or checks an array path. */
export function parsePath(path: unknown): ParsedPath {
  return typeof path === 'string' ? (cache.get(path) ?? parseText(path)) : checkKeys(path);
}

/** The keys of a subset path or an array path. */
export function toKeys(path: unknown): readonly Key[] {
  return parsePath(path).keys;
}

function checkKeys(path: unknown): ParsedPath {
  if (!Array.isArray(path)) throw new PathSyntaxError('a path is a string or an array of keys', '', 0);
  for (let index = 0; index < path.length; index++) {
    const key = path[index];
    if (typeof key !== 'string' && !(Number.isSafeInteger(key) && key >= 0)) {
      throw new PathSyntaxError(`key ${index} is not a string or an index`, '', index);
    }
  }
  return { keys: path, plain: false };
}

function parseText(path: string): ParsedPath {
  if (path[0] !== '$') throw new PathSyntaxError("a path starts with '$'", path, 0);
  const keys: Key[] = [];
  SEGMENT.lastIndex = 1;
  while (SEGMENT.lastIndex < path.length) {
    const [text, name, index, , quoted, closed] = SEGMENT.exec(path)!;
    const offset = SEGMENT.lastIndex;
    if (name || closed) keys.push(name ?? quoted ?? +index);
    // The grammar allows blanks at the end only right after the root.
    else if (keys.length || text.trim() || offset < path.length) {
      const hint = /[*?:,.-]/.test(path[offset]) ? '; for wildcards, slices, filters and [-1] use query' : '';
      throw new PathSyntaxError(`expected .name, ['any name'] or [0]${hint}`, path, offset);
    }
  }
  if ((cacheWeight += path.length + 64) > CACHE_CAPACITY) {
    cache.clear();
    cacheWeight = path.length;
  }
  const parsed = { keys, plain: !keys.some((key) => key in Object.prototype) };
  cache.set(path, parsed);
  return parsed;
}
