import type { Key } from '../data/keys';
import type { ParsedPath } from '../data/read';
import { PathSyntaxError } from '../errors';
import { createParser } from './key-path';

// Everything after the first character is optional, so a match that stops short ends exactly at the fault.
const SEGMENT = /\s*(?:\.\s*([\w-]+)?|\[\s*(?:(?:(\d+)|(['"])(.*?)\3)\s*(])?)?)?/y;

/** Parses a subset path, or checks an array path. */
export const parsePath: (path: unknown) => ParsedPath = /* @__PURE__ */ createParser(parseText);

/** The keys of a subset path or an array path. */
export function toKeys(path: unknown): readonly Key[] {
  return parsePath(path).keys;
}

function parseText(path: string): Key[] {
  if (path[0] !== '$') {
    const hint = /^\w/.test(path) ? `; write $.${path} or use typath/dot` : '';
    throw new PathSyntaxError(`a path starts with '$'${hint}`, path, 0);
  }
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
  return keys;
}
