// What an expression may read from a value, and how it turns one into a primitive.
import { elementAt } from '../../../data/children';
import { spend, tooDeep } from '../../../limits/budget';
import { PathLimitError } from '../../../errors';
import { type Holder, isHolder, readKey } from '../../../data/read';
import type { Run } from '../run';

const MAX_BUILT = 16e6;

/** Throws if building `size` more characters or elements would be too much for one evaluation. */
export function checkSize(run: Run, size: number): void {
  if (run.built + size > MAX_BUILT) {
    throw new PathLimitError(`an expression is limited to building ${MAX_BUILT} characters and elements`);
  }
}

/** Counts the size of a string or array that an expression has made, and returns it. */
export function countBuilt<Value>(run: Run, value: Value): Value {
  if (typeof value === 'string' || Array.isArray(value)) {
    checkSize(run, value.length);
    run.built += value.length;
    spend(run, value.length >> 4);
  }
  return value;
}

/** Marks the evaluation as having met nothing to work on, which makes a filter skip its element. */
export function miss(run: Run): undefined {
  run.missing = true;
  return undefined;
}

/** The member `name` of any value, as `?.` reads it, but never a prototype, a constructor or an inherited method. */
export function readMember(value: unknown, name: string): unknown {
  if (typeof value === 'object') {
    const found = readKey(value, name);
    return typeof found === 'function' && !Object.hasOwn(value as object, name) ? undefined : found;
  }
  const hidden = name === 'prototype' || name === 'caller' || name === 'arguments';
  return value !== undefined && !hidden && Object.hasOwn(value as object, name) ? (value as Holder)[name] : undefined;
}

/**
 * `array.join(separator)` without recursion. A comparison needs only the start of the text, so it stops at the first
 * separator past `enough` characters.
 */
export function joinArray(array: readonly unknown[], separator: string, run: Run, enough = Infinity): string {
  const stack = [{ array, position: 0 }];
  let text = '';
  while (stack.length) {
    const frame = stack[stack.length - 1];
    if (frame.position >= frame.array.length) {
      stack.pop();
      continue;
    }
    if (frame.position && (text += stack.length > 1 ? ',' : separator).length > enough) break;
    const value = elementAt(frame.array, frame.position++);
    if (!Array.isArray(value)) text += `${toOperand(value, run) ?? ''}`;
    else if (stack.push({ array: value, position: 0 }) > run.maxDepth) tooDeep(run);
    spend(run, 1);
    // Until it is read, the text is a tree of its pieces, each heavier than a character.
    if (text) run.built += 2;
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
