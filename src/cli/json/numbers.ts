import type { Container } from '../../data/children';

/** An array or object that is being read, and the key of the child that is. */
export interface Frame {
  readonly container: Container;
  key: string | number;
}

/** A number in a text that prints with another value once it is a double. */
export interface Rounding {
  readonly offset: number;
  readonly written: string;
  readonly value: number;
  /** Where the document has it, unless it is the whole document. */
  readonly home: Readonly<Frame> | undefined;
}

/** The digits that single out a double. A program that writes this many means that double, and loses nothing. */
const DOUBLE_DIGITS = 17;
/** Below this a double has fewer digits. */
const SMALLEST_NORMAL = 2 ** -1022;

/** Finds each number long enough to be in doubt, and some look-alikes in strings. */
const DOUBTFUL = /(?<![\w."+-])-?(?=[\d.]{16}|[\d.]+[eE][-+]?\d{2})\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/g;

/** What any such number holds. These two pass over a text several times as fast, the first if it is written out. */
const LONG_RUN = new RegExp('[\\d.]'.repeat(16));
const LARGE_EXPONENT = /\d[eE][-+]?\d\d+(?![\w"-])/;

/** A number as JSON. JSON has no infinity, but every reader of doubles takes 1e999 for it. */
export function printNumber(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : String(value);
  return Number.isNaN(value) ? 'null' : `${value < 0 ? '-' : ''}1e999`;
}

/** The digits of `written`, if it is an integer beyond those that a double holds exactly, with or without a `.0`. */
export function longIntegerOf(written: string): string | undefined {
  return Number.isSafeInteger(+written) ? undefined : /^\+?(-?\d+)(?:\.0*)?$/.exec(written)?.[1];
}

/** The significant digits of a number, and the power of ten of the first. */
function decimalOf(written: string): { digits: string; exponent: number } {
  const [mantissa, power = 0] = written.replace(/^[-+]/, '').split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { digits: '', exponent: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { digits: all.slice(first, end), exponent: +power + whole.length - first };
}

/** Whether `written` says more than the double nearest to it does. */
export function isRounded(written: string): boolean {
  const size = Math.abs(+written);
  const ordinary = size >= SMALLEST_NORMAL && size <= Number.MAX_SAFE_INTEGER;
  if (ordinary && written.length <= DOUBLE_DIGITS) return false;
  const exact = decimalOf(written);
  if (ordinary && exact.digits.length <= DOUBLE_DIGITS) return false;
  const printed = decimalOf(printNumber(size));
  return exact.digits !== printed.digits || exact.exponent !== printed.exponent;
}

/** False if `JSON.parse` keeps the value of every number in `text`. */
export function mayLoseDigits(text: string): boolean {
  if (!LONG_RUN.test(text) && !LARGE_EXPONENT.test(text)) return false;
  DOUBTFUL.lastIndex = 0;
  for (let found; (found = DOUBTFUL.exec(text));) if (longIntegerOf(found[0]) || isRounded(found[0])) return true;
  return false;
}
