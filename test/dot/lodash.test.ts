import lodash from 'lodash';
import { get, has, PathWriteError, set, setIn, toKeys } from 'typath/dot';
import { expect, it } from 'vitest';
import { deepFreeze } from '../support/data';
import { createRandom } from '../support/random';

const RUNS = 10_000;
const NAMES = ['a', 'b', 'größe', 'first name', '$ref', "it's", 'x.y', '[z]', '\\', '0', '1', '2', '01', 'length'];

const random = createRandom(14);

function makeValue(depth) {
  const kind = random.below(depth > 0 ? 5 : 1);
  if (kind === 0) return random.pick([0, 1.5, '', 'text', false, null]);
  if (kind === 1) return random.repeat(0, 3, () => makeValue(depth - 1));
  return Object.fromEntries(random.repeat(0, 4, () => [random.pick(NAMES), makeValue(depth - 1)]));
}

/** Keys that mostly follow `data`, with the parent of each. */
function makeSteps(data) {
  let value = data;
  return random.repeat(1, 4, () => {
    const parent = value;
    const present = lodash.isObject(parent) ? Object.keys(parent) : [];
    const key = random.pick(present.length > 0 && random.below(4) > 0 ? present : NAMES);
    value = parent?.[key];
    return { parent, key };
  });
}

const isIndex = (key) => /^(0|[1-9]\d*)$/.test(key);

function spell({ key, parent }, depth) {
  const quote = random.pick(['"', "'"]);
  // Before a quoted index lodash creates an array, and typath an object.
  const quoted = isIndex(key) && parent == null ? [] : [`[${quote}${key.replace(/['"\\]/g, '\\$&')}${quote}]`];
  const dotted = /[.[\]]/.test(key) ? [] : [depth === 0 ? key : `.${key}`];
  return random.pick([...quoted, ...dotted, ...(/^\d+$/.test(key) ? [`[${key}]`] : [])]);
}

const cases = Array.from({ length: RUNS }, () => {
  const data = deepFreeze(random.pick([() => ({ a: makeValue(3), 0: makeValue(3) }), () => [makeValue(3)]])());
  const steps = makeSteps(data);
  return { data, steps, path: steps.map(spell).join('') };
});

it('parses as lodash does', () => {
  for (const { path } of cases) expect(toKeys(path).map(String), path).toEqual(lodash.toPath(path));
});

it('reads as lodash does, but for the characters of a string', () => {
  let found = 0;
  for (const { data, steps, path } of cases) {
    const entersString = steps.some(({ parent, key }) => typeof parent === 'string' && isIndex(key));
    expect(get(data, path, 'none'), path).toBe(entersString ? 'none' : lodash.get(data, path, 'none'));
    expect(has(data, path), path).toBe(!entersString && lodash.has(data, path));
    if (has(data, path)) found++;
  }
  expect(found).toBeGreaterThan(RUNS / 4);
});

it('writes as lodash does, and throws where it overwrites a primitive or names a member of an array', () => {
  let written = 0;
  for (const { data, steps, path } of cases) {
    const copy = structuredClone(data);
    const isRefused = steps.some(({ parent, key }) =>
      Array.isArray(parent) ? !isIndex(key) : parent != null && typeof parent !== 'object',
    );
    if (isRefused) {
      expect(() => set(copy, path, 'v'), path).toThrow(PathWriteError);
      expect(copy, path).toStrictEqual(data);
      continue;
    }
    written++;
    const expected = lodash.set(structuredClone(data), path, 'v');
    expect([set(copy, path, 'v'), setIn(data, path, 'v')], path).toStrictEqual([expected, expected]);
  }
  expect(written).toBeGreaterThan(RUNS / 2);
});
