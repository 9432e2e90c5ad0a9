import { PathSyntaxError } from '../errors';
import { checkLength } from '../limits/text';
import type { Scanner } from './scanner';
import type { Signature } from './signatures';
import type { Expression } from './tree';

/** The functions that a text may call. */
export interface Vocabulary {
  readonly get: (name: string) => Signature | undefined;
  /** What to say of a name that is not among them. */
  readonly advise: (name: string) => string;
}

/** Hears of each operand once it is read, with the offset that the tree does not keep. `segments` is 0 outside all filters. */
export type Listener = (operand: Expression, offset: number, segments: number) => void;

/** The state of one parse. */
export interface Parser extends Scanner {
  readonly functions: Vocabulary;
  readonly listener: Listener | undefined;
  /** Filters, calls and parentheses that are open. */
  nesting: number;
  /** Segments so far, in this query and those around it. */
  segments: number;
  /** The offset of the latest bracket with a blank just inside it. */
  padded: number;
}

export function createParser(text: string, vocabulary: Vocabulary, listener: Listener | undefined): Parser {
  if (typeof text !== 'string') throw new PathSyntaxError('a query is a string', '', 0);
  checkLength(text);
  return { text, offset: 0, functions: vocabulary, listener, nesting: 0, segments: 0, padded: 0 };
}
