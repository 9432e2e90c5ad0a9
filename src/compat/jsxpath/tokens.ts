import { eat, type Scanner, skipBlanks, take } from '../../syntax/scanner';

// jsxpath reserves the operator characters, `-` among them, so only the names of functions and axes have hyphens.
export const NAME = /[^\s|/+\-%*=<>!()[\],"':@.](?:[^\s|/+\-%*=<>!()[\],"':]|!(?!=)|:(?!:))*/y;
// The count of hyphens is bounded, or else `a-a-a-…` would be scanned to its end from each name.
export const WORD = /[\p{L}_][\p{L}\p{N}_$.:]*(?:-[\p{L}_][\p{L}\p{N}_]*){0,16}(?=\s*\()/uy;
export const AXIS = /[a-z]+(?:-[a-z]+){0,2}(?=\s*::)/y;
export const ANY_NODE = /\*|node\s*\(\s*\)/y;
export const NUMBER = /\d+(?:\.\d*)?|\.\d+/y;
export const OR = /or(?![\p{L}\p{N}_])/uy;
export const AND = /and(?![\p{L}\p{N}_])/uy;
export const EQUALITY = /!?=/y;
export const ORDER = /[<>]=?/y;
export const SUM = /[+-]/y;
export const PRODUCT = /\*|(?:div|mod)(?![\p{L}\p{N}_])/uy;
export const UNION = /\|/y;
export const STEP_START = /[^\s|/+\-%=<>!()\],"':]/y;
/** What follows a name to make it look like a longer one with hyphens. */
export const HYPHENATED_TAIL = /(?:-[\p{L}\p{N}_]+)+/uy;

/** The text that `pattern` matches after any blanks, which is passed over; `''` if there is none. */
export function token(scanner: Scanner, pattern: RegExp): string {
  skipBlanks(scanner);
  return take(scanner, pattern);
}

/** Whether `text` comes after any blanks; if so, it is passed over. */
export function punctuation(scanner: Scanner, text: string): boolean {
  skipBlanks(scanner);
  return eat(scanner, text);
}

/** Like `token`, but it stays before the text. */
export function peek(scanner: Scanner, pattern: RegExp): string {
  const found = token(scanner, pattern);
  scanner.offset -= found.length;
  return found;
}
