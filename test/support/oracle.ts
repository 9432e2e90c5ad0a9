// A slow and literal reading of the manual, to hold specs to. It shares only the parser and the bodies of the functions
// with the product: it has no compiled steps, memo, index or shared walk.
import { isDeepStrictEqual } from 'node:util';
import { exists, parse } from 'typath';
import { functions } from 'typath/functions';

interface Node {
  value: unknown;
  key?: string | number;
}

interface Scope {
  root: unknown;
  current: Node;
  variables: Record<string, unknown>;
}

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function childrenOf({ value }: Node): Node[] {
  const entries = Array.isArray(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : [];
  return entries.map(([key, child]) => ({ key, value: child })).filter((node) => node.value !== undefined);
}

const selfAndBelow = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(selfAndBelow)];

function sliceOf({ start, end, step = 1 }, length: number): number[] {
  const absolute = (bound) => (bound < 0 ? length + bound : bound);
  const indices = Array.from({ length }, (_, index) => index);
  if (step === 0) return [];
  if (step > 0) {
    const first = Math.max(absolute(start ?? 0), 0);
    return indices.filter((index) => index >= first && index < absolute(end ?? length) && (index - first) % step === 0);
  }
  const first = Math.min(absolute(start ?? length - 1), length - 1);
  const stop = end === undefined ? -1 : absolute(end);
  return indices.reverse().filter((index) => index <= first && index > stop && (first - index) % step === 0);
}

function select(selector, node: Node, scope: Scope): Node[] {
  const children = childrenOf(node);
  const withKey = (key) => children.filter((child) => child.key === key);
  const length = Array.isArray(node.value) ? node.value.length : 0;
  if (selector.type === 'name') return withKey(selector.name);
  if (selector.type === 'index') return withKey(selector.index < 0 ? length + selector.index : selector.index);
  if (selector.type === 'slice') return sliceOf(selector, length).flatMap(withKey);
  return children.filter(
    (current) => selector.type === 'wildcard' || passes(selector.expression, { ...scope, current }),
  );
}

function nodesOf(tree, scope: Scope): Node[] {
  if (tree.type === 'function') return call(tree, scope).map((value, key) => ({ value, key }));
  const start = tree.root === '@' ? scope.current : { value: tree.root ? scope.root : scope.variables[tree.name] };
  let nodes = start.value === undefined ? [] : [start];
  for (const { type, selectors } of tree.segments ?? []) {
    const parents = type === 'descendant' ? nodes.flatMap(selfAndBelow) : nodes;
    nodes = parents.flatMap((parent) => selectors.flatMap((selector) => select(selector, parent, scope)));
  }
  return nodes;
}

const byPattern = (name) => ({
  parameters: ['value', 'value'],
  result: 'logical',
  call: (text, pattern) => exists([[text, pattern]], `$[?${name}(@[0], @[1])]`),
});

const sizeOf = (value) =>
  isObject(value) ? childrenOf({ value }).length : Array.isArray(value) ? value.length : undefined;

const FUNCTIONS = {
  ...functions,
  match: byPattern('match'),
  search: byPattern('search'),
  length: { parameters: ['value'], call: (value) => (typeof value === 'string' ? [...value].length : sizeOf(value)) },
  count: { parameters: ['nodes'], call: (values) => values.length },
  value: { parameters: ['nodes'], call: (values) => (values.length === 1 ? values[0] : undefined) },
};

function givesList(tree): boolean {
  if (tree.type === 'function') return FUNCTIONS[tree.name].result === 'nodes';
  const isKey = ({ type, selectors }) =>
    type === 'child' && selectors.length === 1 && /name|index/.test(selectors[0].type);
  return !(tree.segments ?? []).every(isKey);
}

function call({ name, arguments: parts }, scope: Scope) {
  if (name === 'key') return scope.current.key;
  const { parameters, optional = [], rest, call: body } = FUNCTIONS[name];
  const values = parts.map((part, index) => {
    const type = [...parameters, ...optional][index] ?? rest;
    if (type === 'value') return valueOf(part, scope);
    if (type === 'nodes' || givesList(part)) return nodesOf(part, scope).map((node) => node.value);
    return [valueOf(part, scope)].flat().filter((item) => item !== undefined);
  });
  return body(...values);
}

function valueOf(tree, scope: Scope) {
  if (tree.type === 'literal') return tree.value;
  return tree.type === 'function' ? call(tree, scope) : nodesOf(tree, scope)[0]?.value;
}

/** A value without what JSON does not tell apart: -0, and members that are `undefined`. */
const normal = (value) => (typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value === 0 ? 0 : value);

