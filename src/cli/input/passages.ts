import { constants } from 'node:buffer';
import { CommandError } from '../messages';
import { nameOf, readBytes } from './bytes';
import { decode, EncodingFault } from './decode';

/** The text of one JSON document: a whole file, or a line of JSON Lines. */
export interface Passage {
  readonly file: string;
  /** The number of the line, in JSON Lines. */
  readonly line: number | undefined;
  readonly text: string;
}

const LINE_END = /\r\n?|\n/g;
const RETURN_BETWEEN_VALUES = /[}\]"\del][ \t]*\r\s*[{["\dtfn-]/;

/** Where `passage` is, as `file` or `file:line`. */
export function placeOf({ file, line }: Passage): string {
  return line ? `${nameOf(file)}:${line}` : nameOf(file);
}

/** Where `offset` is in `passage`, as `file:line:column`, and the offset at which that line starts. */
export function locateIn({ file, line = 1, text }: Passage, offset: number): { place: string; lineStart: number } {
  let lineStart = 0;
  for (const { 0: ending, index } of text.slice(0, offset).matchAll(LINE_END)) {
    line++;
    lineStart = index + ending.length;
  }
  return { place: `${nameOf(file)}:${line}:${offset - lineStart + 1}`, lineStart };
}

/** A passage without its byte-order mark. Any line can have one, where files were joined end to end. */
function passageOf(file: string, line: number | undefined, text: string): Passage {
  return { file, line, text: text[0] === '\ufeff' ? text.replace(/^\ufeff+/, '') : text };
}

function extend(text: string, more: string): string {
  if (text.length + more.length <= constants.MAX_STRING_LENGTH) return text + more;
  const most = `${constants.MAX_STRING_LENGTH} characters`;
  throw new EncodingFault(`one JSON value is longer than Node can hold (${most}); split it into JSON Lines`);
}

/** `error`, with its place if it arose at the end of `passage`. */
function placed(error: unknown, passage: Passage): unknown {
  if (!(error instanceof EncodingFault)) return error;
  return new CommandError(`${locateIn(passage, passage.text.length).place}: ${error.message}`);
}

/** All of `file` as one passage. */
export async function readWhole(file: string): Promise<Passage> {
  let text = '';
  try {
    for await (const piece of decode(readBytes(file))) text = extend(text, piece);
  } catch (error) {
    throw placed(error, passageOf(file, undefined, text));
  }
  return passageOf(file, undefined, text);
}

/** A lone CR is white space within a value, but between two values it can only be the line end of an old Mac. */
function splitAtReturns(text: string): string | string[] {
  const line = text.endsWith('\r') ? text.slice(0, -1) : text;
  return line.includes('\r') && RETURN_BETWEEN_VALUES.test(line) ? line.split('\r') : line;
}

/** The lines of `file` that are not blank, in batches of those that have arrived. */
export async function* readLines(file: string): AsyncGenerator<Passage[]> {
  let line = 1;
  let open = '';
  const close = (texts: string[]): Passage[] =>
    texts
      .flatMap(splitAtReturns)
      .map((text) => passageOf(file, line++, text))
      .filter(({ text }) => /\S/.test(text));
  try {
    for await (const piece of decode(readBytes(file))) {
      const texts = piece.split('\n');
      texts[0] = extend(open, texts[0]);
      open = texts.pop()!;
      yield close(texts);
    }
  } catch (error) {
    throw placed(error, passageOf(file, line, open));
  }
  yield close([open]);
}
