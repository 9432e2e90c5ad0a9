import { createScanner } from 'jsonc-parser';
import { type Listener, type Parsed, parseJson } from '../json/parse';
import { JsonFault } from '../json/scanner';

/** The stretches of `text` that JSON does not have: its comments, and its commas before a closing bracket. */
function* extrasIn(text: string): Generator<readonly [start: number, end: number]> {
  const scanner = createScanner(text);
  let comma: number | undefined;
  let previous = '[';
  // The library's kinds of token are a `const enum`, which cannot be imported; a token's start tells as much.
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const start = scanner.getTokenOffset();
    const end = Math.min(scanner.getPosition(), text.length);
    const first = text[start];
    if (text.startsWith('/*', start) && !text.slice(start + 2, end).endsWith('*/')) {
      throw new JsonFault('this comment is not closed', start);
    }
    if (text.startsWith('/*', start) || text.startsWith('//', start)) yield [start, end];
    else if (first.trim()) {
      if (comma !== undefined && (first === ']' || first === '}')) yield [comma, comma + 1];
      comma = first === ',' && !'[{,:'.includes(previous) ? start : undefined;
      previous = first;
    }
  }
}

/** Whether `text` has a comment. */
export function hasComments(text: string): boolean {
  for (const [start] of extrasIn(text)) if (text[start] === '/') return true;
  return false;
}

/** The value of JSON with comments and trailing commas. Blanks take their place, so every offset stays true. */
export function parseJsonc(text: string, listener?: Listener): Parsed {
  let json = '';
  for (const [start, end] of [...extrasIn(text)].sort(([one], [other]) => one - other)) {
    json += text.slice(json.length, start) + ' '.repeat(end - start);
  }
  return parseJson(json + text.slice(json.length), listener);
}
