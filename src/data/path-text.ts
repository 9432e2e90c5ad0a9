import { PathSyntaxError } from '../errors';

type Key = string | number;

const NEEDS_ESCAPE = /['\\\0-\x1f\ud800-\udfff]/; // eslint-disable-line no-control-regex -- RFC 9535 2.7 escapes them.

/** `text` in single quotes, with the one spelling that a normalized path allows (RFC 9535 2.7). */
export function quote(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `'${text}'`;
  // JSON has the same escapes but for the two quotes.
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`;
}

/** The segment of a normalized path that selects `key`. */
export function toSegment(key: Key): string {
  return `[${typeof key === 'number' ? key : quote(key)}]`;
}

/** The part of a JSON Pointer that selects `key`. */
export function pointerSegment(key: Key): string {
  return `/${typeof key === 'string' && /[~/]/.test(key) ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key}`;
}

/** The name that one token of a JSON Pointer spells (RFC 6901, 4). */
export function unescapeToken(token: string): string {
  return token.includes('~') ? token.replaceAll('~1', '/').replaceAll('~0', '~') : token;
}

function checkKeys(keys: readonly Key[]): readonly Key[] {
  if (!Array.isArray(keys)) throw new PathSyntaxError('expected an array of keys', '', 0);
  const fault = keys.findIndex((key) => typeof key !== 'string' && !(Number.isSafeInteger(key) && key >= 0));
  if (fault >= 0) throw new PathSyntaxError(`key ${fault} is not a string or an index`, '', fault);
  return keys;
}

/**
 * The normalized path (RFC 9535) of an array of keys.
 * @example
 * toPath(['books', 0]); // "$['books'][0]"
 */
export function toPath(keys: readonly Key[]): string {
  return `$${checkKeys(keys).map(toSegment).join('')}`;
}

/**
 * The JSON Pointer (RFC 6901) of an array of keys.
 * @example
 * toPointer(['a/b', 0]); // '/a~1b/0'
 */
export function toPointer(keys: readonly Key[]): string {
  return checkKeys(keys).map(pointerSegment).join('');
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
