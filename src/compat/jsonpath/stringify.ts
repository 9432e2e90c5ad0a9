import { PathSyntaxError } from '../../errors';
import type { Component, PathComponent, PathExpression } from './components';

function writeExpression({ type, value }: PathExpression): string {
  if (type === 'string_literal') return JSON.stringify(value);
  return type === 'union' ? (value as Component[]).map(({ expression }) => writeExpression(expression)).join() : value;
}

function writeComponent(component: Component, index: number): string {
  const { expression, operation, scope } = component ?? {};
  if (expression?.type === 'root') return '';
  if (!expression || (operation !== 'member' && operation !== 'subscript')) {
    throw new PathSyntaxError(`item ${index} is not a component as parse gives them`, '', index);
  }
  const dots = scope === 'descendant' ? '..' : operation === 'member' ? '.' : '';
  return operation === 'member' ? dots + expression.value : `${dots}[${writeExpression(expression)}]`;
}

function writeKey(key: PathComponent, index: number): string {
  if (key === '$' && index === 0) return '';
  if (typeof key === 'string') return /^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  if (typeof key === 'number') return `[${key}]`;
  throw new PathSyntaxError(`key ${index} is not a string or an index`, '', index);
}

/** The text of an array of keys or of components. */
export function stringifyPath(path: readonly PathComponent[] | readonly Component[]): string {
  if (!Array.isArray(path) || !path.length)
    throw new PathSyntaxError('we need a path: text, keys or components', '', 0);
  return `$${(typeof path[0] === 'object' ? path.map(writeComponent) : path.map(writeKey)).join('')}`;
}
