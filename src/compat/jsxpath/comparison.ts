import { equal } from '../../data/compare';
import { isContainer } from '../../data/children';
import { spend } from '../../limits/budget';
import { CHARACTERS_PER_WORD, STEPS_PER_CHARACTER } from '../../limits/costs';
import { STEPS_PER_LOOKUP, WORDS_PER_INDEXED_VALUE } from '../../limits/dialect-costs';
import { hold } from '../shared/memory';
import { isScalar, toNumber } from './convert';
import { asContents, derive, type Operand } from './operand';
import { CONTEXT, type Contents, type Evaluate, remember, type Run } from './run';
import type { Comparator } from './tree';

/** Whether a comparison holds between a value on its left and all of its right side. */
type Test = (value: unknown) => boolean;

const MIRRORED = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

/** Up to this many nodes, comparing with each is cheaper than an index. */
const FEW = 4;

/** How much of a container's text goes into its key in an index: of each leaf, and in all. */
const LEAF_KEY_LENGTH = 64;
const KEY_LENGTH = 1024;

/** A scalar as it is compared: a `bigint` is the number that it spells. */
function comparable(value: unknown): unknown {
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Unlike XPath 1.0, jsxpath converts neither side: 1 is not `'1'`. Containers are compared deeply. */
function areEqual(left: unknown, right: unknown, run: Run): boolean {
  if (typeof left === 'object' && typeof right === 'object') return equal(left, right, run.budget);
  return comparable(left) === comparable(right);
}

/** A key that any two equal values share. */
function indexKey(value: unknown, run: Run): unknown {
  if (!isContainer(value)) return comparable(value);
  const values = Array.isArray(value) ? value : Object.values(value);
  spend(run.budget, values.length);
  const keys = values.filter(isScalar).map((leaf) => String(leaf).slice(0, LEAF_KEY_LENGTH));
  const key = keys.sort().join().slice(0, KEY_LENGTH);
  spend(run.budget, key.length * STEPS_PER_CHARACTER);
  return key;
}

/** Finds the few of `values` that can be equal to a given one, which makes a join linear. */
function indexed(values: readonly unknown[], run: Run): (value: unknown) => readonly unknown[] {
  const index = new Map<unknown, unknown[]>();
  spend(run.budget, STEPS_PER_LOOKUP * values.length);
  for (const value of new Set(values)) {
    const key = indexKey(value, run);
    const bucket = index.get(key);
    const keyWords = typeof key === 'string' && key !== value ? Math.ceil(key.length / CHARACTERS_PER_WORD) : 0;
    hold(run, WORDS_PER_INDEXED_VALUE + keyWords);
    if (bucket) bucket.push(value);
    else index.set(key, [value]);
  }
  return (value) => index.get(indexKey(value, run)) ?? [];
}

function testEquality(wanted: boolean, right: Contents, run: Run): Test {
  if (typeof right !== 'object') return (value) => (comparable(value) === right) === wanted;
  const lookUp = wanted && right.length > FEW ? indexed(right, run) : undefined;
  const others = wanted || right.length <= FEW ? right : [...new Set(right)];
  return (value) => {
    for (const other of lookUp ? lookUp(value) : others) {
      spend(run.budget, 1);
      if (areEqual(value, other, run) === wanted) return true;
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
      return value !== undefined && testOf(context, run)(value);
    }
    const contents = leftContents(context, run);
    const test = testOf(context, run);
    if (typeof contents !== 'object') return test(contents);
    spend(run.budget, contents.length);
    return contents.some((value) => test(value));
  });
}
