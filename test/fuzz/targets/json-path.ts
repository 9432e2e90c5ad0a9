import { deepStrictEqual, ok } from 'node:assert';
import { executeSelectors, parseSelector, resolve, type Selector } from '../../../src/compat/json-path';
import { PathSyntaxError } from '../../../src/errors';
import { deepFreeze } from '../../support/data';
import type { FuzzTarget, Random } from '../target';

const DATA = deepFreeze({ a: [{ a: 0, b: [1, null] }, 'x', [2]], b: { a: { '': 3 }, 'c/d': [] } });
const NAMES = ['a', 'b', '0', '1', '', '-', 'c~1d', '%61', '__proto__', 'constructor', 'length'];
const PICKS = ['0', '1', '0..2', '1..', '2..4000000000', 'first', 'first(2)', 'last(3)', 'count'];

const keep: Selector = (item, kept) => void kept.push(item);
const FUNCTIONS = { RESOLVER: () => keep };

function pointer(random: Random): string {
  return random.pick(['', '#']) + random.repeat(1, 2, () => `/${random.pick(NAMES)}`).join('');
}

function statement(random: Random): string {
  const field = () => random.pick(['', 'x=', '__proto__=']) + pointer(random);
  return random.pick([
    () => `[${pointer(random)}]`,
    () => `[]${pointer(random)}`,
    () => random.pick(['[*]', '[..]', '[@]', '[@name]']),
    () => `[${random.repeat(1, 3, () => random.pick(PICKS)).join()}]`,
    () => `[take(${random.repeat(1, 2, field).join()})]`,
  ])();
}

const target: FuzzTarget = {
  generate: (random) => random.repeat(0, 4, () => statement(random)).join(''),
  tokens: [...'[]/#*.,()=@~% ', '..', 'take(', 'first', 'last', 'count', '%C3', '0'],
  check(input, _, mutated) {
    let selectors;
    try {
      selectors = parseSelector(input);
    } catch (error) {
      if (!mutated || !(error instanceof PathSyntaxError)) throw error;
      return ok(error.path === input && error.offset >= 0 && error.offset <= input.length, 'the offset is in the path');
    }
    const values = resolve(DATA, input, FUNCTIONS);
    deepStrictEqual(executeSelectors(DATA, selectors, FUNCTIONS), values);
    for (const value of values) {
      ok(value !== undefined && value !== Object.prototype && typeof value !== 'function', 'a result is data');
      ok(
        !value ||
          typeof value !== 'object' ||
          Array.isArray(value) ||
          Object.getPrototypeOf(value) === Object.prototype,
      );
    }
  },
};
export default target;
