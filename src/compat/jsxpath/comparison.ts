import { equal } from '../../data/compare';
import { isContainer } from '../../data/children';
import { spend } from '../../limits/budget';
import { isScalar, scalarText, toNumber } from './convert';
import { asContents, derive, type Operand } from './operand';
import { CONTEXT, type Contents, type Evaluate, hold, remember, type Run, type Scalar } from './run';
import type { Comparator } from './tree';

/** Whether a comparison holds between a value on its left, from a node or not, and all of its right side. */
type Test = (value: unknown, isNode: boolean) => boolean;

const MIRRORED = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

/** Up to this many nodes, comparing with each is cheaper than an index. */
const FEW = 4;

/** XPath 1.0, 3.4, except that a node is compared with a boolean by what it holds, as in jsxpath. */
function equalsScalar(value: unknown, isNode: boolean, scalar: Scalar): boolean {
  if (typeof value === typeof scalar) return value === scalar;
  if (!isNode && (typeof value === 'boolean' || typeof scalar === 'boolean')) return !value === !scalar;
  if (typeof scalar === 'number') return typeof value !== 'boolean' && toNumber(value) === scalar;
  if (!isNode) return value === toNumber(scalar);
  return isScalar(value) && scalarText(value) === scalar;
}

/** Whether two nodes hold the same: scalars by their text, containers deeply. */
function equalNodes(left: unknown, right: unknown, run: Run): boolean {
  if (!isScalar(left) || !isScalar(right)) return equal(left, right, run.budget);
  return typeof left === typeof right ? left === right : scalarText(left) === scalarText(right);
}

/** A key that any two equal values share. */
function indexKey(value: unknown, run: Run): unknown {
  if (isContainer(value)) {
    const values = Array.isArray(value) ? value : Object.values(value);
    spend(run.budget, values.length);
    const keys = values.filter(isScalar).map((leaf) => String(indexKey(leaf, run)).slice(0, 64));
    const key = keys.sort().join().slice(0, 1024);
    spend(run.budget, key.length);
    return key;
  }
  const number = typeof value === 'boolean' ? NaN : toNumber(value);
  if (Number.isFinite(number)) return number;
  return isScalar(value) ? String(Number.isNaN(number) ? value : number) : value;
}

/** Finds the few of `values` that can be equal to a given one, which makes a join linear. */
function indexed(values: readonly unknown[], run: Run): (value: unknown) => readonly unknown[] {
  const index = new Map<unknown, unknown[]>();
  spend(run.budget, 8 * values.length);
  for (const value of new Set(values)) {
    const key = indexKey(value, run);
    const bucket = index.get(key);
    hold(run, typeof key === 'string' && key !== value ? 2 + key.length / 32 : 2);
    if (bucket) bucket.push(value);
    else index.set(key, [value]);
  }
  return (value) => index.get(indexKey(value, run)) ?? [];
}

function testEquality(wanted: boolean, right: Contents, run: Run): Test {
  if (typeof right !== 'object') return (value, isNode) => equalsScalar(value, isNode, right) === wanted;
  const lookUp = wanted && right.length > FEW ? indexed(right, run) : undefined;
  const others = wanted || right.length <= FEW ? right : [...new Set(right)];
  return (value, isNode) => {
    for (const other of lookUp ? lookUp(value) : others) {
      spend(run.budget, 1);
      if ((isNode ? equalNodes(value, other, run) : equalsScalar(other, true, value as Scalar)) === wanted) return true;
    }
    return false;
  };
}

/** A number is below some number of a set if it is below the greatest. `NaN`, which nothing passes, if it has none. */
function extreme(right: Contents, greatest: boolean): number {
  if (typeof right !== 'object') return toNumber(right);
  let bound = NaN;
  for (const value of right) {
    const number = toNumber(value);
    if (Number.isNaN(bound) || (greatest ? number > bound : number < bound)) bound = number;
  }
  return bound;
}

function toTest(operator: Comparator, right: Contents, run: Run): Test {
  if (typeof right === 'object') spend(run.budget, right.length);
  if (operator === '=' || operator === '!=') return testEquality(operator === '=', right, run);
  const bound = extreme(right, operator[0] === '<');
  switch (operator) {
    case '<':
      return (value) => toNumber(value) < bound;
    case '<=':
      return (value) => toNumber(value) <= bound;
    case '>':
      return (value) => toNumber(value) > bound;
    case '>=':
      return (value) => toNumber(value) >= bound;
  }
}

/** A comparison. Where a side is a node set, it holds if it holds for any of its nodes. */
export function compare(operator: Comparator, left: Operand, right: Operand, isRepeated: boolean): Operand {
  // The side that changes less is the one to prepare.
  if (left.reach < right.reach) return compare(MIRRORED[operator], right, left, isRepeated);
  const rightContents = asContents(right);
  const prepare: Evaluate<Test> = (context, run) => toTest(operator, rightContents(context, run), run);
  const testOf = remember(prepare, isRepeated ? right.reach : CONTEXT);
  const { single } = left;
  const leftContents = asContents(left);
  return derive('boolean', [left, right], (context, run) => {
    if (single) {
      const value = single(context, run);
      return value !== undefined && testOf(context, run)(value, true);
    }
    const contents = leftContents(context, run);
    const test = testOf(context, run);
    if (typeof contents !== 'object') return test(contents, false);
    spend(run.budget, contents.length);
    return contents.some((value) => test(value, true));
  });
}
