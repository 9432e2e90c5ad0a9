import { type Comparison, type Expression, singleKey } from '../../syntax/tree';
import { atLeast, atMost, equal, greater, less, unequal } from '../../data/compare';
import { readMember } from '../../data/children';
import type { Budget } from '../../limits/budget';
import type { Operand, Test } from '../run';

type Compare = (left: unknown, right: unknown, budget: Budget) => boolean;

export const OPERATORS: Readonly<Record<Comparison['operator'], Compare>> = {
  '==': equal,
  '!=': unequal,
  '<': less,
  '>': greater,
  '<=': atMost,
  '>=': atLeast,
};

function exactValue(side: Expression): bigint | undefined {
  return side.type === 'literal' && side.digits ? BigInt(side.digits) : undefined;
}

/** The function that compares the values of the two sides of `comparison`. */
export function comparerOf(comparison: Comparison): Compare {
  const compare = OPERATORS[comparison.operator];
  const exactLeft = exactValue(comparison.left);
  const exactRight = exactValue(comparison.right);
  if (!exactLeft && !exactRight) return compare;
  // A long integer in the text meets a bigint with all its digits, and a number as JSON.parse would have rounded it.
  return (left, right, budget) =>
    compare(
      (typeof right === 'bigint' && exactLeft) || left,
      (typeof left === 'bigint' && exactRight) || right,
      budget,
    );
}

/** The name in a side of the form `@.name`. */
function memberName(side: Expression): string | undefined {
  const key = side.type === 'query' && side.root === '@' && side.segments.length === 1 && singleKey(side.segments[0]);
  return typeof key === 'string' ? key : undefined;
}

/** The test for `comparison`. `compileSide` makes the function that gives the value of a side. */
export function compileComparison(comparison: Comparison, compileSide: (side: Expression) => Operand): Test {
  const compare = comparerOf(comparison);
  const left = compileSide(comparison.left);
  if (comparison.right.type !== 'literal') {
    const right = compileSide(comparison.right);
    return (value, run, key) => compare(left(value, run, key), right(value, run, key), run);
  }
  // Most filters compare a member with a literal, which this closure does without calling another.
  const literal = comparison.right.value;
  const name = memberName(comparison.left);
  // Comparing numbers takes no steps.
  const [ifLess, ifEqual, ifGreater] = [-1, 0, 1].map((number) => compare(number, 0, undefined as never));
  if (typeof literal === 'number') {
    return (value, run, key) => {
      const found = name === undefined ? left(value, run, key) : readMember(value, name, run);
      if (typeof found !== 'number' || Number.isNaN(found)) return compare(found, literal, run);
      return found < literal ? ifLess : found > literal ? ifGreater : ifEqual;
    };
  }
  const isOrdering = ifLess !== ifGreater;
  if (isOrdering) return (value, run, key) => compare(left(value, run, key), literal, run);
  return (value, run, key) => {
    const found = name === undefined ? left(value, run, key) : readMember(value, name, run);
    return found === literal ? ifEqual : !ifEqual;
  };
}
