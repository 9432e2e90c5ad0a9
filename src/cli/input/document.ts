import { PathSyntaxError } from '../../errors';
import type { Listener, Parsed } from '../json/parse';
import { JsonFault } from '../json/scanner';
import { CommandError } from '../messages';
import { locateIn, type Passage } from './passages';

/** A value, and the text that it was read from. */
export interface Document extends Parsed {
  readonly passage: Passage;
}

/** The documents that have arrived. Each is parsed when it is taken, so a fault in one that is not is never met. */
export type Batch = Iterable<Document>;

/** Gives the value of a text in some format, or throws a `JsonFault`. */
export type Parse = (text: string, listener?: Listener) => Parsed;

/** What to add to the message of a fault, to say how the text could be read. */
export type Advise = (fault: JsonFault, passage: Passage) => string;

export const EXCERPT_LENGTH = 80;

/** The error for `fault`, with its place and its line. */
export function errorIn(passage: Passage, fault: JsonFault, advice = ''): CommandError {
  const { place, lineStart } = locateIn(passage, fault.offset);
  const start = Math.max(lineStart, fault.offset - EXCERPT_LENGTH);
  const [line] = passage.text.slice(start, fault.offset + EXCERPT_LENGTH).split(/[\r\n]/, 1);
  // A control character in the data must not reach the terminal.
  const printable = (text: string): string => text.replace(/[^\P{Cc}\t]/gu, '\ufffd').trimEnd();
  // A fault in the data is drawn as one in a query is.
  const { message } = new PathSyntaxError(printable(fault.message) + advice, printable(line), fault.offset - start);
  return new CommandError(`${place}: ${message}`);
}

/** The document in `passage`. */
export function readDocument(passage: Passage, parse: Parse, advise?: Advise): Document {
  try {
    const { value, roundings } = parse(passage.text);
    return { value, roundings, passage };
  } catch (error) {
    throw error instanceof JsonFault ? errorIn(passage, error, advise?.(error, passage)) : error;
  }
}
