import { extensionOf, type FunctionType, signatureOf } from '../syntax/signatures';
import {
  type Expression,
  type FunctionCall,
  isSingular,
  type QueryTree,
  type Segment,
  type Selector,
  singleKey,
} from '../syntax/tree';
import { compileComparison } from './filter/operators';
import { callExtension, lengthOf, onlyOf } from './functions/standard';
import { spend } from '../limits/budget';
import { matches } from './functions/pattern/matches';
import { collect, collectAll, countAll, keep, type Operand, type Step, tally } from './run';
import { isFixed, type Scope, variableIndex } from './scope';
import { follow, selectChildren, selectDescendants, selectEach, selectKeys, selectSlice } from './selectors';

/** Turns segments into one step, built from the last to the first, that hands each match to `next`. */
export function compileSegments(segments: readonly Segment[], scope: Scope, next: Step): Step {
  for (let end = segments.length; end > 0;) {
    const keys: (string | number)[] = [];
    for (let key; end > 0 && (key = singleKey(segments[end - 1])) !== undefined; end--) keys.push(key);
    if (keys.length) {
      next = selectKeys(keys.reverse(), next);
    } else {
      const { type, selectors } = segments[--end];
      const steps = selectors.map((selector) => compileSelector(selector, scope, next));
      next = steps.length > 1 ? selectEach(steps) : steps[0];
      const [only] = selectors;
      if (type !== 'child') next = selectDescendants(next, !steps[1] && only.type === 'name' ? only.name : undefined);
    }
  }
  return next;
}

function compileSelector(selector: Selector, scope: Scope, next: Step): Step {
  switch (selector.type) {
    case 'name':
      return selectKeys([selector.name], next);
    case 'index':
      return selectKeys([selector.index], next);
    case 'slice':
      return selectSlice(selector, next);
    case 'wildcard':
      return selectChildren(undefined, next);
    case 'filter':
      return selectChildren(compileTest(selector.expression, scope), next);
  }
}

/** Turns the expression of a filter into a test of one value. */
export function compileTest(expression: Expression, scope: Scope): Step {
  return compileAs('logical', expression, scope) as Step;
}

/** Turns `expression` into a function that gives a value, a boolean or an array, as `type` asks. */
function compileAs(type: FunctionType, expression: Expression, scope: Scope): Operand {
  if (expression.type === 'literal') return () => expression.value;
  if (expression.type === 'variable') {
    const index = variableIndex(scope, expression.name);
    return (_, run) => run.variables![index];
  }
  const operand = compileCompound(type, expression, scope);
  if (!isFixed(expression, scope)) return operand;
  const slot = scope.slots++;
  return (value, run) => ((run.memo ??= [])[slot] ??= [operand(value, run)])[0];
}

function compileCompound(
  type: FunctionType,
  expression: Exclude<Expression, { type: 'literal' | 'variable' }>,
  scope: Scope,
): Operand {
  switch (expression.type) {
    case 'query':
      return compileSubQuery(type, expression, scope);
    case 'function': {
      const call = compileCall(expression, scope);
      const converts = signatureOf(expression.name, scope.functions)!.result !== type;
      return converts ? (value, run): boolean => (call(value, run) as unknown[]).length > 0 : call;
    }
    case 'comparison': {
      return compileComparison(expression, (side) => compileAs('value', side, scope));
    }
    case 'not': {
      const test = compileTest(expression.operand, scope);
      return (value, run) => !test(value, run);
    }
    default: {
      const tests = expression.operands.map((operand) => compileTest(operand, scope));
      const decisive = expression.type === 'or';
      const [first, second] = tests;
      if (tests.length === 2) return (value, run) => (first(value, run) === decisive ? decisive : second(value, run));
      return (value, run) => {
        let index = 0;
        while (index < tests.length && tests[index](value, run) !== decisive) index++;
        // A long chain is work even where its tests visit no node.
        spend(run, index >> 2);
        return index < tests.length === decisive;
      };
    }
  }
}

function compileSubQuery(type: FunctionType, query: QueryTree, scope: Scope): Operand {
  let operand: Operand;
  if (type !== 'nodes' && isSingular(query)) {
    const keys = query.segments.map((segment) => singleKey(segment)!);
    operand =
      type === 'value'
        ? (value, run): unknown => follow(value, keys, run)
        : (value, run): boolean => follow(value, keys, run) !== undefined;
  } else {
    const step = compileSegments(query.segments, scope, type === 'nodes' ? keep : (): boolean => true);
    operand = type === 'nodes' ? (value, run): unknown[] => collectAll(step, value, run) : step;
  }
  return query.root === '@' ? operand : (_, run): unknown => operand(run.root, run);
}

function compileCall({ name, arguments: parts }: FunctionCall, scope: Scope): Operand {
  const extension = extensionOf(name, scope.functions);
  if (scope.calls.every(([called]) => called !== name)) scope.calls.push([name, extension]);
  const [argument] = parts;
  if ((name === 'value' || name === 'count') && argument.type === 'query') {
    // Neither needs all the values: `count` keeps none, and a second one already decides `value`.
    const step = compileSegments(argument.segments, scope, name === 'count' ? tally : keep);
    return (value, run) => {
      const start = argument.root === '@' ? value : run.root;
      return name === 'count' ? countAll(step, start, run) : onlyOf(collect(step, start, run, 2));
    };
  }
  const { parameters } = signatureOf(name, scope.functions)!;
  const operands = parts.map((part, index) => compileAs(parameters[index], part, scope));
  const [first, second] = operands;
  if (extension) {
    return (value, run) =>
      callExtension(
        name,
        extension,
        operands.map((operand) => operand(value, run)),
      );
  }
  if (name === 'length') return (value, run) => lengthOf(first(value, run), run);
  if (name === 'count') return (value, run) => (first(value, run) as unknown[]).length;
  if (name === 'value') return (value, run) => onlyOf(first(value, run) as unknown[]);
  const search = name === 'search';
  return (value, run) => matches(first(value, run), second(value, run), search, run);
}
