import { checkLength, checkNesting, checkSegments } from '../../limits/text';
import { eat, expected, fail, type Scanner, skipBlanks, take } from '../../syntax/scanner';
import { parsePointer, type Token } from './pointer';

/** One entry of a list such as `[0,2..4,last(2),count]`. An index, and `first(n)`, are ranges. */
export type Pick =
  | { readonly kind: 'range'; readonly start: number; readonly end: number }
  | { readonly kind: 'last'; readonly count: number }
  | { readonly kind: 'count' };

/** One member of the object that `take` builds. */
export interface Field {
  readonly name: string;
  readonly tokens: readonly Token[];
}

/** A statement turns the items so far into the next ones. */
export type Statement =
  | { readonly kind: 'pointer'; readonly tokens: readonly Token[] }
  | { readonly kind: 'wildcard' | 'descent' }
  | { readonly kind: 'elements'; readonly picks: readonly Pick[] }
  | { readonly kind: 'take'; readonly fields: readonly Field[] }
  | { readonly kind: 'call'; readonly name: string };

const UP_TO_BRACKET = /[^[\]]+/y;
const FIELD_PART = /[^,=)]+/y;
const DIGITS = /\d+/y;
const PICK_START = /(?=\d|first|last|count)/y;

function startsPick(scanner: Scanner): boolean {
  PICK_START.lastIndex = scanner.offset;
  return PICK_START.test(scanner.text);
}

function parseInteger(scanner: Scanner): number {
  return Number(take(scanner, DIGITS) || expected(scanner, 'a whole number'));
}

/** The `(n)` after `first` or `last`, which is 1 if left out. */
function parseAmount(scanner: Scanner): number {
  if (!eat(scanner, '(')) return 1;
  const amount = parseInteger(scanner);
  return eat(scanner, ')') ? amount : expected(scanner, "')'");
}

function parsePick(scanner: Scanner): Pick {
  if (eat(scanner, 'first')) return { kind: 'range', start: 0, end: parseAmount(scanner) };
  if (eat(scanner, 'last')) return { kind: 'last', count: parseAmount(scanner) };
  if (eat(scanner, 'count')) {
    parseAmount(scanner); // json-path takes one, to no effect.
    return { kind: 'count' };
  }
  const start = parseInteger(scanner);
  let last = start;
  while (skipBlanks(scanner) === '.' && eat(scanner, '..')) {
    skipBlanks(scanner);
    // A range that runs backwards keeps its start.
    last = eat(scanner, 'last') ? Infinity : Math.max(last, Number(take(scanner, DIGITS) || Infinity));
  }
  const { offset } = scanner;
  if (take(scanner, DIGITS)) fail(scanner, "expected ',' between two indices", offset);
  return { kind: 'range', start, end: last + 1 };
}

function parseElements(scanner: Scanner): Statement {
  const picks: Pick[] = [];
  while (startsPick(scanner)) {
    picks.push(parsePick(scanner));
    while (skipBlanks(scanner) === ',') scanner.offset++;
  }
  return { kind: 'elements', picks };
}

function parseField(scanner: Scanner): Field {
  const start = scanner.offset;
  const text = take(scanner, FIELD_PART);
  if (eat(scanner, '=')) {
    const { offset } = scanner;
    return { name: text, tokens: parsePointer(scanner, take(scanner, FIELD_PART), offset) };
  }
  const tokens = parsePointer(scanner, text, start);
  if (!tokens.length) fail(scanner, "expected a pointer such as '/a', or 'name=/a'", start);
  return { name: tokens[tokens.length - 1].name, tokens };
}

function parseTake(scanner: Scanner): Statement {
  const fields = [parseField(scanner)];
  while (eat(scanner, ',')) fields.push(parseField(scanner));
  return eat(scanner, ')') ? { kind: 'take', fields } : expected(scanner, "',' or ')'");
}

function parseStatement(scanner: Scanner): Statement {
  const { text, offset } = scanner;
  if (text[offset] === '/' || text[offset] === '#') {
    return { kind: 'pointer', tokens: parsePointer(scanner, take(scanner, UP_TO_BRACKET), offset) };
  }
  if (eat(scanner, '*')) {
    return text[scanner.offset] === ']' ? { kind: 'wildcard' } : fail(scanner, "write the wildcard as '[*]'", offset);
  }
  if (eat(scanner, '..')) return { kind: 'descent' };
  if (eat(scanner, '@')) return { kind: 'call', name: take(scanner, UP_TO_BRACKET) };
  if (eat(scanner, 'take(')) return parseTake(scanner);
  // At the very start, `count` or `0` is more likely a pointer that lacks its slash.
  if (!offset) expected(scanner, "'/', '#', '[', '..', '@' or 'take('");
  if (startsPick(scanner)) return parseElements(scanner);
  return expected(scanner, "a pointer, an index, '[*]', '..', '@', first, last, count or take");
}

/** The statements of a path. Brackets only set them apart, so the list is flat. */
export function parse(text: string): Statement[] {
  checkLength(text);
  const scanner: Scanner = { text, offset: 0 };
  const statements: Statement[] = [];
  let open = 0;
  while (scanner.offset < text.length) {
    if (eat(scanner, '[')) checkNesting(++open);
    else if (!eat(scanner, ']')) checkSegments(statements.push(parseStatement(scanner)));
    else if (--open < 0) fail(scanner, "']' closes nothing; in a name, write %5D in a '#' pointer", scanner.offset - 1);
  }
  return open ? expected(scanner, "']'") : statements;
}
