import { PathError } from '../errors';
import type { Request } from './arguments';
import { createFinder, type Finder } from './finder';
import { checkFile } from './input/bytes';
import { readDocument, warnOfRounding } from './input/document';
import { type Passage, placeOf, readLines, readWhole } from './input/passages';
import { printJson } from './json/print';
import { CommandError } from './messages';
import type { Output } from './output';

/** The text around and between the matches. */
interface Layout {
  readonly open: string;
  readonly between: string;
  /** What follows each match at once, so that the reader of a pipe need not wait for the next. */
  readonly after: string;
  readonly close: string;
  readonly empty: string;
  readonly margin: number | undefined;
}

interface Search {
  readonly request: Request;
  readonly find: Finder;
  readonly layout: Layout;
  count: number;
  /** The files that have had their one warning of a rounded number. */
  readonly warned: Set<string>;
}

function hasLines(file: string, request: Request): boolean {
  return request.lines || /\.(jsonl|ndjson)$/i.test(file);
}

/** The shape of the output follows from the arguments alone, never from how much is found. */
function layoutOf(request: Request): Layout {
  const { source, files, first, raw, pretty } = request;
  const oneResult = first || ('spec' in source && files.length === 1 && !hasLines(files[0], request));
  if (raw || oneResult)
    return { open: '', between: '', after: '\n', close: '', empty: '', margin: pretty ? 0 : undefined };
  return pretty
    ? { open: '[\n  ', between: ',\n  ', after: '', close: '\n]\n', empty: '[]\n', margin: 1 }
    : { open: '[', between: ',', after: '', close: ']\n', empty: '[]\n', margin: undefined };
}

/** The passages of all the files, in batches of those that have arrived. */
async function* readPassages(request: Request): AsyncGenerator<Passage[]> {
  for (const file of request.files) {
    if (hasLines(file, request)) yield* readLines(file);
    else yield [await readWhole(file)];
  }
}

/** The text for the matches in `passage`, in pieces. */
function* printMatches(state: Search, passage: Passage): Generator<string> {
  const { request, layout, warned } = state;
  const { value: data, roundings } = readDocument(passage);
  const onNumber = (value: number): void => {
    const rounding = roundings?.get(value);
    if (!rounding || warned.has(passage.file)) return;
    warned.add(passage.file);
    warnOfRounding(passage, rounding);
  };
  try {
    for (const match of state.find(data, request.limit - state.count)) {
      yield state.count++ ? layout.between : layout.open;
      if (request.raw && typeof match === 'string') yield match;
      else yield* printJson(match, layout.margin, onNumber);
      yield layout.after;
    }
  } catch (error) {
    throw error instanceof PathError ? new CommandError(`${placeOf(passage)}: ${error.message}`) : error;
  }
}

/** Prints matches until the input ends or the limit is reached, and then reads no further. */
async function printAll(state: Search, output: Output): Promise<void> {
  for await (const passages of readPassages(state.request)) {
    for (const passage of passages) {
      for (const text of printMatches(state, passage)) if (output.add(text)) await output.flush();
      if (state.count >= state.request.limit) return;
    }
    await output.flush();
  }
}

/** Carries out `request`, and returns whether anything matched. */
export async function search(request: Request, output: Output): Promise<boolean> {
  const layout = layoutOf(request);
  const state: Search = { request, find: await createFinder(request), layout, count: 0, warned: new Set() };
  request.files.forEach(checkFile);
  try {
    if (request.limit) await printAll(state, output);
  } catch (error) {
    // What was found is printed, but the array stays open, so that no reader takes it for the whole answer.
    if (state.count && layout.close) output.add('\n');
    await output.flush().catch(() => {});
    throw error;
  }
  output.add(state.count ? layout.close : layout.empty);
  await output.flush();
  return state.count > 0;
}
