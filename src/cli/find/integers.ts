import type { CheckedSpec } from '../../spec/parts';
import { allWithin } from '../../spec/survey';
import type { Expression } from '../../syntax/tree';

/**
 * The command reads a long integer in a document as a `bigint`. This makes it one in the expressions of `spec` too,
 * where it is an argument or stands alone. A comparison already knows the digits of its sides.
 */
export function keepLongIntegers({ expressions }: CheckedSpec): void {
  for (const { tree, text } of expressions) {
    const operands = allWithin(tree).flatMap((part) => (part.type === 'function' ? part.arguments : []));
    for (const operand of [tree, ...operands]) keepDigits(operand, text);
  }
}

function keepDigits(operand: Expression, text: string): void {
  // A number with an exponent, such as 1e23, is a double in a document too.
  if (operand.type !== 'literal' || !operand.digits || !text.includes(operand.digits)) return;
  // The public type of the tree has no `bigint`, but the engine hands on whatever a literal holds.
  Object.assign(operand, { value: BigInt(operand.digits) });
}
