import { OPERATORS } from '../query/filter/comparison';
import type { Comparison, Expression } from '../syntax/tree';
import { invoke, literal, type Program } from './program';

// The twin of `query/filter/comparison`. With a literal, JavaScript's own operators mostly do.

type Operator = Comparison['operator'];

/** The operator that gives the same answer with the sides swapped. */
const MIRRORED: Readonly<Record<Operator, Operator>> = {
  '==': '==',
  '!=': '!=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

interface NumberLiteral {
  readonly value: number;
  readonly digits?: string;
}

function isNumber(side: Expression): side is Expression & NumberLiteral {
  return side.type === 'literal' && typeof side.value === 'number';
}

/** A long integer meets a bigint with all its digits, and a number as `JSON.parse` would have rounded it. */
function compareWithNumber(subject: string, operator: Operator, number: NumberLiteral): string {
  if (operator === '!=') return `!${compareWithNumber(subject, '==', number)}`;
  const rounded = literal(number.value);
  const exact = number.digits ? `BigInt(${literal(number.digits)})` : rounded;
  return `(typeof (found = ${subject}) === 'number' ? found ${operator} ${rounded}
: typeof found === 'bigint' && found ${operator} ${exact})`;
}

/** The test for `comparison`. `writeSide` gives the source of the value of a side. */
export function writeComparison(
  program: Program,
  { operator, left, right }: Comparison,
  writeSide: (side: Expression) => string,
): string {
  if (isNumber(right)) return compareWithNumber(writeSide(left), operator, right);
  if (isNumber(left)) return compareWithNumber(writeSide(right), MIRRORED[operator], left);
  const isIdentity = right.type === 'literal' && (operator === '==' || operator === '!=');
  if (isIdentity) return `(${writeSide(left)} ${operator}= ${writeSide(right)})`;
  return invoke(program, OPERATORS[operator], writeSide(left), writeSide(right), 'run');
}
