import { PathSyntaxError } from '../../errors';
import { checkLength, checkSegments } from '../../limits/text';
import { eat, expected, fail, type Scanner, take } from '../../syntax/scanner';
import { findExpressionEnd } from '../shared/expression/extent';
import type { Component, PathExpression } from './components';

const IDENTIFIER = /[a-z_]\w*/iy;
const INTEGER = /-?(?:0|[1-9]\d*)/y;
const SLICE = /(?:-?(?:0|[1-9]\d*))?(?::(?:-?(?:0|[1-9]\d*))?){1,2}/y;
const STRING = /'(?:[^'\\]|\\['bfnrt/\\]|\\u[\da-fA-F]{4})*'|"(?:[^"\\]|\\["bfnrt/\\]|\\u[\da-fA-F]{4})*"/y;

/** Throws unless `path` is text that could be a path. */
export function checkPath(path: unknown): asserts path is string {
  if (typeof path !== 'string' || !path) throw new PathSyntaxError("we need a path, such as '$.name'", '', 0);
}

function parseMember(scanner: Scanner, wanted: string): PathExpression {
  if (eat(scanner, '*')) return { type: 'wildcard', value: '*' };
  const name = take(scanner, IDENTIFIER);
  if (name) return { type: 'identifier', value: name };
  return { type: 'numeric_literal', value: Number(take(scanner, INTEGER) || expected(scanner, wanted)) };
}

function parseListable(scanner: Scanner): PathExpression {
  const slice = take(scanner, SLICE);
  if (slice) return { type: 'slice', value: slice };
  const index = take(scanner, INTEGER);
  if (index) return { type: 'numeric_literal', value: Number(index) };
  const quoted = take(scanner, STRING) || expected(scanner, 'an index, a slice or a well-formed quoted name');
  return { type: 'string_literal', value: quoted.slice(1, -1) };
}

function parseScript(scanner: Scanner, type: string): PathExpression {
  const { text, offset } = scanner;
  let end = findExpressionEnd(text, offset);
  while (text[end] === ',') end = findExpressionEnd(text, end + 1);
  if (text[end - 1] !== ')') fail(scanner, "expected ')]' to close this expression");
  const value = text.slice(offset, (scanner.offset = end));
  return /^\??\(\)$/.test(value) ? fail(scanner, 'expected an expression', end - 1) : { type, value };
}

function parseSubscript(scanner: Scanner): PathExpression {
  if (eat(scanner, '*')) return { type: 'wildcard', value: '*' };
  if (scanner.text.startsWith('?(', scanner.offset)) return parseScript(scanner, 'filter_expression');
  if (scanner.text[scanner.offset] === '(') return parseScript(scanner, 'script_expression');
  const members = [{ expression: parseListable(scanner) }];
  while (eat(scanner, ',')) members.push({ expression: parseListable(scanner) });
  return members.length > 1 ? { type: 'union', value: members } : members[0].expression;
}

function parseComponent(scanner: Scanner): Component {
  const scope = eat(scanner, '..') ? 'descendant' : 'child';
  if (eat(scanner, '[')) {
    const expression = parseSubscript(scanner);
    return eat(scanner, ']') ? { expression, scope, operation: 'subscript' } : expected(scanner, "']'");
  }
  if (scope === 'child' && !eat(scanner, '.')) expected(scanner, "'.' or '[' (quote other names, as in ['a-b'])");
  return { expression: parseMember(scanner, "a name, an index or '*'"), scope, operation: 'member' };
}

/**
 * The parser of the `jsonpath` dialect.
 * @example
 * new Parser().parse('$.a'); // the root, and the member 'a'
 */
export class Parser {
  /** The components of `path`. Names keep their escapes, and expressions stay text. */
  parse(path: string): Component[] {
    checkPath(path);
    checkLength(path);
    const scanner = { text: path, offset: 0 };
    const components: Component[] = [
      eat(scanner, '$')
        ? { expression: { type: 'root', value: '$' } }
        : { expression: parseMember(scanner, "'$' or a name"), scope: 'child', operation: 'member' },
    ];
    // The package takes whatever starts a longer path without `$` as a name, be it `0` or `*`.
    if (components[0].scope && scanner.offset < path.length) {
      components[0].expression = { type: 'identifier', value: path.slice(0, scanner.offset) };
    }
    while (scanner.offset < path.length) checkSegments(components.push(parseComponent(scanner)) - 1);
    return components;
  }
}

/** What the value of a script subscript selects by: it reads as if it stood in the brackets, or else as a name. */
export function parseComputed(value: unknown): PathExpression | undefined {
  if (typeof value === 'number') return { type: 'numeric_literal', value };
  if (typeof value !== 'string') return undefined;
  // Only these can start a subscript that is not itself an expression, which data must never supply.
  if (/^[-\d:*'"]/.test(value)) {
    const scanner = { text: value, offset: 0 };
    try {
      checkLength(value);
      const expression = parseSubscript(scanner);
      if (scanner.offset === value.length) return expression;
    } catch (error) {
      if (!(error instanceof PathSyntaxError)) throw error;
    }
  }
  return { type: 'identifier', value };
}
