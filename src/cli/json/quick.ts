// `JSON.parse` is several times as fast as the exact parser, but makes a double of every number. So the text is first
// searched for the few numbers that a double may not hold.
import type { Members } from '../../data/children';
import { isRounded, longIntegerOf } from './numbers';

/** Far fewer than a `Map` can hold. A text with more is left to the exact parser. */
const MAX_LONG_INTEGERS = 1e6;
/** A double holds every number that is written with fewer digits, and with no exponent. */
const DOUBTFUL_LENGTH = 16;
/** The signs of such a number. V8 skips through a text fastest if the first is written out, and they are kept apart. */
const SIGNS = [new RegExp('[\\d.]'.repeat(DOUBTFUL_LENGTH), 'g'), /\d[eE][-+]?\d+(?![\w"-])/g];
/** A number, or a look-alike in a string. */
const NUMBER = /(?<![\w."+-])-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const DIGITS = /[\d.]*/y;
const MANTISSA = '0123456789.';

/** What each double beyond the safe integers stands for. */
type Exact = Map<number, bigint | number>;

/** Enters the number `written` in `exact` if it belongs there. False if it is rounded, or its double stands for two. */
function enter(exact: Exact, written: string): boolean {
  const double = +written;
  if (Math.abs(double) <= Number.MAX_SAFE_INTEGER) return !isRounded(written, double);
  const digits = longIntegerOf(written, double);
  if (!digits && isRounded(written, double)) return false;
  const value = digits ? BigInt(digits) : double;
  if ((exact.get(double) ?? value) !== value) return false;
  exact.set(double, value);
  return exact.size <= MAX_LONG_INTEGERS;
}

/** The number that has a digit at `offset`, if there is one. */
function numberAround(text: string, offset: number): string | undefined {
  let start = offset;
  while (start > 0 && MANTISSA.includes(text[start - 1])) start--;
  NUMBER.lastIndex = text[start - 1] === '-' ? start - 1 : start;
  return NUMBER.exec(text)?.[0];
}

/** The long integers of `text`, if it may have any; `false` if only the exact parser can read its numbers. */
function surveyNumbers(text: string): Exact | undefined | false {
  let exact: Exact | undefined;
  for (const sign of SIGNS) {
    sign.lastIndex = 0;
    for (let match; (match = sign.exec(text));) {
      const written = numberAround(text, match.index);
      exact ??= new Map();
      if (written && !enter(exact, written)) return false;
      // The rest of a long row of digits is no new number.
      DIGITS.lastIndex = sign.lastIndex;
      DIGITS.test(text);
      sign.lastIndex = DIGITS.lastIndex;
    }
  }
  return exact;
}

/** `root`, with each double in `exact` replaced by what it stands for. */
function restore(root: unknown, exact: Exact): unknown {
  const holder = { root };
  for (const pending: Members[] = [holder]; pending.length;) {
    const container = pending.pop()!;
    for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
      const child = container[key];
      if (typeof child === 'number' && !Number.isSafeInteger(child)) container[key] = exact.get(child) ?? child;
      else if (typeof child === 'object' && child) pending.push(child as Members);
    }
  }
  return holder.root;
}

/** The value of `text`; `undefined` if it is not JSON, or only the exact parser can read it. */
export function parseQuickly(text: string): unknown {
  const exact = surveyNumbers(text);
  if (exact === false) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return exact?.size ? restore(value, exact) : value;
  } catch {
    // Its messages name no cause, and on Node 20 often no position.
    return undefined;
  }
}
