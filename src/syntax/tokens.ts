import { eat, expected, fail, type Scanner, take } from './scanner';
import type { Expression } from './tree';

/** A name that may follow a dot (RFC 9535 2.5.1.1). */
export const NAME = /[A-Za-z_\x80-\ud7ff\ue000-\u{10ffff}][\w\x80-\ud7ff\ue000-\u{10ffff}]*/uy;

const UNESCAPED = /[^\0-\x1f'"\\\p{Cs}]+/uy; // eslint-disable-line no-control-regex -- RFC 9535 2.3.1.1 excludes them.
const ESCAPE =
  /\\(?:[bfnrt/\\]|u(?![dD][89a-fA-F])[\da-fA-F]{4}|u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2})/y;
const INTEGER = /-?\d+/y;
const NUMBER = /-?\d+(\.\d+)?(e[-+]?\d+)?/iy;
/** The whole part of a number, its fraction without the zeros at its end, and its exponent. */
const NUMBER_PARTS = /(-?\d+)\.?(\d*[1-9])?0*e?(.+)?/i;

/** Whether `text` may follow a dot, or the `$` of a variable. */
export function isDotName(text: unknown): text is string {
  return typeof text === 'string' && text !== '' && take({ text, offset: 0 }, NAME) === text;
}

/** Reads the quoted string that comes next, if one does. */
export function readString(scanner: Scanner): string | undefined {
  const { text, offset: start } = scanner;
  const quote = text[start];
  if (quote !== "'" && quote !== '"') return undefined;
  scanner.offset++;
  for (let value = ''; ;) {
    value += take(scanner, UNESCAPED);
    if (eat(scanner, quote)) return value;
    const character = text[scanner.offset];
    if (character === undefined) fail(scanner, `this string has no closing ${quote}`, start);
    if (character === "'" || character === '"') value += text[scanner.offset++];
    else if (character !== '\\') fail(scanner, 'a string cannot hold a raw control character or a lone surrogate');
    else if (eat(scanner, `\\${quote}`)) value += quote;
    else
      value += JSON.parse(
        `"${take(scanner, ESCAPE) || fail(scanner, 'invalid escape or lone surrogate; a backslash is \\\\')}"`,
      );
  }
}

/** Reads the index or slice bound that comes next, if one does. */
export function readInteger(scanner: Scanner): number | undefined {
  const start = scanner.offset;
  const digits = take(scanner, INTEGER);
  if (!digits) return undefined;
  if (!Number.isSafeInteger(+digits)) fail(scanner, 'an integer must be within ±(2^53 - 1)', start);
  if (`${+digits}` !== digits) fail(scanner, `'${digits}' is not a valid integer; write ${+digits}`, start);
  return +digits;
}

/** Reads the number that must come next. */
export function readNumber(scanner: Scanner): Expression {
  const start = scanner.offset;
  const digits = take(scanner, NUMBER) || expected(scanner, 'a query, a literal or a function');
  const value = +digits;
  if (/^-?0\d/.test(digits)) fail(scanner, `'${digits}' is not a valid number; write ${value}`, start);
  const exact = Number.isSafeInteger(value) ? undefined : exactInteger(digits, value);
  return exact ? { type: 'literal', value, digits: exact } : { type: 'literal', value };
}

/** The digits of the integer that `text` spells, if it is written out or the double `value` has lost some of them. */
function exactInteger(text: string, value: number): string | undefined {
  const [, whole, fraction = '', exponent = 0] = NUMBER_PARTS.exec(text)!;
  if (whole === text) return text;
  const zeros = +exponent - fraction.length;
  if (zeros < 0 || !Number.isInteger(value)) return undefined;
  const exact = BigInt(whole + fraction + '0'.repeat(zeros));
  return exact === BigInt(value) ? undefined : `${exact}`;
}
