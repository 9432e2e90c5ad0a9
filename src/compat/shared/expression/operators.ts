import { isHolder, readKey } from '../../../data/read';
import type { Run } from '../run';
import { hasOwnMember } from '../steps';
import { countBuilt, miss, toComparand, toOperand } from './values';

type Operator = (left: unknown, right: unknown, run: Run) => unknown;

// The operands may be of any type, and JavaScript's own conversions apply; `number` only satisfies the compiler.
type Native = (left: number, right: number) => unknown;

function arithmetic(operate: Native): Operator {
  return (left, right, run) => operate(toOperand(left, run) as number, toOperand(right, run) as number);
}

function ordering(operate: Native): Operator {
  return (left, right, run) =>
    operate(toComparand(left, right, run) as number, toComparand(right, left, run) as number);
}

function looselyEqual(left: unknown, right: unknown, run: Run): boolean {
  if (left == null || right == null) return left == null && right == null;
  if (typeof left === typeof right) return left === right;
  // eslint-disable-next-line eqeqeq -- This is the dialects' `==`.
  return toComparand(left, right, run) == toComparand(right, left, run);
}

function hasMember(key: unknown, holder: unknown, run: Run): boolean | undefined {
  if (!isHolder(holder)) return miss(run);
  const name = String(toOperand(key, run));
  return hasOwnMember(holder, name) || readKey(holder, name) !== undefined;
}

/** A binary operator that evaluates both of its sides. */
export function binaryOperator(symbol: string): Operator {
  switch (symbol) {
    case '===':
      return (left, right) => left === right;
    case '!==':
      return (left, right) => left !== right;
    case '==':
      return looselyEqual;
    case '!=':
      return (left, right, run) => !looselyEqual(left, right, run);
    case 'in':
      return hasMember;
    case '+':
      return (left, right, run) =>
        countBuilt(run, (toOperand(left, run) as string) + (toOperand(right, run) as string));
    default:
      return Object.hasOwn(ORDERINGS, symbol) ? ordering(ORDERINGS[symbol]) : arithmetic(ARITHMETIC[symbol]);
  }
}

const ORDERINGS: Record<string, Native> = {
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

const ARITHMETIC: Record<string, Native> = {
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
};

/** The unary operators. */
export const UNARY_OPERATORS: Record<string, (value: unknown, run: Run) => unknown> = {
  '!': (value) => !value,
  '-': (value, run) => -(toOperand(value, run, 0) as number),
  '+': (value, run) => +(toOperand(value, run, 0) as number),
  '~': (value, run) => ~(toOperand(value, run, 0) as number),
  typeof: (value) => typeof value,
  void: () => undefined,
};
