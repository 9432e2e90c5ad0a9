import type { Listener } from '../syntax/parser';
import type { Functions } from '../syntax/signatures';
import type { Expression } from '../syntax/tree';
import { faultOf } from './functions/pattern/faults';
import { definitionOf } from './functions/table';

/**
 * A part of a valid query that can never match.
 * @example
 * compile("$[?match(@, '(?i)a')]" as string).warnings; // [{ message: 'this pattern is not an I-Regexp ...', offset: 12 }]
 */
export interface Warning {
  /** What is wrong, and what to write. */
  readonly message: string;
  /** Where it is, in UTF-16 code units from the start of the query. */
  readonly offset: number;
}

/** The warnings for the text that `parse` reads, in the order of the text. */
export function findWarnings(functions: Functions | undefined, parse: (listener: Listener) => unknown): Warning[] {
  const offsets = new Map<Expression, number>();
  const warnings: Warning[] = [];
  parse((operand, offset) => {
    offsets.set(operand, offset);
    const patternAt = operand.type === 'function' ? definitionOf(operand.name, functions)!.patternAt : undefined;
    if (operand.type !== 'function' || patternAt === undefined) return;
    const pattern = operand.arguments[patternAt];
    const message = pattern.type === 'literal' && typeof pattern.value === 'string' && faultOf(pattern.value);
    // The start of a text is read twice where it turns out to begin a test.
    const patternOffset = offsets.get(pattern)!;
    if (message && warnings.every((warning) => warning.offset !== patternOffset))
      warnings.push({ message, offset: patternOffset });
  });
  return warnings;
}
