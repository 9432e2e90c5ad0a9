import type { FirstMatch, Loose, Loosened, Match, Settled } from '../../../types/compat/jsonpath';
import { BoundedCache } from '../../limits/cache';
import { PathError } from '../../errors';
import { checkSegments } from '../../limits/text';
import { emit, type Step } from '../shared/run';
import type { Component, JSONPathNode, PathComponent } from './components';
import { Handlers, isStandard, linkThrough } from './handlers';
import { findDescribed, findFirst, findValues, pathOf } from './matches';
import { checkPath, Parser } from './parse';
import { standardStep } from './selectors';
import { stringifyPath } from './stringify';
import { create, replace, replaceAll } from './write';

const compiled = /* @__PURE__ */ new BoundedCache<Step>();

function compileComponents({ handlers }: JSONPath, components: readonly Component[], count?: number): Step {
  checkSegments(components.length - 1);
  const link = isStandard(handlers) ? standardStep : linkThrough(handlers, count);
  return components.reduceRight<Step>(
    (next, component) => (component.expression.type === 'root' ? next : link(component, next)),
    emit,
  );
}

/** Checks the arguments that all methods share, and compiles the path. */
function prepare(instance: JSONPath, data: unknown, path: string, count?: number): Step {
  if (Object(data) !== data) throw new PathError('obj needs to be an object or an array');
  checkPath(path);
  const { parser, handlers } = instance;
  if (parser.parse !== Parser.prototype.parse || !isStandard(handlers)) {
    return compileComponents(instance, parser.parse(path), count);
  }
  return compiled.get(path) ?? compiled.set(path, compileComponents(instance, parser.parse(path)));
}

/**
 * The methods of the `jsonpath` package, with a parser and handlers of their own.
 * @example
 * new JSONPath().query({ a: [1, 2] }, '$.a[*]'); // [1, 2]
 */
export class JSONPath {
  static Handlers = Handlers;
  static Parser = Parser;

  /** Parses the paths of this instance. */
  parser = new Parser();
  /** Selects for this instance; see `register`. */
  handlers = new Handlers();

  /**
   * The values that `path` matches, or the first `count` of them.
   * @example
   * jp.query({ a: [1, 2] }, '$.a[?(@ > 1)]'); // [2]
   */
  query<Data, Path extends string, Value = Match<Data, Path>>(
    data: Data,
    path: Path & Settled<Match<Data, Path>>,
    count?: number,
  ): Value[];
  query(data: Loose, path: string, count?: number): Loose[];
  query(data: unknown, path: string, count?: number): unknown[] {
    return findValues(prepare(this, data, path, count), data, count);
  }

  /**
   * The keys that lead to each match, or to the first `count` of them.
   * @example
   * jp.paths({ a: [1] }, '$.a[*]'); // [['$', 'a', 0]]
   */
  paths(data: unknown, path: string, count?: number): PathComponent[][] {
    return findDescribed(prepare(this, data, path, count), data, count, pathOf);
  }

  /**
   * The path and the value of each match, or of the first `count` of them.
   * @example
   * jp.nodes({ a: 1 }, '$.a'); // [{ path: ['$', 'a'], value: 1 }]
   */
  nodes<Data, Path extends string, Value = Match<Data, Path>>(
    data: Data,
    path: Path & Settled<Match<Data, Path>>,
    count?: number,
  ): JSONPathNode<Value>[];
  nodes(data: Loose, path: string, count?: number): JSONPathNode[];
  nodes(data: unknown, path: string, count?: number): JSONPathNode[] {
    return findDescribed(prepare(this, data, path, count), data, count, (at) => ({
      path: pathOf(at),
      value: at.value,
    }));
  }

  /**
   * The value of the first match.
   * @example
   * jp.value({ a: [1, 2] }, '$.a[*]'); // 1
   */
  value<Data, Path extends string, Value = FirstMatch<Data, Path>>(
    data: Data,
    path: Path & Settled<FirstMatch<Data, Path>>,
  ): Value;
  value(data: unknown, path: string | readonly PathComponent[] | readonly Component[]): Loose;
  /**
   * Writes `value` at the first match, or creates the path with its parents, and returns `value`.
   * @example
   * jp.value({}, '$.a[0].b', 1); // 1, leaving { a: [{ b: 1 }] }
   */
  value<Value>(data: unknown, path: string | readonly PathComponent[] | readonly Component[], value: Value): Value;
  value(data: unknown, path: string | readonly PathComponent[] | readonly Component[], ...given: unknown[]): unknown {
    const text = typeof path === 'string' ? path : stringifyPath(path);
    const first = findFirst(prepare(this, data, text, 1), data);
    if (!given.length) return first?.value;
    const [value] = given;
    if (first) {
      replace(first, value);
      return value;
    }
    const isCreated = create(data, this.parser.parse(text), value, (head) => compileComponents(this, head, 1));
    return isCreated ? value : undefined;
  }

  /**
   * The object or array that holds the first match.
   * @example
   * jp.parent({ a: { b: 1 } }, '$..b'); // { b: 1 }
   */
  parent(data: unknown, path: string): Loose {
    return findFirst(prepare(this, data, path, 1), data)?.parent?.value;
  }

  /**
   * Replaces each match by what `change` makes of it, and returns the new nodes, the deepest first.
   * @example
   * jp.apply({ a: 1 }, '$.a', (value) => value + 1); // [{ path: ['$', 'a'], value: 2 }]
   */
  apply<Data, Path extends string, Result, Value = Loosened<Result>>(
    data: Data,
    path: Path & Settled<Match<Data, Path>>,
    change: (value: Match<Data, Path>) => Result,
  ): JSONPathNode<Value>[];
  apply(data: Loose, path: string, change: (value: Loose) => Loose): JSONPathNode[];
  apply(data: unknown, path: string, change: (value: Loose) => unknown): JSONPathNode[] {
    const step = prepare(this, data, path);
    if (typeof change !== 'function') throw new PathError('fn needs to be function: it maps a match to its new value');
    return replaceAll(step, data, change);
  }

  /**
   * The components of `path`, each a `Component`.
   * @example
   * jp.parse('$..a')[1]; // { expression: { type: 'identifier', value: 'a' }, scope: 'descendant', operation: 'member' }
   */
  parse(path: string): Loose[] {
    return this.parser.parse(path);
  }

  /**
   * The text of a path that is given as keys, as components or as text.
   * @example
   * jp.stringify(['$', 'a', 0, 'b c']); // '$.a[0]["b c"]'
   */
  stringify(path: string | readonly PathComponent[] | readonly Component[]): string {
    return stringifyPath(typeof path === 'string' ? this.parser.parse(path) : path);
  }
}
