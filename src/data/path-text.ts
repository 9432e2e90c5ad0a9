import { PathSyntaxError } from '../errors';
import { checkKeys, type Key } from './keys';

const NEEDS_ESCAPE = /['\\\0-\x1f\ud800-\udfff]/; // eslint-disable-line no-control-regex -- RFC 9535 2.7 escapes them.

/** `text` in single quotes, with the one spelling that a normalized path allows (RFC 9535 2.7). */
export function quote(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `'${text}'`;
  // JSON has the same escapes but for the two quotes.
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`;
}

/** A way to write paths: the `root`, and then each key between `open` and `close`. */
export interface Spelling {
  readonly root: string;
  readonly open: string;
  readonly close: string;
  /** The text of a name. An index is its digits. */
  readonly name: (name: string) => string;
}

/** Normalized paths (RFC 9535 2.7). */
export const NORMALIZED: Spelling = { root: '$', open: '[', close: ']', name: quote };

/** JSON Pointers (RFC 6901). */
export const POINTER: Spelling = { root: '', open: '/', close: '', name: escapeToken };

/** The text of `key`, without what stands around it. */
export function spellKey(key: Key, spelling: Spelling): string | number {
  return typeof key === 'number' ? key : spelling.name(key);
}

/** The part of a path that selects `key`. */
export function spellSegment(key: Key, spelling: Spelling): string {
  return spelling.open + spellKey(key, spelling) + spelling.close;
}

/** The path of `keys`. For many paths in a row, a `PathWriter` is faster. */
export function spellPath(keys: readonly Key[], spelling: Spelling): string {
  return spelling.root + keys.map((key) => spellSegment(key, spelling)).join('');
}

function escapeToken(name: string): string {
  return /[~/]/.test(name) ? name.replaceAll('~', '~0').replaceAll('/', '~1') : name;
}

/** The name that one token of a JSON Pointer spells (RFC 6901, 4). */
export function unescapeToken(token: string): string {
  return token.includes('~') ? token.replaceAll('~1', '/').replaceAll('~0', '~') : token;
}

function checked(keys: readonly Key[]): readonly Key[] {
  if (!Array.isArray(keys)) throw new PathSyntaxError('expected an array of keys', '', 0);
  checkKeys(keys);
  return keys;
}

/**
 * The normalized path (RFC 9535) of an array of keys.
 * @example
 * toPath(['books', 0]); // "$['books'][0]"
 */
export function toPath(keys: readonly Key[]): string {
  return spellPath(checked(keys), NORMALIZED);
}

/**
 * The JSON Pointer (RFC 6901) of an array of keys.
 * @example
 * toPointer(['a/b', 0]); // '/a~1b/0'
 */
export function toPointer(keys: readonly Key[]): string {
  return spellPath(checked(keys), POINTER);
}

/**
 * The keys of a JSON Pointer, plain or as a `#` fragment: all strings, which `get` reads in objects and arrays alike.
 * @example
 * fromPointer('/a~1b/0'); // ['a/b', '0']
 */
export function fromPointer(text: string): string[] {
  if (typeof text !== 'string') throw new PathSyntaxError('a JSON Pointer is a string', '', 0);
  const pointer = text[0] === '#' ? decodeFragment(text) : text;
  if (pointer && pointer[0] !== '/') throw new PathSyntaxError("a JSON Pointer starts with '/'", pointer, 0);
  const fault = pointer.search(/~(?![01])/);
  if (fault >= 0) throw new PathSyntaxError("'~' starts an escape; write ~0 for '~' and ~1 for '/'", pointer, fault);
  return pointer.split('/').slice(1).map(unescapeToken);
}

function decodeFragment(text: string): string {
  return text.slice(1).replace(/(?:%[\da-f]{2})+|%/gi, (escapes: string, offset: number) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      throw new PathSyntaxError("invalid percent-encoding; write %25 for '%'", text, offset + 1);
    }
  });
}
