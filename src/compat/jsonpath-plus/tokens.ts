// Cuts a path into the tokens that `toPathArray` gives. The dialect has no grammar to break: any text is some path.
import { checkLength, checkSegments } from '../../limits/text';
import { type Scanner, take } from '../../syntax/scanner';
import { findExpressionEnd } from '../shared/expression/extent';

/** One step of a path. `form` tells a quoted `*` from a wildcard, and an expression from a name in parentheses. */
export interface Token {
  readonly text: string;
  readonly form: 'bare' | 'bracketed' | 'quoted' | 'operator';
}

const QUOTED = /\s*(?:'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*")\s*(?=[,\]]|$)/y;
const EXPRESSION_START = /\s*\??\(/y;
const UNQUOTED = /[^,\]]*/y;
const TYPE_SELECTOR = /@\w+\([^()]*\)/y;
const BARE = /(?:[^.[^~@]|@(?!\w+\([^()]*\)))+/y;
const STARTS_WITH_EMPTY_NAME = /^(?:[.[^~]|@\w+\([^()]*\)|$)/;

const EMPTY_NAME: Token = { text: '', form: 'bare' };
export const DESCENT: Token = { text: '..', form: 'operator' };

/** Whether `text` is a type selector, such as `@string()`. */
export function isTypeSelector(text: string): boolean {
  return text[0] === '@' && take({ text, offset: 0 }, TYPE_SELECTOR) === text;
}

/** Whether an item of a path array is `^`, `~` or a type selector, which name no member. */
export function isOperator(token: string | number): boolean {
  return token === '^' || token === '~' || isTypeSelector(String(token));
}

/** Whether `text` is a filter or a script subscript. */
export function isExpression(text: string): boolean {
  return text[0] === '(' || text.startsWith('?(');
}

/** The name in a quoted string, or `undefined` if `text` is not one. Only quotes and backslashes have escapes. */
export function unquote(text: string): string | undefined {
  if (text.length < 2 || (text[0] !== "'" && text[0] !== '"') || !text.endsWith(text[0])) return undefined;
  return text.slice(1, -1).replace(/\\(['"\\])/g, '$1');
}

/** The comma-separated members from here to the closing bracket or the end. */
export function scanMembers(scanner: Scanner): string[] {
  const members: string[] = [];
  do {
    const start = scanner.offset;
    if (take(scanner, EXPRESSION_START)) {
      const end = findExpressionEnd(scanner.text, start);
      scanner.offset = end < 0 ? scanner.text.length : end;
    } else if (!take(scanner, QUOTED)) {
      take(scanner, UNQUOTED);
    }
    members.push(scanner.text.slice(start, scanner.offset).trim());
  } while (scanner.text[scanner.offset++] === ',');
  return members;
}

function stripQuotes(text: string): string {
  return /^".*"$/.test(text) ? text.slice(1, -1) : text.replace(/^'|'$/g, '');
}

function scanBrackets(scanner: Scanner): Token {
  const start = scanner.offset;
  const [first, second] = scanMembers(scanner);
  const name = unquote(first);
  // With a comma or an escape the quotes stay, so that the text alone still says what the token selects.
  if (second !== undefined || (name !== undefined && /[,\\]/.test(first))) {
    return { text: scanner.text.slice(start, scanner.offset - 1).trim(), form: 'bracketed' };
  }
  if (name !== undefined) return { text: name, form: 'quoted' };
  if (first === '~' || first === '..' || isTypeSelector(first)) return { text: first, form: 'operator' };
  return { text: isExpression(first) ? first : stripQuotes(first), form: 'bracketed' };
}

/** The tokens of `path`. */
export function tokenize(path: string): Token[] {
  checkLength(path);
  const scanner = { text: path, offset: 0 };
  const tokens: Token[] = STARTS_WITH_EMPTY_NAME.test(path) ? [EMPTY_NAME] : [];
  // A dot, a bracket and `~` each part two tokens, and two partings in a row mean descent: `a.[0]` is `a..[0]`.
  let partings = 0;
  const add = (token?: Token): void => {
    if (partings > 1) tokens.push(DESCENT);
    if (token) checkSegments(tokens.push(token) - 1);
    partings = 0;
  };
  // An operator in brackets is parted from them on both sides: `a[@number()]` is `a..@number()`.
  const addBracketed = (token: Token): void => {
    if (token.form !== 'operator') return add(token);
    if (token.text === '..') {
      partings += 2;
      return;
    }
    partings++;
    if (partings > 3) add(EMPTY_NAME);
    add(token);
    add(EMPTY_NAME);
  };
  while (scanner.offset < path.length) {
    const bare = take(scanner, BARE);
    const symbol = bare ? '' : take(scanner, TYPE_SELECTOR) || path[scanner.offset++];
    if (symbol && symbol !== '^') partings++;
    if (bare) add({ text: stripQuotes(bare), form: 'bare' });
    else if (symbol === '[') addBracketed(scanBrackets(scanner));
    else if (symbol !== '.') add({ text: symbol, form: 'operator' });
  }
  add();
  return tokens;
}

/** The tokens of a path that is given as an array. */
export function fromArray(path: readonly (string | number)[]): Token[] {
  checkSegments(path.length - 1);
  return Array.from(path, (item): Token => {
    const text = String(item);
    checkLength(text);
    if (text === '..' || isOperator(text)) return { text, form: 'operator' };
    return { text, form: isExpression(text) || unquote(text) !== undefined ? 'bracketed' : 'bare' };
  });
}
