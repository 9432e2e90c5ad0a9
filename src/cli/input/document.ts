import { PathSyntaxError } from '../../errors';
import type { Rounding } from '../json/numbers';
import { type Parsed, parseJson } from '../json/parse';
import { JsonFault } from '../json/scanner';
import { CommandError, report } from '../messages';
import { locateIn, type Passage } from './passages';

const EXCERPT_LENGTH = 80;

function hintFor({ kind }: JsonFault, { line }: Passage): string {
  if (!line) return kind === 'several' ? '; for JSON Lines, pass --lines' : '';
  return kind === 'other' ? '' : '; this is read as JSON Lines, which has one whole value on each line';
}

function describe(fault: JsonFault, passage: Passage): string {
  const { place, lineStart } = locateIn(passage, fault.offset);
  const start = Math.max(lineStart, fault.offset - EXCERPT_LENGTH);
  const [line] = passage.text.slice(start, fault.offset + EXCERPT_LENGTH).split(/[\r\n]/, 1);
  // A control character in the data must not reach the terminal.
  const excerpt = line.replace(/[^\P{Cc}\t]/gu, '\ufffd').trimEnd();
  // A fault in the data is drawn as one in a query is.
  const { message } = new PathSyntaxError(fault.message + hintFor(fault, passage), excerpt, fault.offset - start);
  return `${place}: ${message}`;
}

/** The JSON value in `passage`. */
export function readDocument(passage: Passage): Parsed {
  try {
    return parseJson(passage.text);
  } catch (error) {
    throw error instanceof JsonFault ? new CommandError(describe(error, passage)) : error;
  }
}

/** Tells the user that a number of `passage` is printed with another value. */
export function warnOfRounding(passage: Passage, { offset, written, printed }: Rounding): void {
  const number = written.length > EXCERPT_LENGTH ? `${written.slice(0, EXCERPT_LENGTH)}...` : written;
  report(`warning: ${locateIn(passage, offset).place}: ${number} does not fit a double, and is printed as ${printed}`);
}
