import { checkNesting } from '../limits/text';
import type { Parser } from './parser';
import { eat, expected, fail, skipBlanks, take } from './scanner';
import { readQuery, readSegments } from './segments';
import { type ArgumentType, describeArity, parameterAt } from './signatures';
import { NAME, readNumber, readString } from './tokens';
import { type Comparison, type Expression, isQuery, isSingular } from './tree';

const WORD = /[a-z][a-z\d_]*/y;
const OPERATOR = /[=!<>]=|[<>]/y;

/** Reads the expression of a filter, of parentheses or of an argument, which must be of type `wanted`. */
export function readNested(parser: Parser, wanted: ArgumentType): Expression {
  checkNesting(++parser.nesting);
  skipBlanks(parser);
  const start = parser.offset;
  const expression =
    wanted === 'logical' ? readChain(parser, 'or') : checkType(parser, readOperand(parser), wanted, start);
  parser.nesting--;
  skipBlanks(parser);
  return expression;
}

/** Reads tests that are joined by `||`, or by `&&`. */
export function readChain(parser: Parser, type: 'or' | 'and'): Expression {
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

/** Reads a query, a variable, a literal or a call. */
export function readOperand(parser: Parser): Expression {
  const start = parser.offset;
  const operand = readUnheard(parser, start);
  parser.listener?.(operand, start, parser.segments);
  return operand;
}

function readUnheard(parser: Parser, start: number): Expression {
  if (eat(parser, '$')) {
    const name = take(parser, NAME);
    const segments = readSegments(parser);
    if (!name) return { type: 'query', root: '$', segments };
    return segments.length ? { type: 'variable', name, segments } : { type: 'variable', name };
  }
  if (parser.text[start] === '@') return readQuery(parser);
  const value = readString(parser);
  if (value !== undefined) return { type: 'literal', value };
  const word = take(parser, WORD);
  if (!word) return readNumber(parser);
  if (eat(parser, '(')) return readCall(parser, word, start);
  if (/^(true|false|null)$/.test(word)) return { type: 'literal', value: JSON.parse(word) };
  return fail(parser, `unexpected '${word}'; a member is @.${word}, and text is '${word}'`, start);
}

function readCall(parser: Parser, name: string, start: number): Expression {
  const { functions } = parser;
  const signature = functions.get(name) ?? fail(parser, `unknown function ${name}(); ${functions.advise(name)}`, start);
  const arity = `${name}() takes ${describeArity(signature)}`;
  const values: Expression[] = [];
  while (skipBlanks(parser) !== ')') {
    const type = parameterAt(signature, values.length) ?? expected(parser, `')', as ${arity}`);
    if (values.length && !eat(parser, ',')) expected(parser, "',' or ')'");
    values.push(readNested(parser, type));
  }
  if (values.length < signature.parameters.length) fail(parser, arity);
  parser.offset++;
  return { type: 'function', name, arguments: values };
}

/** Returns `operand` if it is well-typed where a `wanted` must stand (RFC 9535 2.4.3). */
function checkType(parser: Parser, operand: Expression, wanted: ArgumentType, start: number): Expression {
  const isCurrent = operand.type === 'query' && operand.root === '@' && !operand.segments.length;
  if (wanted === 'key' && !isCurrent) fail(parser, 'only @ has a key', start);
  if (isQuery(operand)) {
    if (wanted !== 'value') return operand;
    if (!isSingular(operand)) fail(parser, 'only a singular query, of names and indices, gives a value', start);
    if (parser.padded > start) fail(parser, 'a singular query has no blanks inside its brackets', parser.padded);
    return operand;
  }
  const type = operand.type === 'function' ? parser.functions.get(operand.name)!.result : 'value';
  if (type === 'nodes' ? wanted !== 'value' : type === wanted || (type === 'value' && wanted === 'list'))
    return operand;
  const subject = operand.type === 'function' ? `the ${type} result of ${operand.name}()` : `a ${operand.type}`;
  const problem = wanted === 'logical' ? 'must be compared' : wanted === 'value' ? 'is not a value' : 'is not a query';
  return fail(parser, `${subject} ${problem}`, start);
}
