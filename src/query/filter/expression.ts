import { spendShare } from '../../limits/budget';
import { TESTS_PER_STEP } from '../../limits/costs';
import type { ArgumentType } from '../../syntax/signatures';
import { type Expression, isQuery } from '../../syntax/tree';
import type { Operand, Test } from '../run';
import { memoIndex, needsMemo, type Scope, useFunction } from '../scope';
import { compileCall } from './call';
import { compileComparison } from './comparison';
import { converterOf } from './convert';
import { compileQuery, compileStart } from './query';

/** Turns the expression of a filter into a test of one value. */
export function compileTest(expression: Expression, scope: Scope): Test {
  return compileAs('logical', expression, scope) as Test;
}

/**
 * Turns `expression` into a function that gives what `type` asks for. Of a list, only `enough` items are needed.
 * What does not depend on `@` is computed once in a run.
 */
export function compileAs(type: ArgumentType, expression: Expression, scope: Scope, enough?: number): Operand {
  const operand = compileAfresh(type, expression, scope, enough);
  return needsMemo(type, expression, scope) ? memoize(operand, expression, scope) : operand;
}

/** `operand`, which computes `expression`, with its first result in a run kept. */
export function memoize<Result>(operand: Operand<Result>, expression: Expression, scope: Scope): Operand<Result> {
  const index = memoIndex(scope, expression);
  return (value, run, key) => {
    const memo = (run.memo ??= []);
    memo[index] ??= { value: operand(value, run, key) };
    return memo[index].value as Result;
  };
}

/** `compileAs`, for a function that computes its result at each call. */
export function compileAfresh(type: ArgumentType, expression: Expression, scope: Scope, enough?: number): Operand {
  if (type === 'key') return (_value, _run, key) => key;
  if (isQuery(expression)) return compileQuery(type, expression, scope, enough);
  const operand = compileOwnType(expression, scope);
  const given = expression.type === 'function' ? useFunction(scope, expression.name).result : 'value';
  const convert = converterOf(given, type);
  return convert ? (value, run, key) => convert(operand(value, run, key), run, enough) : operand;
}

function compileOwnType(expression: Exclude<Expression, { type: 'query' }>, scope: Scope): Operand {
  switch (expression.type) {
    case 'literal':
      return () => expression.value;
    case 'variable':
      return compileStart(expression, scope);
    case 'function':
      return compileCall(expression, scope);
    case 'comparison':
      return compileComparison(expression, (side) => compileAs('value', side, scope));
    case 'not': {
      const test = compileTest(expression.operand, scope);
      return (value, run, key) => !test(value, run, key);
    }
    case 'or':
    case 'and':
      return compileChain(
        expression.operands.map((operand) => compileTest(operand, scope)),
        expression.type === 'or',
      );
  }
}

/** Tests in a row, of which the first that gives `decisive` decides. */
function compileChain(tests: readonly Test[], decisive: boolean): Test {
  const [first, second] = tests;
  if (tests.length === 2) {
    return (value, run, key) => (first(value, run, key) === decisive ? decisive : second(value, run, key));
  }
  return (value, run, key) => {
    let index = 0;
    while (index < tests.length && tests[index](value, run, key) !== decisive) index++;
    spendShare(run, index, TESTS_PER_STEP);
    return index < tests.length ? decisive : !decisive;
  };
}
