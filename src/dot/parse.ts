import { isIndex, type Key } from '../data/keys';
import type { ParsedPath } from '../data/read';
import { PathSyntaxError } from '../errors';
import { createParser } from '../syntax/key-path';

// Every part is optional, so a match that stops short ends exactly at the fault. The first name has no dot.
const STEP = /\[(?:(?:(\d+)|(['"])((?:\\['"\\]|(?!\2)[^\\])*)\2?)(])?)?|(?:^|\.)([^.[\]]*)|/y;

/** Parses a dotted path, or checks an array path. A number among the keys is a step such as `.0` or `[0]`. */
export const parseDotted: (path: unknown) => ParsedPath = /* @__PURE__ */ createParser(parseText);

function parseText(path: string): Key[] {
  const keys: Key[] = [];
  STEP.lastIndex = 0;
  do {
    const [text, digits, , quoted, closed, name] = STEP.exec(path)!;
    if (!name && !closed) throw new PathSyntaxError(describeFault(text, STEP.lastIndex), path, STEP.lastIndex);
    keys.push(quoted?.replace(/\\(.)/g, '$1') ?? toKey(name ?? digits));
  } while (STEP.lastIndex < path.length);
  return keys;
}

/** What is wrong where a step stops at `offset`, having matched only `text`. */
function describeFault(text: string, offset: number): string {
  if (text[0] === '[') return "a bracket holds an index or a quoted name, and is closed: [0] or ['any name']";
  return text === '.' || offset === 0 ? 'expected a name' : "expected '.' or '['";
}

/** Digits are an index only where the number spells them again: `007` and a 20-digit id are names. */
function toKey(text: string): Key {
  return isIndex(text) && Number.isSafeInteger(+text) ? +text : text;
}
