// What the two grammars of a path to one place share: the strict subset, and dotted paths.
import { checkKeys, type Key } from '../data/keys';
import type { ParsedPath } from '../data/read';
import { PathSyntaxError } from '../errors';

/** The path of the keys that a grammar found in a text, ready to be kept and read many times. */
export function fromParsedKeys(keys: readonly Key[]): ParsedPath {
  return { keys, plain: !keys.some((key) => key in Object.prototype) };
}

/** The path that a caller gave as anything but text, which must be an array of keys. */
export function fromGivenKeys(path: unknown): ParsedPath {
  if (!Array.isArray(path)) throw new PathSyntaxError('a path is a string or an array of keys', '', 0);
  checkKeys(path);
  return { keys: path, plain: false };
}