const equal = (left, right) => isDeepStrictEqual(normal(left), normal(right));

function less(left, right): boolean {
  if (typeof left === 'string' && typeof right === 'string')
    return Buffer.compare(Buffer.from(left), Buffer.from(right)) < 0;
  return typeof left === 'number' && typeof right === 'number' && left < right;
}

function passes(tree, scope: Scope): boolean {
  if (tree.type === 'or') return tree.operands.some((operand) => passes(operand, scope));
  if (tree.type === 'and') return tree.operands.every((operand) => passes(operand, scope));
  if (tree.type === 'not') return !passes(tree.operand, scope);
  if (tree.type === 'function' && !givesList(tree)) return call(tree, scope);
  if (tree.type !== 'comparison') return nodesOf(tree, scope).length > 0;
  const [left, right] = [valueOf(tree.left, scope), valueOf(tree.right, scope)];
  const { operator } = tree;
  if (operator === '!=') return !equal(left, right);
  return (
    (operator.endsWith('=') && equal(left, right)) ||
    (operator.startsWith('<') && less(left, right)) ||
    (operator.startsWith('>') && less(right, left))
  );
}

/** The tree of `text` as the argument of a function that takes a `type`. */
function treeAs(type, text: string) {
  const take = { parameters: [type], result: 'logical', call: Boolean };
  return parse(`$[?take(${text})]`, { functions: { ...functions, take } }).segments[0].selectors[0].expression
    .arguments[0];
}

/** The tree of `text`, unless it is a test. */
function operandOf(text: string) {
  try {
    return treeAs('list', text);
  } catch {
    return undefined;
  }
}

function evaluate(text: string, scope: Scope) {
  const tree = operandOf(text);
  if (!tree) return passes(treeAs('logical', text), scope);
  return givesList(tree) ? nodesOf(tree, scope).map((node) => node.value) : valueOf(tree, scope);
}

function resolvePath(spec, scope: Scope, missing: unknown[]) {
  let result;
  for (const text of [spec.$path].flat()) {
    result = evaluate(text, scope);
    const tree = operandOf(text);
    if (spec.$lookup) {
      const isListed = /string|number|boolean/.test(typeof result) && Object.hasOwn(spec.$lookup, result);
      if (isListed) return spec.$lookup[result];
      result = undefined;
    } else if (tree && givesList(tree) ? result.length : result !== undefined) {
      return result;
    }
  }
  if (spec.$default !== undefined) return spec.$default;
  if (spec.$required) missing.push(spec);
  return result;
}

function resolvePart(spec, scope: Scope, omitUndefined: boolean, missing: unknown[]) {
  const inner = (part, changes = {}) => resolvePart(part, { ...scope, ...changes }, omitUndefined, missing);
  const toObject = (entries) =>
    Object.fromEntries([...new Map(entries)].filter(([, value]) => !omitUndefined || value !== undefined));
  if (typeof spec === 'string') return evaluate(spec, scope);
  if (Array.isArray(spec)) return spec.map((part) => inner(part));
  if (!isObject(spec)) return spec;
  if ('$const' in spec) return spec.$const;
  if ('$path' in spec) return resolvePath(spec, scope, missing);
  if ('$if' in spec) return inner(passes(treeAs('logical', spec.$if), scope) ? spec.$then : spec.$else);
  if ('$pipe' in spec)
    return spec.$pipe.slice(1).reduce((value, step) => inner(step, { current: { value } }), inner(spec.$pipe[0]));
  if (!('$each' in spec))
    return toObject(
      Object.keys(spec)
        .filter((name) => name[0] !== '$')
        .map((name) => [name, inner(spec[name])]),
    );
  const scopes = nodesOf(operandOf(spec.$each), scope).map((current) => ({
    current,
    variables: spec.$as ? { ...scope.variables, [spec.$as]: current.value } : scope.variables,
  }));
  if (!spec.$key) return scopes.map((each) => inner(spec.$map, each));
  return toObject(
    scopes.flatMap((each) => {
      const name = inner(spec.$key, each);
      return /string|number/.test(typeof name) ? [[String(name), inner(spec.$map, each)]] : [];
    }),
  );
}

/** What a valid `spec` gives for JSON data, and how many required values are missing. */
export function resolveSlowly(root: unknown, spec: unknown, { variables = {}, omitUndefined = false } = {}) {
  const missing = [];
  const result = resolvePart(spec, { root, current: { value: undefined }, variables }, omitUndefined, missing);
  return { result, missing: missing.length };
}
