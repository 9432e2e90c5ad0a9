import { PathError } from '../errors';
import { checkNesting } from '../limits/text';
import { quote } from '../data/path-text';
import { isDotName } from './tokens';
import type { Expression, QueryTree, Segment, Selector } from './tree';

/**
 * The text of a parsed query, which `parse` reads back as the same tree.
 * @example
 * stringify(parse("$['books'][?(@.price<10)]")); // '$.books[?@.price < 10]'
 */
export function stringify(tree: QueryTree): string {
  return tree?.type === 'query' ? writeExpression(tree, 0) : invalid('a query');
}

function invalid(part: string): never {
  throw new PathError(`stringify takes a tree as parse returns it, and this one lacks ${part}`);
}

/** `text`, if it is the kind of token that `pattern` describes: a tree built by hand must not smuggle in syntax. */
function token(text: unknown, pattern: RegExp, part: string): string {
  return typeof text === 'string' && pattern.test(text) ? text : invalid(part);
}

function integer(value: number): string {
  return Number.isSafeInteger(value) ? `${value}` : invalid('a valid integer');
}

function list<Item>(items: readonly Item[], least: number): readonly Item[] {
  return Array.isArray(items) && items.length >= least ? Array.from(items) : invalid('a list of its parts');
}

function writeSegment(segment: Segment, level: number): string {
  const selectors = list(segment?.selectors, 1);
  const [only] = selectors;
  const dots = token(segment.type, /^(child|descendant)$/, 'a segment') === 'descendant' ? '..' : '';
  if (selectors.length === 1 && only?.type === 'name' && isDotName(only.name)) return (dots || '.') + only.name;
  return `${dots}[${selectors.map((selector) => writeSelector(selector, level)).join(', ')}]`;
}

function writeSegments(segments: readonly Segment[], level: number): string {
  return list(segments, 0)
    .map((segment) => writeSegment(segment, level))
    .join('');
}

function writeSelector(selector: Selector, level: number): string {
  switch (selector?.type) {
    case 'name':
      return typeof selector.name === 'string' ? quote(selector.name) : invalid('a name');
    case 'index':
      return integer(selector.index);
    case 'wildcard':
      return '*';
    case 'slice': {
      const { start, end, step } = selector;
      const parts = step === undefined ? [start, end] : [start, end, step];
      return parts.map((part) => (part === undefined ? '' : integer(part))).join(':');
    }
    case 'filter':
      return `?${writeExpression(selector.expression, level + 1)}`;
    default:
      selector satisfies never;
      return invalid('a selector');
  }
}

/** Writes `operand`, in parentheses unless it is of one of the `bare` types. */
function writeOperand(operand: Expression, level: number, bare: RegExp): string {
  return bare.test(operand?.type) ? writeExpression(operand, level) : `(${writeExpression(operand, level + 1)})`;
}

function writeExpression(expression: Expression, level: number): string {
  checkNesting(level);
  switch (expression?.type) {
    case 'query':
      return token(expression.root, /^[$@]$/, 'a root') + writeSegments(expression.segments, level);
    case 'or':
    case 'and': {
      const bare = expression.type === 'or' ? /^(?!or)/ : /^(?!or|and)/;
      const operands = list(expression.operands, 1).map((operand) => writeOperand(operand, level, bare));
      return operands.join(expression.type === 'or' ? ' || ' : ' && ');
    }
    case 'not':
      return `!${writeOperand(expression.operand, level, /query|function|variable/)}`;
    case 'comparison': {
      const sides = [expression.left, expression.right];
      const operator = token(expression.operator, /^([=!<>]=|[<>])$/, 'an operator');
      return sides.map((side) => writeOperand(side, level, /query|function|literal|variable/)).join(` ${operator} `);
    }
    case 'function': {
      const values = list(expression.arguments, 0).map((value) => writeExpression(value, level + 1));
      return `${token(expression.name, /^[a-z][a-z\d_]*$/, 'a function name')}(${values.join(', ')})`;
    }
    case 'variable':
      if (!isDotName(expression.name)) invalid('a variable name');
      return `$${expression.name}${writeSegments(expression.segments ?? [], level)}`;
    case 'literal':
      return expression.digits === undefined
        ? writeLiteral(expression.value)
        : token(expression.digits, /^-?\d+$/, 'valid digits');
    default:
      expression satisfies never;
      return invalid('an expression');
  }
}

function writeLiteral(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'boolean' || value === null) return `${value}`;
  if (typeof value !== 'number' || Number.isNaN(value)) return invalid('a literal');
  if (Object.is(value, -0)) return '-0';
  if (!Number.isFinite(value)) return value > 0 ? '1e999' : '-1e999';
  // Plain digits of this size would be read back as an exact integer.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`;
}
