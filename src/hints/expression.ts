import { compareSets, membership, patternTest, someMatch } from './functions';
import { readOperand } from './operand';
import { PIPE_RULE, readPipedTo } from './pipes';
import { accept, advise, giveUp, nested, nextOffset, note, noteMinor, type Reader } from './reader';
import { asTest, call, compare, join, list, negate, stringTerm, term, type Term } from './terms';

/** A lone `|` before `@` or `$` is a slip for `||`. */
const CONNECTIVES = { or: /\|\||or\b|\|(?=\s*[@$])/iy, and: /&&?|and\b/iy };
const LITERAL = /^(['"\d-]|(true|false|null)$)/;
const UNQUOTED_TEXT = /(?:\d{4}-\d\d-\d\d|v?\d+\.\d+\.\d|\w[\w.]*@\w|\w+:\/\/|\/\w)[\w.:+@/-]*(?=\s|$|[\])&|])/y;
const SYMBOLS = { or: '||', and: '&&' };
const COMPARISON =
  /[=!]~|[=!]==?|<>|[<>]=?|=[<>]?|[≠≤≥]|(?:eq|ne|lt|le|gt|ge|is not|is|not in|n?in|contains|size|empty|anyof|noneof|subsetof)\b/iy;
const SPELLINGS: Readonly<Record<string, string>> = {
  '==': '=== = eq is',
  '!=': '!== <> ≠ ne is not',
  '<': 'lt',
  '<=': '=< ≤ le',
  '>': 'gt',
  '>=': '=> ≥ ge',
};
/** The operators that are functions here, from the loosest to the tightest. */
const ARITHMETIC = [/\/\/|\?\?/y, /[-+]/y, /[*%]|\/(?!\/)/y];
const FUNCTIONS: Readonly<Record<string, string>> = {
  '//': 'coalesce',
  '??': 'coalesce',
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
};

function readArithmetic(reader: Reader, current: Term, level = 0): Term {
  if (level === ARITHMETIC.length) return readOperand(reader, current);
  let left = readArithmetic(reader, current, level + 1);
  for (let operator; (operator = accept(reader, ARITHMETIC[level]));) {
    const offset = reader.offset - operator.length;
    if (operator === '%') advise(reader, "there is no '%'; every second element is [::2]", offset);
    const right = readArithmetic(reader, current, level + 1);
    const joinsText =
      operator === '+' && [left, right].some(({ kind, text }) => kind === 'string' || /^concat\(/.test(text));
    const name = joinsText ? 'concat' : FUNCTIONS[operator];
    note(reader, `'${operator}' is written ${name}(a, b)`, offset);
    const isRow = name === 'concat' && left.text.startsWith('concat(');
    left = isRow ? term('value', `${left.text.slice(0, -1)}, ${right.text})`) : call(name, left, right);
  }
  return left;
}

/** Reads the right side of a comparison, where a bare word is a string, whose quotes a shell may have taken. */
function readRightSide(reader: Reader, current: Term): Term {
  const word = accept(
    reader,
    /(?!(?:true|false|null|none|nil|length)\b)\p{L}[\p{L}\p{N}_-]*(?=\s*(?:$|[\])&|]|and\b|or\b))/iuy,
  );
  if (!word) return readArithmetic(reader, current);
  if (word === 'undefined') return term('value', word);
  note(reader, 'a string takes quotes', reader.offset - word.length);
  return stringTerm(word);
}

/** Reads a date, a version, a mail address, a URL or a file's path that has lost its quotes, if one comes next. */
function readUnquotedText(reader: Reader): Term | undefined {
  const text = accept(reader, UNQUOTED_TEXT);
  if (!text) return undefined;
  note(reader, 'a string takes quotes', reader.offset - text.length);
  return stringTerm(text);
}

/** Reads the right side of one of the operators that other dialects have words for. */
function readWordOperator(reader: Reader, left: Term, operator: string, current: Term, offset: number): Term {
  const native = /~/.test(operator) ? 'search' : /size|empty/.test(operator) ? 'length' : 'contains';
  const uses = { search: "search(text, 'pattern')", length: 'length(value)', contains: 'contains(list, item)' };
  note(reader, `there is no '${operator}', but there is ${uses[native]}`, offset);
  const right = readRightSide(reader, current);
  if (operator === 'size') return compare(call('length', left), '==', right);
  if (operator === 'empty')
    return compare(call('length', left), right.text === 'false' ? '>' : '==', term('value', '0'));
  if (operator === 'contains') return membership(right, left);
  if (operator.endsWith('of')) return compareSets(operator, left, right);
  // SQL's list of one, `('a')`, has lost its parentheses by now.
  const isLoneItem = right.kind === 'string' && reader.text[reader.offset - 1] === ')';
  const test =
    native === 'search'
      ? patternTest(reader, native, left, right)
      : membership(left, isLoneItem ? list([right]) : right);
  return /^[n!]/.test(operator) ? negate(test) : test;
}

