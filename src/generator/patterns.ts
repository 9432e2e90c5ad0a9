import { SCANNED_CHARACTERS_PER_STEP } from '../limits/costs';
import type { Definition } from '../query/functions/definition';
import { match, search } from '../query/functions/standard';

// A native RegExp is about twice as fast as the automaton, but it backtracks. So it gets only patterns that mean the
// same to both and leave it few choices, and only texts that are too short to cost a step.

/** A character, a dot or a class, with no escape in it, and how often it may repeat. */
const PIECE = /([\w @:,=#%&-]|\.|\[\^?(?:a-z|A-Z|0-9|[\w @:,=#%&.])+\])([*+?]?)/gy;

/** A pattern with this many choices of a length or a start tries some thousands of ways on a short text, at worst. */
const MOST_CHOICES = 2;

/** The source of the RegExp for a simple `pattern`. */
function nativeOf(pattern: string, isSearch: boolean): string | undefined {
  const [, start, middle, end] = /^(\^?)([^]*?)(\$?)$/.exec(pattern)!;
  const pieces = [...middle.matchAll(PIECE)];
  if (!pieces.length || pieces.map(([text]) => text).join('') !== middle) return undefined;
  const choices = pieces.filter(([, , quantifier]) => quantifier).length + (isSearch && !start ? 1 : 0);
  if (choices > MOST_CHOICES) return undefined;
  const body = pieces.map(([, atom, quantifier]) => (atom === '.' ? '[^\\n\\r]' : atom) + quantifier).join('');
  return isSearch ? `/${start}${body}${end}/u` : `/^${body}$/u`;
}

/**
 * Source for a call of `match` or `search` with a simple literal `pattern`; `undefined` for any other call.
 * `text` is the source of the first argument, and `general` gives that of the usual call with another in its place.
 */
export function writeSimpleMatch(
  definition: Definition,
  text: string,
  pattern: string,
  general: (text: string) => string,
): string | undefined {
  const native = (definition === match || definition === search) && nativeOf(pattern, definition === search);
  if (!native) return undefined;
  return `(typeof (found = ${text}) === 'string'
&& (found.length < ${SCANNED_CHARACTERS_PER_STEP} ? ${native}.test(found) : ${general('found')}))`;
}
