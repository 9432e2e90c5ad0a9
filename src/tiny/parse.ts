import { PathSyntaxError } from '../errors';

/** One step of a path: a string names a member, a number indexes an array. */
export type Key = string | number;

// Everything after the first character is optional, so a match that stops short ends exactly at the fault.
const SEGMENT = /\s*(?:\.\s*([\w-]+)?|\[\s*(?:(?:(\d+)|(['"])(.*?)\3)\s*(])?)?)?/y;

const CACHE_CAPACITY = 200_000;
const cache = new Map<string, Key[]>();
let cacheWeight = 0;

/** The keys of a subset path, or of an array path once it is checked. */
export function toKeys(path: unknown): readonly Key[] {
  if (typeof path === 'string') return cache.get(path) ?? parsePath(path);
  if (!Array.isArray(path)) throw new PathSyntaxError('a path is a string or an array of keys', '', 0);
  for (let index = 0; index < path.length; index++) {
    const key = path[index];
    if (typeof key !== 'string' && !(Number.isInteger(key) && key >= 0)) {
      throw new PathSyntaxError(`key ${index} is not a string or an index`, '', index);
    }
  }
  return path;
}

function parsePath(path: string): Key[] {
  if (path[0] !== '$') throw new PathSyntaxError("a path starts with '$'", path, 0);
  const keys: Key[] = [];
  SEGMENT.lastIndex = 1;
  while (SEGMENT.lastIndex < path.length) {
    const [text, name, index, , quoted, closed] = SEGMENT.exec(path)!;
    const offset = SEGMENT.lastIndex;
    if (name || closed) keys.push(name ?? quoted ?? +index);
    // The grammar allows blanks at the end only right after the root.
    else if (keys.length || text.trim() || offset < path.length) {
      const hint = /[*?:,.-]/.test(path[offset]) ? '; for wildcards, slices and filters use query' : '';
      throw new PathSyntaxError(`expected .name, ['any name'] or [0]${hint}`, path, offset);
    }
  }
  if ((cacheWeight += path.length + 64) > CACHE_CAPACITY) {
    cache.clear();
    cacheWeight = path.length;
  }
  cache.set(path, keys);
  return keys;
}
