import fc from 'fast-check';
import type { Random } from '../fuzz/target';
import { createRandom } from './random';

// Valid RFC 9535 queries and small documents, over few enough names that they often match.

const DOT_NAMES = ['a', 'a', 'b', 'b', 'c', 'length', 'é', 'constructor', '__proto__'];
const NAMES = [...DOT_NAMES, '', '0', "o'k", '"', '\\', '\n', '\u2028', '😀', '${x}', '*/'];
const LEAVES = [0, 1, 2, -1, 1.5, '', 'a', 'ab', 'b', '😀', '\uffff', true, false, null];
const LITERALS = [
  '0',
  '-0',
  '1',
  '2',
  '-1',
  '1.5',
  '1e0',
  '15E-1',
  '1e999',
  '9007199254740993',
  'true',
  'false',
  'null',
];
const TEXTS = ["''", "'a'", '"ab"', "'b'", "'\\uD83D\\uDE00'", "'\\uffff'"];
const PATTERNS = ["'a'", "'a.*'", "'[ab]+'", "'.'", "'('", "'\\\\p{L}'"];

export function randomDocument(random: Random, depth = 4): unknown {
  const kind = depth === 0 ? 0 : random.below(depth === 4 ? 2 : 3) + (depth === 4 ? 1 : 0);
  if (kind === 0) return random.pick(LEAVES);
  const child = () => randomDocument(random, depth - 1);
  if (kind === 1) return random.repeat(0, 4, child);
  return Object.fromEntries(
    random.repeat(0, 4, () => [random.pick(random.below(3) ? ['a', 'b', 'c'] : NAMES), child()]),
  );
}

export function randomQuery(random: Random): string {
  const blank = () => (random.below(8) ? '' : random.pick([' ', '\t', '\n', '\r ']));
  const quoted = () => {
    const json = JSON.stringify(random.pick(NAMES));
    return random.below(2) ? json : `'${json.slice(1, -1).replace('\\"', '"').replace("'", "\\'")}'`;
  };
  const integer = () => `${random.below(6) - 2}`;
  const bound = () => (random.below(2) ? integer() + blank() : '');
  const root = () => (random.below(5) ? '@' : '$');
  const step = () => blank() + random.pick([`.${random.pick(DOT_NAMES)}`, '.a', `[${quoted()}]`, `[${integer()}]`]);
  const singular = () => root() + random.repeat(0, 2, step).join('');
  const segments = (least: number, depth: number): string =>
    random.repeat(least, depth ? 3 : 2, () => blank() + segment(depth)).join('');
  const nodes = (depth: number) => root() + segments(0, depth - 1);
  const choose = (...options: (() => string)[]) => random.pick(options)();

  const value = (depth: number): string =>
    choose(
      singular,
      singular,
      () => random.pick(LITERALS),
      () => random.pick(TEXTS),
      () => `length(${blank()}${random.below(4) ? singular() : value(depth)})`,
      () => `${random.pick(['count', 'value'])}(${nodes(depth)}${blank()})`,
    );
  const test = (depth: number): string => {
    const not = random.below(4) ? '' : `!${blank()}`;
    const comparison = () =>
      value(depth) + blank() + random.pick(['==', '!=', '<', '<=', '>', '>=']) + blank() + value(depth);
    return choose(
      comparison,
      comparison,
      () => not + nodes(depth),
      () =>
        `${not}${random.pick(['match', 'search'])}(${singular()},${random.below(4) ? random.pick(PATTERNS) : singular()})`,
      () => (depth > 1 ? `${not}(${logical(depth - 1)})` : singular()),
    );
  };
  const logical = (depth: number): string =>
    blank() +
    test(depth) +
    random.repeat(0, random.below(3), () => blank() + random.pick(['&&', '||']) + test(depth)).join('');
  const selector = (depth: number): string =>
    choose(
      quoted,
      integer,
      () => '*',
      () => `${bound()}:${bound()}${random.below(2) ? `:${bound()}` : ''}`,
      () => (depth ? `?${logical(depth)}` : '*'),
      () => (depth ? `?${logical(depth)}` : "'a'"),
    );
  const segment = (depth: number): string => {
    const descendant = !random.below(4);
    if (!random.below(3)) return (descendant ? '..' : '.') + random.pick([...DOT_NAMES, '*', '*', '*', '*']);
    const list = random.repeat(1, 1 + random.below(3), () => blank() + selector(depth) + blank());
    return `${descendant ? '..' : ''}[${list.join(',')}]`;
  };
  return `$${segments(random.below(20) ? 1 : 0, 2)}`;
}

export const queries = fc.noBias(fc.integer()).map((seed) => randomQuery(createRandom(seed)));
export const documents = fc.noBias(fc.integer()).map((seed) => randomDocument(createRandom(seed)));

/** The settings of every property test. */
export const SEEDED = { seed: 9535, numRuns: 3000 };
