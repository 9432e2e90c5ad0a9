import { type Advise, type Batch, type Document, errorIn, readDocument } from '../input/document';
import { extend, type Passage, readLines } from '../input/passages';
import { parseExactly, parseJson } from '../json/parse';
import { parseQuickly } from '../json/quick';
import { JsonFault } from '../json/scanner';

/** A lone CR is white space within a value, but between two values it can only be the line end of an old Mac. */
const RETURN_BETWEEN_VALUES = /[}\]"\del][ \t]*\r\s*[{["\dtfn-]/;
const BRACKET_OR_QUOTE = /["[\]{}]/g;
const VALUE_START = /^\s*[{["\w-]/;
const VALUE_END = /[}\]"\w]/;
const NEXT_CONTAINER = /\s*[{[]/y;

/** The lines so far of a document that has several. */
interface Gathering {
  readonly first: Passage;
  readonly column: number;
  text: string;
  depth: number;
  /** Its last character that is no blank. */
  last: string;
}

/**
 * Follows the brackets of `text` from `start`. Returns where the document ends, if it does on this line: at the end,
 * or where another starts. A string that is not closed ends it too, since no later line can mend that.
 */
function findEnd(open: Gathering, text: string, start: number): number | undefined {
  let inString = false;
  BRACKET_OR_QUOTE.lastIndex = start;
  while (BRACKET_OR_QUOTE.test(text)) {
    const end = BRACKET_OR_QUOTE.lastIndex;
    const mark = text[end - 1];
    if (inString && isEscaped(text, end - 1)) continue;
    if (mark === '"') inString = !inString;
    else if (inString) continue;
    else if (mark === '{' || mark === '[') open.depth++;
    else if (--open.depth <= 0) {
      NEXT_CONTAINER.lastIndex = end;
      return NEXT_CONTAINER.test(text) ? end : text.length;
    }
  }
  return inString || open.depth <= 0 ? text.length : undefined;
}

function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === '\\') start--;
  return (offset - start) % 2 === 1;
}

/** Throws the fault of the first line alone if the next is a document of its own, as after a log line that was cut short. */
function checkFirstLine(passage: Passage, advise: Advise): void {
  const [, first, next] = /^([^\n]*)\n+(\S[^\n]*)/.exec(passage.text) ?? [];
  if (next && parseQuickly(next) !== undefined) readDocument({ ...passage, text: first }, parseExactly, advise);
}

function finish(open: Gathering, advise: Advise): Document {
  const passage = { file: open.first.file, line: open.first.line, column: open.column, text: open.text };
  try {
    const { value, roundings } = parseJson(passage.text);
    return { value, roundings, passage };
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    checkFirstLine(passage, advise);
    throw errorIn(passage, error, advise(error, passage));
  }
}

/** Turns lines into documents: one on a line, as in JSON Lines, or on several, as jq prints them. */
class Splitter {
  private open: Gathering | undefined;

  constructor(private readonly advise: Advise) {}

  *take(lines: readonly Passage[]): Generator<Document> {
    for (const line of lines) {
      // Nearly every line of JSON Lines goes this way. The test of its length spares a lone bracket an exception.
      const value = this.open || line.text.length < 2 ? undefined : parseQuickly(line.text);
      if (value !== undefined) yield { value, roundings: undefined, passage: line };
      else yield* this.gather(line);
    }
  }

  *end(): Generator<Document> {
    if (this.open) yield finish(this.open, this.advise);
  }

  private *gather(line: Passage): Generator<Document> {
    const { text } = line;
    const last = text.trimEnd().slice(-1);
    if (!last && !this.open) return;
    // Two values with no comma between them are a fault, so a line that was cut short cannot swallow the rest.
    const isBroken = this.open && VALUE_END.test(this.open.last) && VALUE_START.test(text);
    if (this.open) this.open.text += '\n';
    for (let start = 0; ;) {
      const open = (this.open ??= { first: line, column: start, text: '', depth: 0, last });
      const end = isBroken ? text.length : findEnd(open, text, start);
      open.text = extend(open.text, text.slice(start, end));
      open.last = last || open.last;
      if (end === undefined) return;
      this.open = undefined;
      yield finish(open, this.advise);
      if (end === text.length) return;
      start = end;
    }
  }
}

/** The JSON documents that follow one another in `file`. */
export async function* readSequence(file: string, advise: Advise): AsyncGenerator<Batch> {
  const splitter = new Splitter(advise);
  for await (const lines of readLines(file, (text) => RETURN_BETWEEN_VALUES.test(text))) yield splitter.take(lines);
  yield splitter.end();
}
