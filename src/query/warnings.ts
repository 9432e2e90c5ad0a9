import type { Listener } from '../syntax/parser';
import type { Functions } from '../syntax/signatures';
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
  const messages = new Map<number, string>();
  parse({
    onCall(call, offsets) {
      const { patternAt } = definitionOf(call.name, functions)!;
      if (patternAt === undefined) return;
      const pattern = call.arguments[patternAt];
      const fault = pattern.type === 'literal' && typeof pattern.value === 'string' && faultOf(pattern.value);
      if (fault) messages.set(offsets[patternAt], fault);
    },
  });
  return Array.from(messages, ([offset, message]) => ({ message, offset }));
}
