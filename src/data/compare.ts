import { type Budget, spend, spendShare } from '../limits/budget';
import { COMPARED_CHARACTERS_PER_STEP, SCANNED_CHARACTERS_PER_STEP } from '../limits/costs';
import { child, type Container, isContainer, isPlain, namesOf } from './children';
import { descendants } from './descent';
import { rootLocation } from './location';

/** Whether `value` compares as a number. */
export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function equalLeaves(left: unknown, right: unknown, budget: Budget): boolean {
  if (typeof left === 'string' && typeof right === 'string' && left.length === right.length) {
    spendShare(budget, left.length, COMPARED_CHARACTERS_PER_STEP);
  }
  // eslint-disable-next-line eqeqeq -- `==` compares a bigint with a number by exact value.
  return left === right || (isNumeric(left) && isNumeric(right) && left == right);
}

/** Whether two containers agree in kind, size and leaves. Their nested containers are compared in their turn. */
function equalLevel(left: Container, right: unknown, budget: Budget): boolean {
  if (!isContainer(right) || Array.isArray(left) !== Array.isArray(right)) return false;
  const names = Array.isArray(left) ? undefined : namesOf(left, budget);
  const { length } = names ?? (left as unknown[]);
  if (length !== (Array.isArray(right) ? right : namesOf(right, budget)).length) return false;
  // An instance that shows no members, as an `Error` does, keeps its content where it cannot be compared.
  if (names && !length) return left === right || (isPlain(left) && isPlain(right));
  for (let index = 0; index < length; index++) {
    spend(budget, 1);
    const key = names ? names[index] : index;
    const value = child(left, key);
    if (!isContainer(value) && !equalLeaves(value, child(right, key), budget)) return false;
  }
  return true;
}

/** `==` of RFC 9535 2.3.5.2.2: deep for arrays and objects. `undefined` stands for no value, and equals itself. */
export function equal(left: unknown, right: unknown, budget: Budget): boolean {
  if (!isContainer(left) || left === right) return equalLeaves(left, right, budget);
  if (!isContainer(right)) return false;
  const twins: unknown[] = [];
  for (const { value, key, depth } of descendants(rootLocation(left), budget)) {
    twins[depth] = depth ? child(twins[depth - 1], key) : right;
    if (!equalLevel(value as Container, twins[depth], budget)) return false;
  }
  return true;
}

/** `<` of RFC 9535 2.3.5.2.2: numbers by value, strings by code point, and false for anything else. */
export function less(left: unknown, right: unknown, budget: Budget): boolean {
  if (isNumeric(left)) return isNumeric(right) && left < right;
  if (typeof left !== 'string' || typeof right !== 'string') return false;
  // JavaScript's `<` orders by UTF-16 unit, which puts astral characters before U+E000.
  let index = 0;
  while (index < left.length && left.charCodeAt(index) === right.charCodeAt(index)) index++;
  spendShare(budget, index, SCANNED_CHARACTERS_PER_STEP);
  return (left.codePointAt(index) ?? -1) < (right.codePointAt(index) ?? -1);
}

/** A key for a `Map` that equal leaves share. Leaves with the same key need not be equal. */
export function equalityKey(leaf: unknown): unknown {
  return typeof leaf === 'bigint' ? Number(leaf) : leaf;
}

// The other operators have names too, so that generated code can import one without the rest.

export function unequal(left: unknown, right: unknown, budget: Budget): boolean {
  return !equal(left, right, budget);
}

export function greater(left: unknown, right: unknown, budget: Budget): boolean {
  return less(right, left, budget);
}

export function atMost(left: unknown, right: unknown, budget: Budget): boolean {
  return less(left, right, budget) || equal(left, right, budget);
}

export function atLeast(left: unknown, right: unknown, budget: Budget): boolean {
  return less(right, left, budget) || equal(left, right, budget);
}
