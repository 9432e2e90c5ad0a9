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
  | { readonly type: 'variable'; readonly name: string }
  | {
      readonly type: 'literal';
      readonly value: string | number | boolean | null;
      /** The text of an integer too long for a double, by which it compares with a `bigint`. */
      readonly digits?: string;
    };

export type Slice = Extract<Selector, { type: 'slice' }>;
export type Comparison = Extract<Expression, { type: 'comparison' }>;
export type FunctionCall = Extract<Expression, { type: 'function' }>;

/** The one name or index that `segment` selects, or `undefined` if it can select more. */
export function singleKey({ type, selectors }: Segment): string | number | undefined {
  const selector = selectors[0];
  if (type !== 'child' || selectors.length > 1) return undefined;
  return selector.type === 'name' ? selector.name : selector.type === 'index' ? selector.index : undefined;
}

/** Whether `query` selects at most one node, whatever the data (RFC 9535 2.3.5.1). */
export function isSingular(query: QueryTree): boolean {
  return query.segments.every((segment) => singleKey(segment) !== undefined);
}
