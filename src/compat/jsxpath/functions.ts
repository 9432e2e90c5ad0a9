import { spend, spendShare } from '../../limits/budget';
import { STEPS_PER_LISTED_CHARACTER } from '../../limits/dialect-costs';
import { SCANNED_CHARACTERS_PER_STEP } from '../../limits/costs';
import { PathError } from '../../errors';
import { isScalar, joinTexts, nameOf, scalarText, toNumber, typeOf } from './convert';
import {
  asBoolean,
  asContents,
  asFirst,
  asNodes,
  asNumber,
  asText,
  CONTEXT_NODE,
  derive,
  literal,
  needNodes,
  type Operand,
} from './operand';
import { CONTEXT, type Run, type Scalar } from './run';

/** A built-in function: the least and the most arguments it takes, and how a call of it is compiled. */
export type BuiltIn = readonly [least: number, most: number, compile: (operands: readonly Operand[]) => Operand];

type ScalarType = 'string' | 'number' | 'boolean';

function constant(value: number | boolean): BuiltIn {
  return [0, 0, () => literal(value)];
}

function ofPosition(read: (run: Run) => number): BuiltIn {
  return [0, 0, () => ({ type: 'number', reach: CONTEXT, positional: true, evaluate: (_, run) => read(run) })];
}

/** A function of one argument; where `least` is 0, the context node stands in for it. */
function unary(least: 0 | 1, type: ScalarType, compile: (operand: Operand) => Operand['evaluate']): BuiltIn {
  return [least, 1, ([operand = CONTEXT_NODE]) => derive(type, [operand], compile(operand))];
}

function ofNumber(compute: (value: number) => number): BuiltIn {
  return unary(1, 'number', (operand) => {
    const number = asNumber(operand);
    return (context, run) => compute(number(context, run));
  });
}

function ofTexts(
  least: number,
  most: number,
  type: ScalarType,
  compute: (texts: string[], run: Run) => Scalar,
): BuiltIn {
  const compile = (given: readonly Operand[]): Operand => {
    const operands = given.length ? given : [CONTEXT_NODE];
    const readers = operands.map(asText);
    return derive(type, operands, (context, run) => {
      const texts = readers.map((read) => read(context, run));
      spendShare(run.budget, texts[0].length, SCANNED_CHARACTERS_PER_STEP);
      return compute(texts, run);
    });
  };
  return [least, most, compile];
}

/** `number` and `string`, which refuse a node that holds `null` or a container. */
function conversion(type: 'number' | 'string', convert: (value: unknown) => Scalar): BuiltIn {
  return unary(0, type, (operand) => {
    const first = asFirst(operand);
    return (context, run) => {
      const value = first(context, run);
      if (value === undefined || isScalar(value)) return convert(value);
      throw new PathError(`${type}() needs a string, number or boolean, but the node's type is ${typeOf(value)}`);
    };
  });
}

function compileNot(operand: Operand): Operand['evaluate'] {
  const test = asBoolean(operand);
  return (context, run) => !test(context, run);
}

function compileCount(operand: Operand): Operand['evaluate'] {
  const nodes = asNodes(operand, 'count()');
  return (context, run) => nodes(context, run).length;
}

function compileSum(operand: Operand): Operand['evaluate'] {
  const contents = asContents(operand);
  return (context, run) => {
    const values = needNodes(contents(context, run), 'sum()');
    spend(run.budget, values.length);
    let total = 0;
    for (const value of values) {
      if (typeof value !== 'number' && typeof value !== 'bigint') {
        throw new PathError(`sum() needs numbers, but a node's type is ${typeOf(value)}`);
      }
      total += Number(value);
    }
    return total;
  };
}

function compileName(operand: Operand): Operand['evaluate'] {
  if (operand === CONTEXT_NODE) return nameOf;
  const nodes = asNodes(operand, 'name()');
  return (context, run) => {
    const [node] = nodes(context, run);
    return node ? nameOf(node) : '';
  };
}

function compileChoose(operands: readonly Operand[]): Operand {
  const [condition, chosen, other] = operands;
  const test = asBoolean(condition);
  return derive(chosen.type === other.type ? chosen.type : 'any', operands, (context, run) =>
    (test(context, run) ? chosen : other).evaluate(context, run),
  );
}

/** XPath counts code points. */
function characters(text: string, run: Run): string[] {
  spend(run.budget, STEPS_PER_LISTED_CHARACTER * text.length);
  return [...text];
}

function compileSubstring(operands: readonly Operand[]): Operand {
  const text = asText(operands[0]);
  const [start, length] = operands.slice(1).map(asNumber);
  return derive('string', operands, (context, run) => {
    const from = Math.round(start(context, run));
    const end = length ? from + Math.round(length(context, run)) : Infinity;
    return characters(text(context, run), run)
      .filter((_, index) => index + 1 >= from && index + 1 < end)
      .join('');
  });
}

function translate(texts: string[], run: Run): string {
  const [text, from, to] = texts.map((each) => characters(each, run));
  const replacements = new Map(from.map((character, index) => [character, to[index] ?? ''] as const).reverse());
  return text.map((character) => replacements.get(character) ?? character).join('');
}

function normalizeSpace([text]: string[], run: Run): string {
  spend(run.budget, STEPS_PER_LISTED_CHARACTER * text.length);
  return text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

function textBefore([text, mark]: string[]): string {
  return text.slice(0, Math.max(text.indexOf(mark), 0));
}

function textAfter([text, mark]: string[]): string {
  const index = text.indexOf(mark);
  return index < 0 ? '' : text.slice(index + mark.length);
}

function listBuiltIns(): ReadonlyMap<string, BuiltIn> {
  const name = unary(0, 'string', compileName);
  const after = ofTexts(2, 2, 'string', textAfter);
  const before = ofTexts(2, 2, 'string', textBefore);
  const builtIns: Record<string, BuiltIn> = {
    abs: ofNumber(Math.abs),
    boolean: unary(1, 'boolean', asBoolean),
    ceiling: ofNumber(Math.ceil),
    choose: [3, 3, compileChoose],
    concat: ofTexts(1, Infinity, 'string', joinTexts),
    contains: ofTexts(2, 2, 'boolean', ([text, part]) => text.includes(part)),
    count: unary(1, 'number', compileCount),
    false: constant(false),
    first: constant(1),
    floor: ofNumber(Math.floor),
    last: ofPosition((run) => run.size),
    'local-name': name,
    name,
    'normalize-space': ofTexts(0, 1, 'string', normalizeSpace),
    not: unary(1, 'boolean', compileNot),
    number: conversion('number', toNumber),
    position: ofPosition((run) => run.position),
    round: ofNumber(Math.round),
    'starts-with': ofTexts(2, 2, 'boolean', ([text, part]) => text.startsWith(part)),
    string: conversion('string', scalarText),
    // The examples in the jsxpath manual spell `substring-after` and `substring-before` so.
    'string-after': after,
    'string-before': before,
    'string-length': ofTexts(0, 1, 'number', ([text], run) => characters(text, run).length),
    substring: [2, 3, compileSubstring],
    'substring-after': after,
    'substring-before': before,
    sum: unary(1, 'number', compileSum),
    translate: ofTexts(3, 3, 'string', translate),
    true: constant(true),
  };
  return new Map(Object.entries(builtIns));
}

/** The functions of jsxpath, and the other string functions of XPath 1.0. */
export const BUILT_INS = /* @__PURE__ */ listBuiltIns();
