import { checkSegments } from '../limits/text';
import { readNested } from './expressions';
import type { Parser } from './parser';
import { eat, expected, fail, skipBlanks, take } from './scanner';
import { NAME, readInteger, readString } from './tokens';
import type { QueryTree, Segment, Selector } from './tree';

/** What people put in the names of members, though a dot name cannot have it. */
const NAME_LIKE = /[-\w$@#:/\x80-\uffff]*/y;

/** Reads the query whose `$` or `@` comes next. */
export function readQuery(parser: Parser): QueryTree {
  const root = parser.text[parser.offset++] as QueryTree['root'];
  return { type: 'query', root, segments: readSegments(parser) };
}

/** Reads the segments that come next, if any do. */
export function readSegments(parser: Parser): Segment[] {
  const outer = parser.segments;
  const segments: Segment[] = [];
  for (;;) {
    const end = parser.offset;
    const next = skipBlanks(parser);
    if (next !== '.' && next !== '[') {
      parser.offset = end;
      parser.segments = outer;
      return segments;
    }
    checkSegments(++parser.segments);
    const descendant = eat(parser, '..');
    const selectors = !descendant && eat(parser, '.') ? [readShorthand(parser)] : readBrackets(parser);
    segments.push({ type: descendant ? 'descendant' : 'child', selectors });
  }
}

function readShorthand(parser: Parser): Selector {
  if (eat(parser, '*')) return { type: 'wildcard' };
  const name = take(parser, NAME);
  const { offset } = parser;
  const rest = take(parser, NAME_LIKE);
  if (rest) {
    const index = /^\d+$/.test(name + rest) ? `[${rest}] or ` : '';
    fail(
      parser,
      `'${rest[0]}' cannot ${name ? 'appear in' : 'start'} a dot name; write ${index}['${name}${rest}']`,
      offset,
    );
  }
  return { type: 'name', name: name || expected(parser, "a name or '*'") };
}

function readBrackets(parser: Parser): Selector[] {
  const start = parser.offset;
  if (!eat(parser, '[')) return [readShorthand(parser)];
  const selectors: Selector[] = [];
  do {
    skipBlanks(parser);
    selectors.push(readSelector(parser));
    skipBlanks(parser);
  } while (eat(parser, ','));
  if (parser.text[start + 1] <= ' ' || parser.text[parser.offset - 1] <= ' ') parser.padded = start;
  if (!eat(parser, ']')) expected(parser, "',' or ']'");
  return selectors;
}

function readSelector(parser: Parser): Selector {
  if (eat(parser, '*')) return { type: 'wildcard' };
  if (eat(parser, '?')) return { type: 'filter', expression: readNested(parser, 'logical') };
  const name = readString(parser);
  if (name !== undefined) return { type: 'name', name };
  const index = readInteger(parser);
  if (skipBlanks(parser) !== ':') {
    return { type: 'index', index: index ?? expected(parser, "a quoted name, an index, a slice, '*' or '?'") };
  }
  const slice: { type: 'slice'; start?: number; end?: number; step?: number } = { type: 'slice' };
  if (index !== undefined) slice.start = index;
  for (const part of ['end', 'step'] as const) {
    if (!eat(parser, ':')) break;
    skipBlanks(parser);
    const bound = readInteger(parser);
    if (bound !== undefined) slice[part] = bound;
    skipBlanks(parser);
  }
  return slice;
}
