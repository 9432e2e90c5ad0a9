import type { FunctionExtension, Functions } from '../syntax/signatures';
import type { Expression } from '../syntax/tree';

/** What compiling a query learns about it. */
export interface Scope {
  readonly functions: Functions | undefined;
  /** The names of the variables that it uses. */
  readonly variables: string[];
  /** The functions that it calls, each with its extension unless it is a standard one. */
  readonly calls: [name: string, extension: FunctionExtension | undefined][];
  /** How many places it uses in a run's memo. */
  slots: number;
}

export function createScope(functions: Functions | undefined): Scope {
  return { functions, variables: [], calls: [], slots: 0 };
}

/** The place of the variable `name` in a run's variables. */
export function variableIndex(scope: Scope, name: string): number {
  const index = scope.variables.indexOf(name);
  return index < 0 ? scope.variables.push(name) - 1 : index;
}

/** Whether `expression` has one value for a whole call. An extension is not assumed to give the same answer twice. */
export function isFixed(expression: Expression, scope: Scope): boolean {
  const all = (parts: readonly Expression[]): boolean => parts.every((part) => isFixed(part, scope));
  switch (expression.type) {
    case 'query':
      return expression.root === '$';
    case 'or':
    case 'and':
      return all(expression.operands);
    case 'not':
      return isFixed(expression.operand, scope);
    case 'comparison':
      return all([expression.left, expression.right]);
    case 'function':
      return !scope.functions?.[expression.name] && all(expression.arguments);
    default:
      return true;
  }
}
