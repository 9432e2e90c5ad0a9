// Rows of operands with an operator between each two.
import { checkNesting } from '../../limits/text';
import type { Scanner } from '../../syntax/scanner';
import { token } from './tokens';
import type { Arithmetic, Comparator, Expression, Hyphenated } from './tree';

/** The state of one parse. */
export interface Parser extends Scanner {
  readonly calls: Set<string>;
  readonly variables: Set<string>;
  nesting: number;
  /** The operands and steps so far. */
  size: number;
  /** The comparisons so far whose left side is another one, as in `a = b = c`: each is a level of the tree. */
  chained: number;
  /** The first name with a hyphen after it in the sum that is being parsed. */
  hyphenated: Hyphenated | undefined;
}

/** The parser of one level of precedence. */
export type Rule = (parser: Parser) => Expression;

function parseChain(parser: Parser, operator: RegExp, operand: Rule): [operands: Expression[], operators: string[]] {
  const operands = [operand(parser)];
  const operators: string[] = [];
  for (let found = token(parser, operator); found; found = token(parser, operator)) {
    operators.push(found);
    operands.push(operand(parser));
  }
  return [operands, operators];
}

/** Operands with `or`, `and` or `|` between them. */
export function parseList(parser: Parser, kind: 'or' | 'and' | 'union', operator: RegExp, operand: Rule): Expression {
  const [operands] = parseChain(parser, operator, operand);
  return operands.length > 1 ? { kind, operands } : operands[0];
}

/** Operands with arithmetic operators of one precedence between them. */
export function parseArithmetic(parser: Parser, operator: RegExp, operand: Rule): Expression {
  const [operands, operators] = parseChain(parser, operator, operand);
  return operators.length ? { kind: 'arithmetic', operators: operators as Arithmetic[], operands } : operands[0];
}

/** Operands with comparison operators between them, which group from the left. */
export function parseComparison(parser: Parser, pattern: RegExp, operand: Rule): Expression {
  const [[first, ...rest], operators] = parseChain(parser, pattern, operand);
  if (rest.length > 1) checkNesting((parser.chained += rest.length - 1));
  return rest.reduce<Expression>(
    (left, right, index) => ({ kind: 'comparison', operator: operators[index] as Comparator, left, right }),
    first,
  );
}
