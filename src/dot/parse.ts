import { isIndex, type Key } from '../data/keys';
import type { ParsedPath } from '../data/read';
import { PathSyntaxError } from '../errors';
import { BoundedCache } from '../limits/cache';
import { fromGivenKeys, fromParsedKeys } from '../syntax/key-path';

// Every part is optional, so a match that stops short ends exactly at the fault. The first name has no dot.
const STEP = /\[(?:(?:(\d+)|(['"])((?:\\['"\\]|(?!\2)[^\\])*)\2?)(])?)?|(?:^|\.)([^.[\]]*)|/y;

const cache = /* @__PURE__ */ new BoundedCache<ParsedPath>();

/** Parses a dotted path, or checks an array path. A number among the keys is a step such as `.0` or `[0]`. */
export function parseDotted(path: unknown): ParsedPath {
  if (typeof path !== 'string') return fromGivenKeys(path);
  return cache.get(path) ?? cache.set(path, fromParsedKeys(parseText(path)));
}

function parseText(path: string): Key[] {
  const keys: Key[] = [];
  STEP.lastIndex = 0;
  do {
    const [, digits, , quoted, closed, name] = STEP.exec(path)!;
    if (!name && !closed) throw new PathSyntaxError("expected a name, [0] or ['any name']", path, STEP.lastIndex);
    keys.push(quoted?.replace(/\\(.)/g, '$1') ?? toKey(name ?? digits));
  } while (STEP.lastIndex < path.length);
  return keys;
}

/** Digits are an index only where the number spells them again: `007` and a 20-digit id are names. */
function toKey(text: string): Key {
  return isIndex(text) && Number.isSafeInteger(+text) ? +text : text;
}
