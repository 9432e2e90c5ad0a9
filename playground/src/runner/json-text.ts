// Work on the text of JSON: reading it, finding values in it, and laying it out.
import { createScanner } from 'jsonc-parser';
import { parseExactly } from '../../../src/cli/json/parse';
import { JsonFault } from '../../../src/cli/json/scanner';
import type { Problem, Span } from '../model';

export type Keys = readonly (string | number)[];

/** The value of `text`, or its fault in the words of the command. */
export function readJson(text: string): { value: unknown; fault?: Problem } {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { value: undefined, fault: findFault(text) ?? { start: 0, end: 0, message: `${error}`, severity: 'error' } };
  }
}

function findFault(text: string): Problem | undefined {
  try {
    parseExactly(text);
    return undefined;
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    return { start: error.offset, end: error.offset + 1, message: error.message, severity: 'error' };
  }
}

/** A place that is wanted, or lies on the way to one. */
interface Place {
  readonly children: Map<string, Place>;
  span?: Span;
}

/** An array or object that the scanner is inside. */
interface Frame {
  readonly place: Place | undefined;
  readonly start: number;
  /** In an object, `undefined` until the member's name has been read. */
  key: string | number | undefined;
}

function placeAt(root: Place, keys: Keys): Place {
  let place = root;
  for (const key of keys) {
    if (!place.children.has(`${key}`)) place.children.set(`${key}`, { children: new Map() });
    place = place.children.get(`${key}`)!;
  }
  return place;
}

/** Calls `visit` with the span of each token of valid JSON, and a way to get a string's value. */
function eachToken(text: string, visit: (start: number, end: number, value: () => string) => void): void {
  const scanner = createScanner(text, true);
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    visit(scanner.getTokenOffset(), scanner.getPosition(), scanner.getTokenValue);
  }
}

/** Where the value at each of `paths` stands in `text`, which is valid JSON. Of two members with one name, the last. */
export function locate(text: string, paths: readonly Keys[]): (Span | undefined)[] {
  if (!paths.length) return [];
  const root: Place = { children: new Map() };
  const wanted = paths.map((keys) => placeAt(root, keys));
  const frames: Frame[] = [];
  eachToken(text, (start, end, value) => {
    const mark = text[start];
    const frame = frames.at(-1);
    if (mark === ':') return;
    if (mark === ',') {
      frame!.key = typeof frame!.key === 'number' ? frame!.key + 1 : undefined;
    } else if (mark === ']' || mark === '}') {
      frames.pop();
      if (frame!.place) frame!.place.span = { start: frame!.start, end };
    } else if (frame && frame.key === undefined) {
      frame.key = value();
    } else {
      const place = frame ? frame.place?.children.get(`${frame.key}`) : root;
      if (mark === '[' || mark === '{') frames.push({ place, start, key: mark === '[' ? 0 : undefined });
      else if (place) place.span = { start, end };
    }
  });
  return wanted.map(({ span }) => span);
}

/** Valid JSON with a line for each value, its numbers and strings spelled as they were; `undefined` if over `most` long. */
export function formatJson(text: string, most: number): string | undefined {
  let formatted = '';
  let depth = 0;
  let previous = '';
  eachToken(text, (start, end) => {
    if (formatted.length > most) return;
    const token = text.slice(start, end);
    const opened = previous === '[' || previous === '{';
    const closes = token === ']' || token === '}';
    if (opened) depth++;
    if (closes) depth--;
    if (opened !== closes || previous === ',') formatted += `\n${'  '.repeat(depth)}`;
    formatted += token === ':' ? ': ' : token;
    previous = token;
  });
  return formatted.length > most ? undefined : formatted;
}
