import { follow } from '../../data/children';
import type { ArgumentType } from '../../syntax/signatures';
import { isSingular, type Query, singularKeys, type Variable } from '../../syntax/tree';
import { collectList, countAll, keep, tally } from '../results';
import type { Operand, Step } from '../run';
import { type Scope, variableIndex } from '../scope';
import { compileSegments } from '../segments';
import { listOf } from './convert';

/** The function that gives the value at which `query` starts. */
export function compileStart(query: Query | Variable, scope: Scope): Operand {
  if (query.type === 'query') return query.root === '@' ? (value) => value : (_, run) => run.root;
  const index = variableIndex(scope, query.name);
  return (_, run) => run.variables![index];
}

/** The step for a query of which all matches are wanted. */
export function compileWhole(query: Query, scope: Scope, next: Step): Step {
  return scope.shortcuts?.query(query, next) ?? compileSegments(query.segments, scope, next);
}

/** Turns a query in an expression into a function that gives what `type` asks for. */
export function compileQuery(type: Exclude<ArgumentType, 'key'>, query: Query, scope: Scope, enough?: number): Operand {
  const fromStart = compileFromStart(type, query, scope, enough);
  if (query.type === 'query' && query.root === '@') return fromStart;
  const start = compileStart(query, scope);
  return (value, run) => fromStart(start(value, run), run);
}

function compileFromStart(type: Exclude<ArgumentType, 'key'>, query: Query, scope: Scope, enough?: number): Operand {
  const keys = isSingular(query) ? singularKeys(query) : undefined;
  switch (type) {
    case 'value':
      return (start, run) => follow(start, keys!, run);
    case 'logical': {
      if (keys) return (start, run) => follow(start, keys, run) !== undefined;
      const step = compileSegments(query.segments, scope, () => true);
      return (start, run) => step(start, run);
    }
    case 'count': {
      const step = compileWhole(query, scope, tally);
      return (start, run) => countAll(step, start, run);
    }
    case 'list':
    case 'nodes': {
      if (keys && type === 'list') return (start, run) => listOf(follow(start, keys, run), run, enough);
      const step = enough ? compileSegments(query.segments, scope, keep) : compileWhole(query, scope, keep);
      return (start, run) => collectList(step, start, run, enough);
    }
  }
}
