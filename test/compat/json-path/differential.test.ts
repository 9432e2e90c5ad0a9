import { createRequire } from 'node:module';
import { resolve, type Selector } from 'typath/compat/json-path';
import { expect, it } from 'vitest';
import type { Random } from '../../fuzz/target';
import { createRandom } from '../../support/random';

const original: { resolve: typeof resolve } = createRequire(import.meta.url)('json-path');

const KEYS = ['a', 'b', '0', 'a/~ b'];

// The data keeps clear of json-path's bugs, which have tests of their own: no leaf is falsy or a string, and an array
// is longer than any range. For `..`, an element holds no container.
function makeValue(random: Random, depth: number, shallowElements: boolean): unknown {
  const kind = depth ? random.below(5) : 0;
  if (!kind) return 1 + random.below(99);
  if (kind > 2) return makeObject(random, depth, shallowElements);
  const flat = () => (random.below(2) ? makeValue(random, 0, true) : makeObject(random, 1, true));
  return random.repeat(3, 4, shallowElements ? flat : () => makeValue(random, depth - 1, false));
}

function makeObject(random: Random, depth: number, shallowElements: boolean): object {
  const keys = KEYS.filter(() => random.below(5));
  return Object.fromEntries(keys.map((key) => [key, makeValue(random, depth - 1, shallowElements)]));
}

function makePointer(random: Random) {
  const tokens = random.repeat(1, 2, () => random.pick(KEYS).replace('~', '~0').replace('/', '~1'));
  return random.below(2) ? `/${tokens.join('/')}` : `#/${tokens.map(encodeURIComponent).join('/')}`;
}

const PICKS = ['0', '2', '7', '0..1', '1..2', '2..0', 'first', 'first(2)', 'first(9)', 'last', 'last(2)', 'count'];

function makeStatement(random: Random) {
  return random.pick([
    () => `[${makePointer(random)}]`,
    () => `[]${makePointer(random)}`,
    () => '[*]',
    () => '[*]',
    () => `[${random.repeat(1, 3, () => random.pick(PICKS)).join(random.pick([',', ', ']))}]`,
    () => '[1..]',
    () => random.pick(['[@boxed]', '[@found]']),
  ])();
}

const boxed: Selector = (item, kept) => [...kept, { a: item }];
const found: Selector = (item, kept) => (typeof item === 'number' ? kept : [...kept, item]);
const functions = { boxed, RESOLVER: () => found };

it('agrees with json-path', () => {
  const random = createRandom(6);
  let withResults = 0;
  for (let round = 0; round < 10_000; round++) {
    const descends = !random.below(3);
    const data = makeObject(random, 4, descends);
    const path =
      (descends ? random.pick(['..', '[..]', '/a[..]']) : random.pick(['', '#', '/a'])) +
      random.repeat(0, 3, () => makeStatement(random)).join('') +
      (random.below(4) ? '' : `[take(${makePointer(random)},x=${makePointer(random)})]`);
    const expected = original.resolve(data, path, functions);
    expect(resolve(data, path, functions), path).toStrictEqual(expected);
    if (expected.length) withResults++;
  }
  expect(withResults).toBeGreaterThan(5000);
});
