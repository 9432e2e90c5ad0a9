// Turns the expressions of a spec into functions. They are those of filters, but what they give counts as results.
import { follow, readMember } from '../data/children';
import type { Key } from '../data/keys';
import { rootLocation } from '../data/location';
import { spend } from '../limits/budget';
import { compileAfresh, compileAs, memoize } from '../query/filter/expression';
import { compileStart, compileWhole } from '../query/filter/query';
import { collectResults, keep } from '../query/results';
import type { Operand, Run, Step } from '../query/run';
import { isFixed, type Scope } from '../query/scope';
import { compileSegments } from '../query/segments';
import type { FunctionType } from '../syntax/signatures';
import { type Expression, isQuery, type Query, singularKeys, type Variable } from '../syntax/tree';
import type { SpecExpression } from './parts';
import { payForMatches } from './resolution';

/** Where in a spec an expression is compiled. */
export interface Setting {
  readonly scope: Scope;
  readonly omitUndefined: boolean;
  /** The number of `$each` around it. */
  readonly loops: number;
}

/** A match of `$each`, for a `$map` that asks for its key. */
export interface KeyedMatch {
  readonly value: unknown;
  readonly key: Key | undefined;
}

/** The function that gives what `expression` stands for in a result. */
export function compileExpression(expression: SpecExpression, setting: Setting): Operand {
  const { tree, form } = expression;
  if (form === 'many') {
    const find = compileMatches(expression, setting);
    const give = compileHandOver(expression, setting);
    return (current, run, key) => give(find(current, run, key), run);
  }
  if (form === 'one' && isQuery(tree)) return compileSingular(tree, setting.scope);
  return compileOperand(form === 'one' ? 'value' : 'logical', tree, setting);
}

/** Outside `$each` an expression is computed once anyway, and needs no memo. */
function compileOperand(type: FunctionType, tree: Expression, { scope, loops }: Setting): Operand {
  return loops ? compileAs(type, tree, scope) : compileAfresh(type, tree, scope);
}

/** The function that makes a result of the matches of `expression`. A list that is kept for later is copied. */
export function compileHandOver(
  { tree }: SpecExpression,
  { loops }: Setting,
): (matches: unknown[], run: Run) => unknown[] {
  const isShared = loops > 0 || !isQuery(tree);
  return (matches, run) => {
    payForMatches(run, matches.length);
    return isShared ? matches.slice() : matches;
  };
}

function compileSingular(query: Query, scope: Scope): Operand {
  const keys = singularKeys(query);
  const [name] = keys;
  if (query.type === 'variable') {
    const start = compileStart(query, scope);
    return (current, run) => (run.limit ? follow(start(current, run), keys, run) : undefined);
  }
  const isRelative = query.root === '@';
  // Most fields of a mapping are one name.
  if (keys.length === 1 && typeof name === 'string') {
    return (current, run) => (run.limit ? readMember(isRelative ? current : run.root, name, run) : undefined);
  }
  return (current, run) => (run.limit ? follow(isRelative ? current : run.root, keys, run) : undefined);
}

function queryOf(tree: Query | Variable): Query {
  return tree.type === 'query' ? tree : { segments: [], ...tree };
}

/** The function that gives the matches of a query or a variable, or the nodes of a call. Its array must not be changed. */
export function compileMatches({ tree }: SpecExpression, setting: Setting): Operand<unknown[]> {
  const { scope } = setting;
  if (tree.type === 'query' || tree.type === 'variable') {
    return compileSearch(queryOf(tree), compileWhole(queryOf(tree), scope, keep), setting);
  }
  const find = compileOperand('nodes', tree, setting) as Operand<unknown[]>;
  return (current, run, key) => {
    const nodes = find(current, run, key);
    return nodes.length > run.limit ? nodes.slice(0, run.limit) : nodes;
  };
}

/** `compileMatches`, with the key of each. That of a call's node is its position. */
export function compileKeyedMatches(expression: SpecExpression, setting: Setting): Operand<KeyedMatch[]> {
  const { tree } = expression;
  if (isQuery(tree) && tree.segments.length) {
    const keepKeyed: Step = (value, run, at) => keep({ value, key: at!.key }, run);
    const step = compileSegments(tree.segments, setting.scope, keepKeyed);
    return compileSearch(tree, (start, run) => step(start, run, rootLocation(start)), setting) as Operand<KeyedMatch[]>;
  }
  const find = compileMatches(expression, setting);
  const isCurrent = tree.type === 'query' && tree.root === '@';
  return (current, run, outerKey) =>
    find(current, run, outerKey).map((value, position) => {
      if (tree.type === 'function') return { value, key: position };
      return { value, key: isCurrent ? outerKey : undefined };
    });
}

function compileSearch(query: Query, step: Step, { scope, loops }: Setting): Operand<unknown[]> {
  const start = compileStart(query, scope);
  const find: Operand<unknown[]> = (current, run) => {
    spend(run, 1);
    return collectResults(step, start(current, run), run, run.limit);
  };
  return loops && isFixed(query, scope) ? memoize(find, query, scope) : find;
}
