// Questions about the tree of an expression.
import { partsOf, type Scope } from '../query/scope';
import { definitionOf } from '../query/functions/table';
import { type Expression, isQuery } from '../syntax/tree';

/** The tests of the filters in the segments of `expression`. */
export function filtersOf(expression: Expression): Expression[] {
  if (!isQuery(expression)) return [];
  return expression.segments
    .flatMap(({ selectors }) => selectors)
    .flatMap((selector) => (selector.type === 'filter' ? [selector.expression] : []));
}

/** `expression` and all the expressions in it, those in its filters too. */
export function allWithin(expression: Expression, found: Expression[] = []): Expression[] {
  found.push(expression);
  for (const part of [...partsOf(expression), ...filtersOf(expression)]) allWithin(part, found);
  return found;
}

/** The names of the variables in `expression`, each once. */
export function variablesIn(expression: Expression): string[] {
  return [...new Set(allWithin(expression).flatMap((part) => (part.type === 'variable' ? [part.name] : [])))];
}

/** Whether `expression` asks for the key of its own `@`. */
export function usesKey(expression: Expression, functions: Scope['functions']): boolean {
  if (expression.type === 'function' && definitionOf(expression.name, functions)!.parameters.includes('key'))
    return true;
  return partsOf(expression).some((part) => usesKey(part, functions));
}
