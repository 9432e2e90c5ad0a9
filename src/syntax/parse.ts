import { PathSyntaxError } from '../errors';
import { checkLength, checkNesting, checkSegments } from '../limits/text';
import { eat, expected, fail, type Scanner, skipBlanks, take } from './scanner';
import { type Functions, type FunctionType, signatureOf } from './signatures';
import { NAME, readInteger, readNumber, readString } from './tokens';
import { type Comparison, type Expression, isSingular, type QueryTree, type Segment, type Selector } from './tree';

interface Parser extends Scanner {
  readonly functions: Functions | undefined;
  /** Filters, calls and parentheses that are open. */
  nesting: number;
  /** Segments so far, in this query and those around it. */
  segments: number;
  /** The offset of the latest bracket with a blank just inside it. */
  padded: number;
}

const WORD = /[a-z][a-z\d_]*/y;
const OPERATOR = /[=!<>]=|[<>]/y;
const NAME_LIKE = /[^\s.[\]()=!<>&|,'"\\]*/y;

/**
 * Parses a query into a tree, and throws a `PathSyntaxError` for every fault that can be found without data.
 * @example
 * parse('$.books[0]').segments.length; // 2
 */
export function parse(path: string, options?: { readonly functions?: Functions | undefined }): QueryTree {
  return parseQuery(path, options?.functions, false);
}

/** Parses a whole text, which may start with `@` if `relative` is set. */
export function parseQuery(text: string, functions: Functions | undefined, relative: boolean): QueryTree {
  if (typeof text !== 'string') throw new PathSyntaxError('a query is a string', '', 0);
  checkLength(text);
  const parser: Parser = { text, offset: 0, functions, nesting: 0, segments: 0, padded: 0 };
  if (text[0] !== '$' && !(relative && text[0] === '@')) fail(parser, "a query starts with '$'");
  const query = readQuery(parser);
  if (parser.offset < text.length) expected(parser, "'.', '[' or the end");
  return query;
}

function readQuery(parser: Parser): QueryTree {
  const root = parser.text[parser.offset++] as '$' | '@';
  const outer = parser.segments;
  const segments: Segment[] = [];
  for (;;) {
    const end = parser.offset;
    const next = skipBlanks(parser);
    if (next !== '.' && next !== '[') {
      parser.offset = end;
      parser.segments = outer;
      return { type: 'query', root, segments };
    }
    checkSegments(++parser.segments);
    const descendant = eat(parser, '..');
    const selectors = !descendant && eat(parser, '.') ? [readShorthand(parser)] : readBrackets(parser);
    segments.push({ type: descendant ? 'descendant' : 'child', selectors });
  }
}

function readShorthand(parser: Parser): Selector {
  if (eat(parser, '*')) return { type: 'wildcard' };
  const name = take(parser, NAME);
  const { offset } = parser;
  const rest = '.[]'.includes(parser.text[offset] ?? '') ? '' : take(parser, NAME_LIKE);
  if (rest) {
    const place = name ? 'appear in' : 'start';
    fail(parser, `'${rest[0]}' cannot ${place} a dot name; write ['${name}${rest}']`, offset);
  }
  return { type: 'name', name: name || expected(parser, "a name or '*'") };
}

function readBrackets(parser: Parser): Selector[] {
  const start = parser.offset;
  if (!eat(parser, '[')) return [readShorthand(parser)];
  const selectors: Selector[] = [];
  do {
    skipBlanks(parser);
    selectors.push(readSelector(parser));
    skipBlanks(parser);
  } while (eat(parser, ','));
  if (parser.text[start + 1] <= ' ' || parser.text[parser.offset - 1] <= ' ') parser.padded = start;
  if (!eat(parser, ']')) expected(parser, "',' or ']'");
  return selectors;
}

function readSelector(parser: Parser): Selector {
  if (eat(parser, '*')) return { type: 'wildcard' };
  if (eat(parser, '?')) return { type: 'filter', expression: readNested(parser, 'logical') };
  const name = readString(parser);
  if (name !== undefined) return { type: 'name', name };
  const index = readInteger(parser);
  if (skipBlanks(parser) !== ':') {
    return { type: 'index', index: index ?? expected(parser, "a quoted name, an index, a slice, '*' or '?'") };
  }
  const slice: { type: 'slice'; start?: number; end?: number; step?: number } = { type: 'slice' };
  if (index !== undefined) slice.start = index;
  for (const part of ['end', 'step'] as const) {
    if (!eat(parser, ':')) break;
    skipBlanks(parser);
    const bound = readInteger(parser);
    if (bound !== undefined) slice[part] = bound;
    skipBlanks(parser);
  }
  return slice;
}

/** Reads the expression of a filter, of parentheses or of an argument, which must be of type `wanted`. */
function readNested(parser: Parser, wanted: FunctionType): Expression {
  checkNesting(++parser.nesting);
  skipBlanks(parser);
  const start = parser.offset;
  const expression =
    wanted === 'logical' ? readChain(parser, 'or') : checkType(parser, readOperand(parser), wanted, start);
  parser.nesting--;
  skipBlanks(parser);
  return expression;
}

function readChain(parser: Parser, type: 'or' | 'and'): Expression {
  const operands: Expression[] = [];
  do {
    skipBlanks(parser);
    operands.push(type === 'or' ? readChain(parser, 'and') : readTest(parser));
    skipBlanks(parser);
  } while (eat(parser, type === 'or' ? '||' : '&&'));
  return operands.length > 1 ? { type, operands } : operands[0];
}

function readTest(parser: Parser): Expression {
  const negated = eat(parser, '!');
  skipBlanks(parser);
  let start = parser.offset;
  let test: Expression;
  if (eat(parser, '(')) {
    test = readNested(parser, 'logical');
    if (!eat(parser, ')')) expected(parser, "')'");
  } else {
    test = readOperand(parser);
    skipBlanks(parser);
    const operator = take(parser, OPERATOR) as Comparison['operator'] | '';
    if (parser.text[parser.offset] === '=') fail(parser, 'the comparisons are ==, !=, <, <=, > and >=');
    if (operator) {
      if (negated) fail(parser, 'a negated comparison needs parentheses: !(a == b)', start);
      const left = checkType(parser, test, 'value', start);
      skipBlanks(parser);
      start = parser.offset;
      return { type: 'comparison', operator, left, right: checkType(parser, readOperand(parser), 'value', start) };
    }
    checkType(parser, test, 'logical', start);
  }
  return negated ? { type: 'not', operand: test } : test;
}

function readOperand(parser: Parser): Expression {
  const start = parser.offset;
  if (eat(parser, '$')) {
    const name = take(parser, NAME);
    if (name) return { type: 'variable', name };
    parser.offset = start;
    return readQuery(parser);
  }
  if (parser.text[start] === '@') return readQuery(parser);
  const value = readString(parser);
  if (value !== undefined) return { type: 'literal', value };
  const word = take(parser, WORD);
  if (!word) return readNumber(parser);
  if (eat(parser, '(')) return readCall(parser, word, start);
  if (/^(true|false|null)$/.test(word)) return { type: 'literal', value: JSON.parse(word) };
  return fail(parser, `unexpected '${word}'; write @.${word}, '${word}' or ${word}(...)`, start);
}

function readCall(parser: Parser, name: string, start: number): Expression {
  const { parameters } = signatureOf(name, parser.functions) ?? fail(parser, `unknown function ${name}()`, start);
  const arity = `${name}() takes ${parameters.length} argument${parameters.length === 1 ? '' : 's'}`;
  const values = parameters.map((type, index) => {
    if (skipBlanks(parser) === ')') fail(parser, arity);
    if (index && !eat(parser, ',')) expected(parser, "','");
    return readNested(parser, type);
  });
  skipBlanks(parser);
  if (!eat(parser, ')')) expected(parser, `')', as ${arity}`);
  return { type: 'function', name, arguments: values };
}

/** Returns `operand` if it is well-typed where a `wanted` must stand (RFC 9535 2.4.3). */
function checkType(parser: Parser, operand: Expression, wanted: FunctionType, start: number): Expression {
  if (operand.type === 'query') {
    if (wanted !== 'value') return operand;
    if (!isSingular(operand)) fail(parser, 'only a singular query, of names and indices, gives a value', start);
    if (parser.padded > start) fail(parser, 'a singular query has no blanks inside its brackets', parser.padded);
    return operand;
  }
  const type = operand.type === 'function' ? signatureOf(operand.name, parser.functions)!.result : 'value';
  if (type === wanted || (type === 'nodes' && wanted === 'logical')) return operand;
  const subject = operand.type === 'function' ? `the ${type} result of ${operand.name}()` : `a ${operand.type}`;
  const problem = { logical: 'must be compared', value: 'is not a value', nodes: 'is not a query' }[wanted];
  return fail(parser, `${subject} ${problem}`, start);
}