/** `operand`, which began at `start` and is not compared, with the comparison that is meant if it stands as a test. */
function completeTest(reader: Reader, operand: Term, start: number): Term {
  const before = reader.text.slice(0, start);
  const after = reader.text.slice(reader.offset);
  const opensTest = /(\[\s*\?|[&!]|\|\|)[\s(]*$/.test(before) || (reader.isTest && /^[\s(]*$/.test(before));
  const standsAsTest = opensTest ? /^\s*($|[&)\]]|\|\||and\b|or\b)/.test(after) : /^\s*(&&|\|\|)/.test(after);
  const isVariable = /^\$\w+$/.test(operand.text);
  if (!standsAsTest || !(isVariable || (operand.kind === 'value' && /^(length|count)\(/.test(operand.text))))
    return operand;
  note(reader, `${isVariable ? 'a variable' : 'a number'} must be compared`, start);
  return isVariable ? compare(operand, '==', term('value', 'true')) : compare(operand, '>', term('value', '0'));
}

/** The comparison with an array or object that is written out, which has a rewrite only where that is empty. */
function compareWithShape(reader: Reader, left: Term, operator: string, shape: Term, offset: number): Term {
  const rule = 'a test has no array or object literals';
  if (shape.parts!.length) advise(reader, `${rule}; compare each part, or pass the whole as a variable`, offset);
  note(reader, rule, offset);
  return compare(call('length', left), operator, term('value', '0'));
}

function readComparison(reader: Reader, current: Term): Term {
  const start = nextOffset(reader);
  const left = readArithmetic(reader, current);
  const written = accept(reader, COMPARISON);
  if (!written) return completeTest(reader, left, start);
  const offset = reader.offset - written.length;
  const lower = written.toLowerCase();
  const spells = (native: string): boolean => native === lower || ` ${SPELLINGS[native]} `.includes(` ${lower} `);
  const operator = Object.keys(SPELLINGS).find(spells);
  if (!operator) return readWordOperator(reader, left, lower, current, offset);
  if (written === '=' && left.fromJq && !reader.nesting && left.text[0] === '$') {
    advise(reader, 'a query changes nothing; to compare, write ==', offset);
  }
  if (operator !== written) note(reader, `'${written}' is written ${operator}`, offset);
  const right = readUnquotedText(reader) ?? readRightSide(reader, current);
  if (left.many && !left.collected && !right.many) {
    note(reader, `only one value can be compared, and ${left.text} can give several`, start);
    return someMatch(left, [right], (match) => compare(match, operator, right));
  }
  if (right.parts && /^[=!]=$/.test(operator)) return compareWithShape(reader, left, operator, right, offset);
  if (right.text !== 'undefined') return compare(left, operator, right);
  note(reader, 'there is no undefined: a bare query tests that a member exists', offset);
  const exists = term('test', left.text);
  return operator === '==' ? negate(exists) : operator === '!=' ? exists : giveUp();
}

function readNegation(reader: Reader, current: Term): Term {
  const offset = nextOffset(reader);
  const word = accept(reader, /!|not\b(?=\s*[^\s|)\]])/iy);
  if (!word) return readComparison(reader, current);
  if (word !== '!') note(reader, `'${word}' is written !`, offset);
  const operand = nested(reader, () => readNegation(reader, current));
  // JavaScript's `!!` makes a test of a value.
  if (word !== '!' || reader.text[offset + 1] !== '!') return negate(operand);
  note(reader, 'a bare query tests that a member exists', offset);
  return term('test', operand.text.slice(1));
}

/** Whether `operands` are values of which the last is a constant, as in JavaScript's `a || 'none'`. */
function isFallback(operands: readonly Term[]): boolean {
  const areValues = operands.every(({ kind, many }) => !many && /^(query|value|string)$/.test(kind));
  return operands.length > 1 && areValues && LITERAL.test(operands[operands.length - 1].text);
}

function readChain(reader: Reader, current: Term, kind: 'and' | 'or'): Term {
  const start = nextOffset(reader);
  const operands: Term[] = [];
  for (;;) {
    operands.push(kind === 'or' ? readChain(reader, current, 'and') : readNegation(reader, current));
    const written = accept(reader, CONNECTIVES[kind]);
    if (!written) break;
    if (written !== SYMBOLS[kind])
      note(reader, `'${written}' is written ${SYMBOLS[kind]}`, reader.offset - written.length);
  }
  if (kind === 'and' || !isFallback(operands)) return join(kind, operands);
  note(reader, '|| joins tests, and a fallback is written coalesce(a, b)', start);
  return call('coalesce', ...operands);
}

/** Reads an expression up to a pipe. `current` is what a path without a root starts from. */
export function readStage(reader: Reader, current: Term): Term {
  const stage = readChain(reader, current, 'or');
  if (!accept(reader, /\?(?=[^:]*:)/y)) return stage;
  const rule = `only a spec chooses, with { "$if": ${JSON.stringify(asTest(stage).text)}, "$then": ..., "$else": ... }`;
  return advise(reader, rule, reader.offset - 1);
}

/** Reads an expression with any pipes in it. */
export function readPipeline(reader: Reader, current: Term): Term {
  let output = readStage(reader, current);
  while (accept(reader, /\|/y)) {
    noteMinor(reader, PIPE_RULE, reader.offset - 1);
    output = readPipedTo(reader, output, readStage);
  }
  return output;
}
