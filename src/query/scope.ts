import type { ArgumentType, FunctionExtension, Functions } from '../syntax/signatures';
import type { Expression, Query } from '../syntax/tree';
import type { Definition } from './functions/definition';
import { definitionOf, extensionOf } from './functions/table';
import type { Step, Test } from './run';

/** Faster steps for work that a spec repeats. Each gives `undefined` where it does not apply. */
export interface Shortcuts {
  /** The step for a filter. */
  filter(expression: Expression, test: Test, next: Step): Step | undefined;
  /** The step for a query of which all matches are wanted. */
  query(query: Query, next: Step): Step | undefined;
}

/** What compiling a query learns about it. */
export interface Scope {
  readonly functions: Functions | undefined;
  /** The names of the variables that it uses. */
  readonly variables: string[];
  /** The functions that it calls, each with its extension unless it is a standard one. */
  readonly calls: [name: string, extension: FunctionExtension | undefined][];
  /** The expression that each place in a run's memo holds the value of. */
  readonly memos: Expression[];
  shortcuts?: Shortcuts;
}

export function createScope(functions: Functions | undefined): Scope {
  return { functions, variables: [], calls: [], memos: [] };
}

/** The place of the variable `name` in a run's variables. */
export function variableIndex(scope: Scope, name: string): number {
  const index = scope.variables.lastIndexOf(name);
  return index < 0 ? scope.variables.push(name) - 1 : index;
}

/** A new place in a run's memo, for the value of `expression`. */
export function memoIndex(scope: Scope, expression: Expression): number {
  return scope.memos.push(expression) - 1;
}

/** The definition of a function that the parser has accepted, noted as one that the query calls. */
export function useFunction(scope: Scope, name: string): Definition {
  if (scope.calls.every(([called]) => called !== name)) scope.calls.push([name, extensionOf(name, scope.functions)]);
  return definitionOf(name, scope.functions)!;
}

/** The expressions that `expression` is made of. Those in the filters of a query have an `@` of their own, and are left out. */
export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.type) {
    case 'query':
    case 'variable':
    case 'literal':
      return [];
    case 'or':
    case 'and':
      return expression.operands;
    case 'not':
      return [expression.operand];
    case 'comparison':
      return [expression.left, expression.right];
    case 'function':
      return expression.arguments;
  }
}

/** Whether `expression` has the same value whatever `@` is. */
export function isFixed(expression: Expression, scope: Scope): boolean {
  if (expression.type === 'query') return expression.root === '$';
  if (expression.type === 'function' && useFunction(scope, expression.name).isForeign) return false;
  return partsOf(expression).every((part) => isFixed(part, scope));
}

/** Whether to compute `expression` once in a run. A literal or a variable is at hand as it is. */
export function needsMemo(type: ArgumentType, expression: Expression, scope: Scope): boolean {
  const isAtHand = expression.type === 'literal' || (expression.type === 'variable' && !expression.segments);
  return !(isAtHand && type === 'value') && isFixed(expression, scope);
}
