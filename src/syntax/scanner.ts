import { PathSyntaxError } from '../errors';

/** A position in a text that is being parsed. */
export interface Scanner {
  readonly text: string;
  offset: number;
}

/** Throws a syntax error at `offset`. */
export function fail(scanner: Scanner, reason: string, offset = scanner.offset): never {
  throw new PathSyntaxError(reason, scanner.text, offset);
}

/** Throws a syntax error that says what should have stood here, and what does. */
export function expected(scanner: Scanner, wanted: string): never {
  const found = scanner.text.codePointAt(scanner.offset);
  return fail(
    scanner,
    `expected ${wanted}, found ${found === undefined ? 'the end' : `'${String.fromCodePoint(found)}'`}`,
  );
}

/** Moves past `token` if it comes next. */
export function eat(scanner: Scanner, token: string): boolean {
  const { text, offset } = scanner;
  const found = text.charCodeAt(offset) === token.charCodeAt(0) && (token.length < 2 || text.startsWith(token, offset));
  if (found) scanner.offset += token.length;
  return found;
}

/** Moves past a match of the sticky `pattern` and returns it, or returns `''` where there is none. */
export function take(scanner: Scanner, pattern: RegExp): string {
  const start = (pattern.lastIndex = scanner.offset);
  return pattern.test(scanner.text) ? scanner.text.slice(start, (scanner.offset = pattern.lastIndex)) : '';
}

/** Moves past the four blanks of RFC 9535, and returns the character that follows them. */
export function skipBlanks(scanner: Scanner): string | undefined {
  for (; ; scanner.offset++) {
    const character = scanner.text[scanner.offset];
    if (character !== ' ' && character !== '\n' && character !== '\t' && character !== '\r') return character;
  }
}
