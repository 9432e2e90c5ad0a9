import { readChain, readOperand } from './expressions';
import { createParser, type Listener, type Parser, type Vocabulary } from './parser';
import { expected, fail, skipBlanks } from './scanner';
import { readQuery } from './segments';
import type { Expression, QueryTree } from './tree';

/** What can only start a test, and what turns an operand into one. */
const TEST_START = '!(';
const TEST_CONTINUATION = '=!<>&|';

/** Parses a query of RFC 9535. */
export function parseQuery(text: string, vocabulary: Vocabulary, listener?: Listener): QueryTree {
  const parser = createParser(text, vocabulary, listener);
  if (text[0] !== '$') fail(parser, "a query starts with '$'");
  const query = readQuery(parser);
  if (parser.offset < text.length) expected(parser, "'.', '[' or the end");
  return query;
}

/** Parses what may follow the `?` of a filter. */
export function parseTest(text: string, vocabulary: Vocabulary, listener?: Listener): Expression {
  const parser = createParser(text, vocabulary, listener);
  return finish(parser, readChain(parser, 'or'));
}

/** Parses a test, or one operand of any type. `isTest` tells `($.a)` from `$.a`, which have the same tree. */
export function parseExpression(
  text: string,
  vocabulary: Vocabulary,
  listener?: Listener,
): { tree: Expression; isTest: boolean } {
  const parser = createParser(text, vocabulary, listener);
  if (!comesNext(parser, TEST_START)) {
    const operand = readOperand(parser);
    if (!comesNext(parser, TEST_CONTINUATION)) return { tree: finish(parser, operand), isTest: false };
  }
  return { tree: parseTest(text, vocabulary, listener), isTest: true };
}

function comesNext(parser: Parser, characters: string): boolean {
  const next = skipBlanks(parser);
  return next !== undefined && characters.includes(next);
}

function finish(parser: Parser, expression: Expression): Expression {
  if (skipBlanks(parser) !== undefined) expected(parser, 'a comparison, &&, || or the end');
  return expression;
}
