// What the two grammars of a path to one place share: the strict subset, and dotted paths.
import { checkKeys, type Key } from '../data/keys';
import type { ParsedPath } from '../data/read';
import { PathSyntaxError } from '../errors';

/** Characters of text that a parser remembers, with `ENTRY_WEIGHT` more for each path. Then it starts afresh. */
const CAPACITY = 200_000;
const ENTRY_WEIGHT = 64;

/**
 * A function that checks an array of keys, or parses a text with `parseText` and remembers the answer. It has a plain
 * `Map` because `BoundedCache` would take `get` and `set` over their size budget.
 */
export function createParser(parseText: (text: string) => Key[]): (path: unknown) => ParsedPath {
  const cache = new Map<string, ParsedPath>();
  let weight = 0;

  function remember(path: string): ParsedPath {
    const keys = parseText(path);
    weight += path.length + ENTRY_WEIGHT;
    if (weight > CAPACITY) {
      cache.clear();
      weight = path.length;
    }
    const parsed = { keys, plain: !keys.some((key) => key in Object.prototype) };
    cache.set(path, parsed);
    return parsed;
  }

  return (path) => {
    if (typeof path === 'string') return cache.get(path) ?? remember(path);
    if (!Array.isArray(path)) throw new PathSyntaxError('a path is a string or an array of keys', '', 0);
    checkKeys(path);
    return { keys: path, plain: false };
  };
}
