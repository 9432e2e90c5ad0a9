import type { Expression, Statement } from './tree';

/** What jsep gives for a part that may be absent. */
export type Parsed = Expression | false | undefined;

/** The part of jsep's parser class, which its declarations leave out, that is extended here. */
export interface Parser {
  index: number;
  readonly expr: string;
  readonly char: string;
  parse(): Expression;
  gobbleSpaces(): void;
  gobbleExpressions(closer?: number): Statement[];
  gobbleExpression(): Parsed;
  gobbleToken(): Parsed;
  gobbleNumericLiteral(): Expression;
  gobbleStringLiteral(): Expression;
  throwError(reason: string): never;
}
