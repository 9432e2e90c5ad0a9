import { constants } from 'node:buffer';
import { CommandError } from '../messages';
import { nameOf, readBytes } from './bytes';
import { decode, EncodingFault } from './decode';

/** A stretch of a file's text: all of it, a line, or the lines of one document. */
export interface Passage {
  readonly file: string;
  /** The number of its first line, unless it is the whole file. */
  readonly line: number | undefined;
  /** How many characters of that line come before it. */
  readonly column?: number;
  readonly text: string;
}

const LINE_END = /\r\n?|\n/g;

/** Where `passage` is, as `file` or `file:line`. */
export function placeOf({ file, line }: Passage): string {
  return line ? `${nameOf(file)}:${line}` : nameOf(file);
}

/** Where `offset` is in `passage`, as `file:line:column`, and the offset at which that line starts. */
export function locateIn(passage: Passage, offset: number): { place: string; lineStart: number } {
  const { file, text } = passage;
  let { line = 1, column = 0 } = passage;
  let lineStart = 0;
  for (const { 0: ending, index } of text.slice(0, offset).matchAll(LINE_END)) {
    line++;
    column = 0;
    lineStart = index + ending.length;
  }
  return { place: `${nameOf(file)}:${line}:${column + offset - lineStart + 1}`, lineStart };
}

/** A passage without its byte-order mark. Any line can have one, where files were joined end to end. */
function passageOf(file: string, line: number | undefined, text: string): Passage {
  return { file, line, text: text[0] === '\ufeff' ? text.replace(/^\ufeff+/, '') : text };
}

/** `text` and `more`, if Node can hold them as one string. */
export function extend(text: string, more: string): string {
  if (text.length + more.length <= constants.MAX_STRING_LENGTH) return text + more;
  const most = `${constants.MAX_STRING_LENGTH} characters`;
  throw new EncodingFault(`one document is longer than Node can hold (${most}); split it into JSON Lines`);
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

/** The lines of `file`, in batches of those that have arrived. A lone CR ends one where `splitsAtReturns` holds. */
export async function* readLines(file: string, splitsAtReturns: (text: string) => boolean): AsyncGenerator<Passage[]> {
  let line = 1;
  let open = '';
  const close = (texts: readonly string[]): Passage[] => {
    const lines: Passage[] = [];
    for (const ended of texts) {
      const text = ended.endsWith('\r') ? ended.slice(0, -1) : ended;
      if (!text.includes('\r') || !splitsAtReturns(text)) lines.push(passageOf(file, line++, text));
      else for (const part of text.split('\r')) lines.push(passageOf(file, line++, part));
    }
    return lines;
  };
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
  if (open) yield close([open]);
}
