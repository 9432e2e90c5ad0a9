// What an expression builds, and how it turns a value into a primitive.
import { Descent } from '../../../data/descent';
import { rootLocation } from '../../../data/location';
import { isHolder } from '../../../data/read';
import { spendShare } from '../../../limits/budget';
import {
  BUILT_ITEMS_PER_STEP,
  WORDS_PER_BUILT_ITEM,
  WORDS_PER_BUILT_VALUE,
  WORDS_PER_JOINED_PIECE,
} from '../../../limits/dialect-costs';
import { checkRoom, hold } from '../memory';
import type { Run } from '../run';

/** Throws if building `size` more characters or elements would be too much. */
export function checkSize(run: Run, size: number): void {
  checkRoom(run, size * WORDS_PER_BUILT_ITEM);
}

/** Counts the size of a string or array that an expression has made, and returns it. */
export function countBuilt<Value>(run: Run, value: Value): Value {
  if (typeof value === 'string' || Array.isArray(value)) {
    hold(run, WORDS_PER_BUILT_VALUE + value.length * WORDS_PER_BUILT_ITEM);
    spendShare(run, value.length, BUILT_ITEMS_PER_STEP);
  }
  return value;
}

/** Marks the evaluation as having met nothing to work on, which makes a filter skip its element. */
export function miss(run: Run): undefined {
  run.missing = true;
  return undefined;
}

/**
 * `array.join(separator)` without recursion. A comparison needs only the start of the text, so it stops at the first
 * separator past `enough` characters.
 */
export function joinArray(array: readonly unknown[], separator: string, run: Run, enough = Infinity): string {
  const root = rootLocation(array);
  const descent = new Descent(run);
  descent.enter(root);
  let text = '';
  while (descent.next()) {
    if (descent.key !== 0) {
      text += descent.parent === root ? separator : ',';
      if (text.length > enough) break;
    }
    if (Array.isArray(descent.value)) descent.enter(descent.location());
    else text += `${toOperand(descent.value, run) ?? ''}`;
    if (text) hold(run, WORDS_PER_JOINED_PIECE);
    checkSize(run, text.length);
  }
  return countBuilt(run, text);
}

/**
 * What JavaScript's operators may convert in place of `value`. Left to themselves they overflow the stack on nested
 * arrays, and throw on an object that has no prototype or has data named `toString`.
 */
export function toOperand(value: unknown, run: Run, enough?: number): unknown {
  if (!isHolder(value)) return value;
  if (Array.isArray(value)) return joinArray(value, ',', run, enough);
  return typeof value.toString === 'function' ? value : '[object Object]';
}

/** `toOperand` for one side of a comparison with `other`. */
export function toComparand(value: unknown, other: unknown, run: Run): unknown {
  if (typeof value !== 'object') return value;
  return toOperand(value, run, typeof other === 'string' ? other.length : isHolder(other) ? Infinity : 0);
}
