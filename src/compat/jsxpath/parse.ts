import { checkLength, checkNesting, checkSegments } from '../../limits/text';
import { eat, expected, fail, skipBlanks, take } from '../../syntax/scanner';
import { parseArithmetic, parseComparison, parseList, type Parser, type Rule } from './chains';
import {
  AND,
  ANY_NODE,
  AXIS,
  EQUALITY,
  HYPHENATED_TAIL,
  NAME,
  NUMBER,
  OR,
  ORDER,
  PRODUCT,
  STEP_START,
  SUM,
  UNION,
  WORD,
  peek,
  punctuation,
  token,
} from './tokens';
import { AXES, type Expression, type Predicate, type Step } from './tree';

/** An expression's tree, and the names of the functions and variables in it. */
export interface Parsed {
  readonly tree: Expression;
  readonly calls: readonly string[];
  readonly variables: readonly string[];
}

const ROOT: Expression = { kind: 'root' };
const CONTEXT: Expression = { kind: 'context' };

const parseAnd: Rule = (parser) => parseList(parser, 'and', AND, parseEquality);
const parseEquality: Rule = (parser) => parseComparison(parser, EQUALITY, parseOrder);
const parseOrder: Rule = (parser) => parseComparison(parser, ORDER, parseSum);
const parseProduct: Rule = (parser) => parseArithmetic(parser, PRODUCT, parseSigned);

function parseSum(parser: Parser): Expression {
  const outer = parser.hyphenated;
  parser.hyphenated = undefined;
  const sum = parseArithmetic(parser, SUM, parseProduct);
  const { hyphenated } = parser;
  parser.hyphenated = outer;
  return hyphenated && sum.kind === 'arithmetic' ? { ...sum, hyphenated } : sum;
}

function parseExpression(parser: Parser): Expression {
  checkNesting(parser.nesting++);
  const expression = parseList(parser, 'or', OR, parseAnd);
  parser.nesting--;
  return expression;
}

function parseSigned(parser: Parser): Expression {
  let signs = 0;
  while (punctuation(parser, '-')) signs++;
  const operand = parseList(parser, 'union', UNION, parsePath);
  if (!signs) return operand;
  return { kind: 'arithmetic', operators: ['*'], operands: [operand, { kind: 'literal', value: signs % 2 ? -1 : 1 }] };
}

function parseEnclosed(parser: Parser, closer: string): Expression {
  const expression = parseExpression(parser);
  return punctuation(parser, closer) ? expression : expected(parser, `an operator or '${closer}'`);
}

function parsePredicates(parser: Parser): Predicate[] {
  const predicates: Predicate[] = [];
  while (punctuation(parser, '[')) {
    const before = parser.size;
    checkSegments(predicates.push({ test: parseEnclosed(parser, ']'), size: parser.size - before }));
  }
  return predicates;
}

function parseName(parser: Parser): string | undefined {
  // The jsxpath manual prints `/a/[last()]` for `/a/*[last()]`.
  if (token(parser, ANY_NODE) || parser.text[parser.offset] === '[') return undefined;
  if (parser.text[parser.offset] === '@') fail(parser, `JSON has no attributes; for a key, write *[name() = "@key"]`);
  const { offset } = parser;
  const name = take(parser, NAME) || expected(parser, "a name or '*'");
  if (parser.text[parser.offset] === '-' && !parser.hyphenated) {
    const tail = peek(parser, HYPHENATED_TAIL);
    if (tail) parser.hyphenated = { name: name + tail, offset };
  }
  return name;
}

function parseStep(parser: Parser, deep: boolean): Step {
  parser.size++;
  if (punctuation(parser, '.')) {
    return { axis: eat(parser, '.') ? 'parent' : 'self', name: undefined, predicates: parsePredicates(parser), deep };
  }
  const { offset } = parser;
  const word = take(parser, AXIS);
  const axis = word ? AXES.find((known) => known === word) : 'child';
  if (!axis) fail(parser, `unknown axis '${word}'; the axes are ${AXES.join(', ')}`, offset);
  if (word) punctuation(parser, '::');
  return { axis, name: parseName(parser), predicates: parsePredicates(parser), deep };
}

function parseCall(parser: Parser, name: string): Expression {
  const offset = parser.offset - name.length;
  const operands: Expression[] = [];
  parser.calls.add(name);
  punctuation(parser, '(');
  if (!punctuation(parser, ')')) {
    do operands.push(parseExpression(parser));
    while (punctuation(parser, ','));
    if (!punctuation(parser, ')')) expected(parser, "an operator, ',' or ')'");
  }
  return { kind: 'call', name, operands, offset };
}

function parseString(parser: Parser, quote: string): Expression {
  const start = parser.offset + 1;
  const end = parser.text.indexOf(quote, start);
  if (end < 0) fail(parser, `the string has no closing ${quote}`);
  parser.offset = end + 1;
  return { kind: 'literal', value: parser.text.slice(start, end) };
}

/** An operand that is not a location path, if one comes next. */
function parsePrimary(parser: Parser): Expression | undefined {
  const first = skipBlanks(parser);
  if (first === '"' || first === "'") return parseString(parser, first);
  if (eat(parser, '(')) return parseEnclosed(parser, ')');
  if (eat(parser, '$')) {
    const name = take(parser, NAME) || expected(parser, 'the name of a variable');
    if (name === 'root') return ROOT;
    parser.variables.add(name);
    return { kind: 'variable', name };
  }
  const digits = take(parser, NUMBER);
  if (digits) return { kind: 'literal', value: Number(digits) };
  if (peek(parser, ANY_NODE) || peek(parser, AXIS)) return undefined;
  const word = take(parser, WORD);
  if (word) return parseCall(parser, word);
  const name = peek(parser, NAME);
  return (name === 'true' || name === 'false') && eat(parser, name)
    ? { kind: 'literal', value: name === 'true' }
    : undefined;
}

function parsePath(parser: Parser): Expression {
  parser.size++;
  const steps: Step[] = [];
  let predicates: Predicate[] = [];
  const isAbsolute = skipBlanks(parser) === '/';
  let start = isAbsolute ? ROOT : parsePrimary(parser);
  if (start) {
    predicates = parsePredicates(parser);
  } else {
    if (!peek(parser, STEP_START) || parser.text[parser.offset] === '[') expected(parser, 'a path or a value');
    start = CONTEXT;
    steps.push(parseStep(parser, false));
  }
  while (punctuation(parser, '/')) {
    const deep = eat(parser, '/');
    if (isAbsolute && !deep && !steps.length && !peek(parser, STEP_START)) break;
    checkSegments(steps.push(parseStep(parser, deep)));
  }
  return steps.length || predicates.length ? { kind: 'path', start, predicates, steps } : start;
}

/** Parses an expression: XPath 1.0 with the axes and names of jsxpath. */
export function parse(text: string): Parsed {
  checkLength(text);
  const parser: Parser = {
    text,
    offset: 0,
    calls: new Set(),
    variables: new Set(),
    nesting: 0,
    size: 0,
    chained: 0,
    hyphenated: undefined,
  };
  const tree = parseExpression(parser);
  if (skipBlanks(parser) !== undefined) expected(parser, 'an operator');
  return { tree, calls: [...parser.calls], variables: [...parser.variables] };
}
