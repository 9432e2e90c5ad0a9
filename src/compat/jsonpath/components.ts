import type { Loose } from '../../../types/compat/jsonpath';

/**
 * What one component of a path selects by.
 * @example
 * const expression: PathExpression = { type: 'identifier', value: 'title' };
 */
export interface PathExpression {
  /** `root`, `identifier`, `wildcard`, `numeric_literal`, `string_literal`, `slice`, `union`, `filter_expression` or `script_expression`. */
  type: string;
  /** A number for an index, the members of a union, and otherwise the text as it is written. */
  value: Loose;
}

/**
 * One component of a parsed path; the root has an expression alone.
 * @example
 * const component: Component = { expression: { type: 'wildcard', value: '*' }, operation: 'member', scope: 'child' };
 */
export interface Component {
  expression: PathExpression;
  /** `member` after a dot, `subscript` in brackets. */
  operation?: string;
  /** `descendant` after two dots, otherwise `child`. */
  scope?: string;
}

/**
 * One key of the path to a match.
 * @example
 * const path: PathComponent[] = ['$', 'books', 0];
 */
export type PathComponent = string | number;

/**
 * A match, with the keys that lead to it from `'$'`.
 * @example
 * const node: JSONPathNode<number> = { path: ['$', 'books', 0, 'price'], value: 8 };
 */
export interface JSONPathNode<Value = Loose> {
  path: PathComponent[];
  value: Value;
}

/**
 * Selects from one node by one component; `count` is the most matches that the caller wants.
 * @example
 * const self: Handler = (component, node) => [node];
 */
export type Handler = (component: Component, partial: JSONPathNode, count?: number) => JSONPathNode[] | undefined;
