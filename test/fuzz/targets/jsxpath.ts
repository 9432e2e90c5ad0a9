import { deepStrictEqual, ok } from 'node:assert';
import { runPath, type tStack } from '../../../src/compat/jsxpath';
import { PathError, PathSyntaxError } from '../../../src/errors';
import { deepFreeze } from '../../support/data';
import type { FuzzTarget, Random } from '../target';

const INPUT = deepFreeze({
  json: { a: [{ a: 0, b: [1, null] }, 'x', [2]], b: { a: { b: true }, c: '2' } },
  variables: { n: 2, box: { a: 1 }, all: '$root//a' },
  functions: { same: (item: tStack) => item },
});
const AXES = ['', '', '', 'parent::', 'ancestor::', 'ancestor-or-self::', 'descendant::', 'self::', 'sibling::'];
const NAMES = ['a', 'b', '*', '*', '__proto__', 'constructor'];
const OPERATORS = ['or', 'and', '=', '!=', '<', '>=', '+', '-', '*', 'div', 'mod'];

function path(random: Random, depth: number): string {
  const step = () =>
    random.pick(['/', '/', '//']) +
    (random.below(6) ? random.pick(AXES) + random.pick(NAMES) : random.pick(['.', '..'])) +
    (depth && !random.below(3) ? `[${expression(random, depth - 1)}]` : '');
  return random.pick(['', '', '.', '*', '$root', '$box', '$all', '(a | b)']) + random.repeat(1, 2, step).join('');
}

function expression(random: Random, depth: number): string {
  if (!depth) return random.below(2) ? path(random, 0) : random.pick(['1', '.5', '"x"', 'true', '$n', 'last()']);
  const inner = () => expression(random, depth - 1);
  return random.pick([
    () => path(random, depth),
    () => `${path(random, depth - 1)} | ${path(random, depth - 1)}`,
    () => `${inner()} ${random.pick(OPERATORS)} ${inner()}`,
    () => `${random.pick(['', '-', 'not', 'round', 'string-length', 'same'])}(${inner()})`,
    () => `${random.pick(['concat', 'contains', 'substring', 'substring-after'])}(${inner()}, ${inner()})`,
    () => `${random.pick(['count', 'name'])}(${path(random, depth - 1)})`,
    () => `choose(${inner()}, ${inner()}, ${inner()})`,
  ])();
}

const target: FuzzTarget = {
  generate: (random) => expression(random, 1 + random.below(2)),
  tokens: [...'/[]().*|$"\',:@-!<', '::', '//', 'sum(', 'node()', ...OPERATORS.map((operator) => ` ${operator} `)],
  check(input, _, mutated) {
    let value;
    try {
      value = runPath(input, INPUT);
    } catch (error) {
      if (!mutated || !(error instanceof PathError)) throw error;
      if (error instanceof PathSyntaxError)
        ok(error.path === input && error.offset >= 0 && error.offset <= input.length);
      return;
    }
    // Through a custom function the nodes are all made, so this checks the shortcuts that make none.
    const direct = runPath(`same(${input})`, INPUT);
    // A variable alone gives a list, whatever it holds.
    const isVariable = /^[\s(]*\$\w+[\s)]*$/.test(input);
    deepStrictEqual(isVariable && !Array.isArray(direct) ? [direct] : direct, value);
    for (const item of [value].flat())
      ok(item !== undefined && item !== Object.prototype && typeof item !== 'function');
  },
};
export default target;
