import type { Key } from '../data/keys';

/**
 * A parsed query: plain data, which `stringify` turns back into text.
 * @example
 * const tree: QueryTree = parse('$.a'); // { type: 'query', root: '$', segments: [{ type: 'child', ... }] }
 */
export interface QueryTree {
  readonly type: 'query';
  /** `$` starts at the document; `@`, inside a filter, at the value being tested. */
  readonly root: '$' | '@';
  readonly segments: readonly Segment[];
}

/**
 * One step of a query, which applies its selectors to a node (`child`) or to it and all below it (`descendant`).
 * @example
 * const segment: Segment = { type: 'descendant', selectors: [{ type: 'name', name: 'price' }] }; // ..price
 */
export interface Segment {
  readonly type: 'child' | 'descendant';
  readonly selectors: readonly Selector[];
}

/**
 * What a segment selects from a node.
 * @example
 * const selector: Selector = { type: 'slice', start: 1, step: 2 }; // [1::2]
 */
export type Selector =
  | { readonly type: 'name'; readonly name: string }
  | { readonly type: 'index'; readonly index: number }
  | { readonly type: 'slice'; readonly start?: number; readonly end?: number; readonly step?: number }
  | { readonly type: 'wildcard' }
  | { readonly type: 'filter'; readonly expression: Expression };

/**
 * A part of a filter; parentheses leave no node of their own.
 * @example
 * const expression: Expression = { type: 'not', operand: { type: 'query', root: '@', segments: [] } }; // !@
 */
export type Expression =
  | QueryTree
  | { readonly type: 'or' | 'and'; readonly operands: readonly Expression[] }
  | { readonly type: 'not'; readonly operand: Expression }
  | {
      readonly type: 'comparison';
      readonly operator: '==' | '!=' | '<' | '<=' | '>' | '>=';
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly type: 'function'; readonly name: string; readonly arguments: readonly Expression[] }
  | {
      readonly type: 'variable';
      readonly name: string;
      /** The rest of a query that starts at the variable, as `$user.id` does. */
      readonly segments?: readonly Segment[];
    }
  | {
      readonly type: 'literal';
      readonly value: string | number | boolean | null;
      /** The text of an integer too long for a double, by which it compares with a `bigint`. */
      readonly digits?: string;
    };

export type Variable = Extract<Expression, { type: 'variable' }>;
export type Comparison = Extract<Expression, { type: 'comparison' }>;
export type FunctionCall = Extract<Expression, { type: 'function' }>;

/** A query from any start: `$`, `@` or a variable. */
export type Query = QueryTree | Required<Variable>;

/** Whether `expression` is a query. A variable without segments is a value, as a literal is. */
export function isQuery(expression: Expression): expression is Query {
  return expression.type === 'query' || (expression.type === 'variable' && expression.segments !== undefined);
}

/** The one name or index that `segment` selects, or `undefined` if it can select more. */
export function singleKey({ type, selectors }: Segment): Key | undefined {
  const selector = selectors[0];
  if (type !== 'child' || selectors.length > 1) return undefined;
  return selector.type === 'name' ? selector.name : selector.type === 'index' ? selector.index : undefined;
}

/** The name in a list of selectors that has nothing else. */
export function soleName(selectors: readonly Selector[]): string | undefined {
  const [first] = selectors;
  return selectors.length === 1 && first.type === 'name' ? first.name : undefined;
}

/** Whether `query` selects at most one node, whatever the data (RFC 9535 2.3.5.1). */
export function isSingular(query: Query): boolean {
  return query.segments.every((segment) => singleKey(segment) !== undefined);
}

/** The names and indices of a singular query. */
export function singularKeys(query: Query): Key[] {
  return query.segments.map((segment) => singleKey(segment)!);
}
