import { quote } from '../data/path-text';
import { accept, advise, nextOffset, note, noteMinor, type Reader } from './reader';
import { stringTerm, term, type Term } from './terms';

const STRAIGHT_STRING = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/y;
const OTHER_STRING = /[‘’‚][^‘’']*[‘’']|[“”„][^“”"]*[“”"]|`[^`]*`/y;
const NUMBER = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/iy;
const KEYWORD = /(?:true|false|null|none|nil)(?![\w.[(])/iy;
const REGEX_LITERAL = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[a-z]*/y;

/** The members of the classes that I-Regexp (RFC 9485) lacks. */
const CLASSES: Readonly<Record<string, string>> = { d: '0-9', w: 'A-Za-z0-9_', s: ' \\t\\r\\n' };
const PATTERN_TOKEN = /\\[pP]\{\w+\}|\\.|\[(?:\\.|[^\]\\])*\]|\(\?:|[*+?}]\?/g;
const BEYOND_I_REGEXP = /^\\[^-()*+.?[\\\]^{|}nrtpP]/;

/** Reads the string that comes next, in any quotes, if one does. */
export function readString(reader: Reader): Term | undefined {
  const straight = accept(reader, STRAIGHT_STRING);
  if (straight) return term('string', straight);
  const other = accept(reader, OTHER_STRING);
  if (!other) return undefined;
  note(reader, `a string takes straight quotes, ' or ", not ${other[0]}`, reader.offset - other.length);
  const inside = other.slice(1, -1);
  // JMESPath puts JSON between backticks.
  const isJson = other[0] === '`' && /^(-?\d+(\.\d+)?|true|false|null|".*")$/.test(inside);
  return isJson ? term('value', inside) : stringTerm(inside);
}

/** Reads the string, number or keyword that comes next, if one does. */
export function readLiteral(reader: Reader): Term | undefined {
  const offset = nextOffset(reader);
  const keyword = accept(reader, KEYWORD);
  const spelling = keyword.toLowerCase().replace(/none|nil/, 'null');
  if (keyword !== spelling) note(reader, `${keyword} is spelled ${spelling}`, offset);
  const text = spelling || accept(reader, NUMBER);
  return text ? term('value', text) : readString(reader);
}

/** The text between the quotes of `string`. Only the escapes of a backslash and of quotes are undone. */
export function contentOf(string: Term): string {
  return string.text.slice(1, -1).replace(/\\([\\'"])/g, '$1');
}

/** One token of a regular expression, as I-Regexp has it; `undefined` where it has no such thing. */
function patternToken(token: string, inClass: boolean): string | undefined {
  if (token[0] === '[') {
    const parts = token.split(/(\\.)/).map((part) => (part[0] === '\\' ? patternToken(part, true) : part));
    return parts.includes(undefined) ? undefined : parts.join('');
  }
  // What is left of `(?:` and of a lazy quantifier tests the same.
  if (token[0] !== '\\') return token[0];
  const letter = token[1];
  const members = CLASSES[letter.toLowerCase()];
  if (members && letter in CLASSES) return inClass ? members : `[${members}]`;
  if (members) return inClass ? undefined : `[^${members}]`;
  if (!BEYOND_I_REGEXP.test(token)) return token;
  if (/\w/.test(letter)) return undefined;
  return letter === '$' && !inClass ? '[$]' : letter;
}

/** A regular expression, as a pattern of this dialect. */
export interface Pattern extends Term {
  /** If set, the pattern is in lower case, and so must the text be. */
  readonly ignoresCase: boolean;
}

/** The pattern that tests what the regular expression `source` does with `flags`. */
export function patternOf(reader: Reader, source: string, flags: string): Pattern {
  const refuse = (): never =>
    advise(reader, "search(text, 'pattern') takes a pattern with no look-around, \\b or back-reference", reader.offset);
  const ignoresCase = flags.includes('i') || source.startsWith('(?i)');
  const pattern = source
    .replace(/^\(\?i\)/, '')
    .replace(PATTERN_TOKEN, (token) => patternToken(token, false) ?? refuse());
  if (/(?<!\\)\(\?/.test(pattern)) refuse();
  const lowered = pattern.replace(/\\[pP]\{\w+\}|[^\\]+|\\./g, (part) =>
    part[0] === '\\' ? part : part.toLowerCase(),
  );
  return { ...term('string', quote(ignoresCase ? lowered : pattern)), ignoresCase };
}

/** Reads the `/regular expression/` that comes next, if one does. */
export function readRegex(reader: Reader): Pattern | undefined {
  const literal = accept(reader, REGEX_LITERAL);
  if (!literal) return undefined;
  const end = literal.lastIndexOf('/');
  noteMinor(reader, "a pattern is a string, for search(text, 'pattern')", reader.offset - literal.length);
  return patternOf(reader, literal.slice(1, end), literal.slice(end + 1));
}
