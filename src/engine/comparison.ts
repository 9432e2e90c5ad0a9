import type { Comparison, Expression } from '../syntax/tree';
import { equal, less } from './compare';
import type { Budget } from './limits';
import type { Operand, Step } from './run';

type Compare = (left: unknown, right: unknown, budget: Budget) => boolean;

const OPERATORS: Readonly<Record<Comparison['operator'], Compare>> = {
  '==': equal,
  '!=': (left, right, budget) => !equal(left, right, budget),
  '<': less,
  '>': (left, right) => less(right, left),
  '<=': (left, right, budget) => less(left, right) || equal(left, right, budget),
  '>=': (left, right, budget) => less(right, left) || equal(left, right, budget),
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

/** The test for `comparison`, from the functions that give its two sides. */
export function compileComparison(comparison: Comparison, left: Operand, right: Operand): Step {
  const compare = comparerOf(comparison);
  if (comparison.right.type !== 'literal') return (value, run) => compare(left(value, run), right(value, run), run);
  const literal = comparison.right.value;
  if (typeof literal !== 'number' && comparison.operator === '==') return (value, run) => left(value, run) === literal;
  return (value, run) => compare(left(value, run), literal, run);
}
