import { JSONPath } from './api';
import { Handlers } from './handlers';
import { Parser } from './parse';

export type { Component, Handler, JSONPathNode, PathComponent, PathExpression } from './components';
export { Handlers, JSONPath, Parser };

type Module = JSONPath & { JSONPath: typeof JSONPath; Handlers: typeof Handlers; Parser: typeof Parser };

function createModule(): Module {
  const instance = new JSONPath();
  // Bound, so that they also work when they are imported or destructured by name.
  const names = ['query', 'paths', 'nodes', 'value', 'parent', 'apply', 'parse', 'stringify'] as const;
  const methods = Object.fromEntries(names.map((name) => [name, instance[name].bind(instance)]));
  return Object.assign(instance, methods, { JSONPath, Handlers, Parser });
}

/**
 * What the `jsonpath` package exports: a `JSONPath` instance that also carries the classes.
 * @example
 * jp.query({ a: [1, 2] }, '$.a[*]'); // [1, 2]
 */
const jp: Module = /* @__PURE__ */ createModule();

// So that `jp.PathComponent` names a type after `import jp from`, as it does with the package's declarations.
// eslint-disable-next-line @typescript-eslint/no-namespace -- Only a namespace can put types on a value.
declare namespace jp {
  type PathComponent = string | number;
}

export default jp;

/**
 * The values that a path matches, or the first `count` of them.
 * @example
 * query({ a: [1, 2] }, '$.a[?(@ > 1)]'); // [2]
 */
export const query: JSONPath['query'] = jp.query;

/**
 * The keys that lead to each match.
 * @example
 * paths({ a: [1] }, '$.a[*]'); // [['$', 'a', 0]]
 */
export const paths: JSONPath['paths'] = jp.paths;

/**
 * The path and the value of each match.
 * @example
 * nodes({ a: 1 }, '$.a'); // [{ path: ['$', 'a'], value: 1 }]
 */
export const nodes: JSONPath['nodes'] = jp.nodes;

/**
 * Reads the first match or, given a third argument, writes it.
 * @example
 * value({}, '$.a.b', 1); // 1, leaving { a: { b: 1 } }
 */
export const value: JSONPath['value'] = jp.value;

/**
 * The object or array that holds the first match.
 * @example
 * parent({ a: { b: 1 } }, '$..b'); // { b: 1 }
 */
export const parent: JSONPath['parent'] = jp.parent;

/**
 * Replaces each match by what a function makes of it.
 * @example
 * apply({ a: 1 }, '$.a', (value) => value + 1); // [{ path: ['$', 'a'], value: 2 }]
 */
export const apply: JSONPath['apply'] = jp.apply;

/**
 * The components of a path.
 * @example
 * parse('$'); // [{ expression: { type: 'root', value: '$' } }]
 */
export const parse: JSONPath['parse'] = jp.parse;

/**
 * The text of a path that is given as keys or as components.
 * @example
 * stringify(['$', 'a', 0]); // '$.a[0]'
 */
export const stringify: JSONPath['stringify'] = jp.stringify;
