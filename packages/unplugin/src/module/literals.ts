import type { Node } from 'oxc-parser';
import type { Key } from '../../../../src/data/keys';

/** An expression without the parentheses and type assertions around it. */
export function unwrap(node: Node): Node {
  const wraps =
    node.type === 'ParenthesizedExpression' ||
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'TSTypeAssertion' ||
    node.type === 'TSNonNullExpression';
  return wraps ? unwrap(node.expression) : node;
}

/** The value of a string literal, or of a template with nothing put in. */
export function textOf(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.type !== 'TemplateLiteral' || node.expressions.length) return undefined;
  return node.quasis[0].value.cooked ?? undefined;
}

function keyOf(element: Node | null): Key | undefined {
  if (!element) return undefined;
  const node = unwrap(element);
  return node.type === 'Literal' && typeof node.value === 'number' ? node.value : textOf(node);
}

/** The value of an array of literal strings and numbers. */
export function keysOf(expression: Node): Key[] | undefined {
  const node = unwrap(expression);
  if (node.type !== 'ArrayExpression') return undefined;
  const keys = node.elements.map(keyOf);
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

/** Whether the options of a query can hold `functions`, for all that their source shows. */
export function mayHoldFunctions(options: Node): boolean {
  const node = unwrap(options);
  if (node.type !== 'ObjectExpression') return true;
  return node.properties.some((property) => {
    if (property.type === 'SpreadElement' || property.computed) return true;
    const name = property.key.type === 'Identifier' ? property.key.name : textOf(property.key);
    return name === 'functions' || name === '__proto__';
  });
}
