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

/** A number as JSON. JSON has no infinity, but every reader of doubles takes 1e999 for it. */
export function printNumber(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : String(value);
  return Number.isNaN(value) ? 'null' : `${value < 0 ? '-' : ''}1e999`;
}

/** The digits of `written`, if it is an integer beyond those that a double holds exactly, with or without a `.0`. */
export function longIntegerOf(written: string, double: number): string | undefined {
  return Number.isSafeInteger(double) ? undefined : /^\+?(-?\d+)(?:\.0*)?$/.exec(written)?.[1];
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

/** Whether `written` says more than `double`, the one nearest to it, does. */
export function isRounded(written: string, double: number): boolean {
  const size = Math.abs(double);
  const ordinary = size >= SMALLEST_NORMAL && size <= Number.MAX_SAFE_INTEGER;
  if (ordinary && written.replace(/^[-0.]+|\./g, '').length <= DOUBLE_DIGITS) return false;
  const exact = decimalOf(written);
  if (ordinary && exact.digits.length <= DOUBLE_DIGITS) return false;
  const printed = decimalOf(printNumber(size));
  return exact.digits !== printed.digits || exact.exponent !== printed.exponent;
}
