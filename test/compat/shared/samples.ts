// Data and generators that the tests of both script dialects share.
import { createRequire } from 'node:module';
import type { Random } from '../../fuzz/target';

/** Loads one of the replaced packages. */
export const loadOriginal = createRequire(import.meta.url);

/** A fresh copy of the data that the documented examples are run on. */
export function createMarket() {
  return {
    market: {
      tea: [
        { kind: 'green', grower: 'Aiko', name: 'Sencha', price: 7.5 },
        { kind: 'black', grower: 'Bikram', name: 'Assam', price: 13 },
        { kind: 'black', grower: 'Chen', name: 'Keemun', lot: 'K-4', price: 9 },
        { kind: 'black', grower: 'Devi', name: 'Nilgiri', lot: 'N-9', price: 24 },
      ],
      kettle: { finish: 'copper', price: 21 },
    },
  };
}

/** The queries that both packages document, with their values on the market. */
export function commonExamples(): [string, unknown[]][] {
  const { tea, kettle } = createMarket().market;
  const growers = ['Aiko', 'Bikram', 'Chen', 'Devi'];
  return [
    ['$.market.tea[*].grower', growers],
    ['$..grower', growers],
    ['$.market.*', [tea, kettle]],
    ['$.market..price', [7.5, 13, 9, 24, 21]],
    ['$..tea[2]', [tea[2]]],
    ['$..tea[(@.length-1)]', [tea[3]]],
    ['$..tea[-1:]', [tea[3]]],
    ['$..tea[0,1]', [tea[0], tea[1]]],
    ['$..tea[:2]', [tea[0], tea[1]]],
    ['$..tea[?(@.lot)]', [tea[2], tea[3]]],
    ['$..tea[?(@.price<10)]', [tea[0], tea[2]]],
  ];
}

export const NAMES = ['a', 'b', 'c', '0', '1', 'x y', 'length'];
const LEAVES = [0, 1, 2, -1, 1.5, '', 'a', 'ab', '1', true, false, null];

/** A JSON array or object. */
export function generateDocument(random: Random, depth = 3): object {
  const value = () => (depth && random.below(3) ? generateDocument(random, depth - 1) : random.pick(LEAVES));
  if (random.below(5) < 2) return random.repeat(0, 4, value);
  return Object.fromEntries(random.repeat(1, 5, () => [random.pick(NAMES), value()]));
}

const OPERANDS = [
  '@',
  '@.a',
  '@.b',
  '@.a.b',
  '@[0]',
  "@['x y']",
  '@.length',
  '0',
  '1',
  '1.5',
  "'a'",
  '"1"',
  'null',
  'true',
];
const OPERATORS = '== != === !== < <= > >= && || && || + - * / % & |'.split(' ');

/** An expression that every one of the evaluators supports, given that it knows the `extra` operands and operators. */
export function generateExpression(random: Random, extra: { operands?: string[]; operators?: string[] } = {}): string {
  const operators = [...OPERATORS, ...(extra.operators ?? [])];
  const operands = [...OPERANDS, ...(extra.operands ?? [])];
  const part = (depth: number): string => {
    if (!depth || !random.below(4)) return random.pick(operands);
    const [first, second] = [part(depth - 1), part(depth - 1)];
    const binary = `${first} ${random.pick(operators)} ${second}`;
    return random.pick([binary, binary, `(${binary})`, `!${first}`, `-(${first})`, `(${first} ? ${second} : 0)`]);
  };
  return part(random.below(3));
}

/** The text of a slice whose step is not zero. */
export function generateSlice(random: Random): string {
  const bound = () => random.pick(['', '', '0', '1', '2', '-1', '-2', '7', '-7']);
  return `${bound()}:${bound()}${random.pick(['', '', ':', ':1', ':2', ':-1', ':-2'])}`;
}

/** Pieces of expression syntax, for mutations. */
export const EXPRESSION_TOKENS = [
  ...'()[]@.,;?:!=<>&|/\'"`+-*',
  ...['?.', '[?(', ')]', 'typeof ', ' in ', '.constructor', '.__proto__', '.prototype', '.match(/a/g)', '.join()'],
  ...['.repeat(9)', '.concat(@)', '.toString()', 'this', 'process', '0x1', '\\u0061'],
  ...['=>', '{', '}', 'var ', 'const x = ', 'return ', 'function ', '.map(x => x)', '.some(', 'x'],
];
