import fc from 'fast-check';
import { nodes, PathError, PathLimitError, PathWriteError, set, update, updateIn } from 'typath';
import { expect, it } from 'vitest';
import { deepFreeze } from '../support/data';
import { documents, SEEDED } from '../support/grammar';

const create = true;

it.each([
  [
    { jobs: [{ done: 1 }, {}, { done: 1, meta: { by: 'a' } }] },
    '$.jobs[?@.done].meta.at',
    2,
    { jobs: [{ done: 1, meta: { at: [] } }, {}, { done: 1, meta: { by: 'a', at: [] } }] },
  ],
  [{}, '$.a[0].b', 1, { a: [{ b: [] }] }],
  [{}, "$.a['0']", 1, { a: { 0: [] } }],
  [{ a: null, b: [null] }, '$.*[0].c', 2, { a: [{ c: [] }], b: [{ c: [] }] }],
  [{ a: [1, 2] }, '$.a[-1]', 1, { a: [1, [2]] }],
  [{}, '$.none[*].a', 0, {}],
  [{ a: {} }, '$..b', 0, { a: {} }],
  [[{}], '$[0,0].a', 1, [{ a: [] }]],
  [{ a: { a: {} } }, '$..a.a.b', 2, { a: { a: { a: { b: [] }, b: [] } } }],
  [{}, '$.constructor.name', 1, { constructor: { name: [] } }],
])('creates in %j by %s', (data, path, count, expected) => {
  const wrap = (value) => (value === undefined ? [] : [value]);
  expect(updateIn(deepFreeze(structuredClone(data)), path, wrap, { create })).toEqual(expected);
  expect(update(data, path, wrap, { create })).toBe(count);
  expect(data).toEqual(expected);
});

it.each([update, updateIn])('gives the node of a missing place, and writes undefined there (%#)', (write) => {
  const data = { list: [{}] };
  const seen = [];
  const result = write(data, '$.list[*].a.b', (_, node) => void seen.push(node), { create });
  expect(seen).toMatchObject([{ value: undefined, path: "$['list'][0]['a']['b']", keys: ['list', 0, 'a', 'b'] }]);
  expect(write === update ? data : result).toStrictEqual({ list: [{ a: { b: undefined } }] });
});

it('creates in a shared object once', () => {
  const shared = {};
  expect(update([shared, shared], '$[*].a.n', (n = 0) => n + 1, { create })).toBe(1);
  expect(shared).toEqual({ a: { n: 1 } });
});

it.each([
  ['a primitive', [{}, 1], '$[*].a', PathWriteError],
  ['an index on an object', [[], {}], '$[*][0]', PathWriteError],
  ['a name on an array', [{}, []], '$[*].a', PathWriteError],
  ['an index before the start', [[1], []], '$[*][-1]', PathWriteError],
  ['__proto__', [{}], '$[*].a.__proto__.b', PathWriteError],
  ['a Map', [{}, new Map()], '$[*].a', PathWriteError],
  ['a huge index', [[]], '$[*][4000000000]', PathLimitError],
])('refuses %s as set does', (_, data, path, kind) => {
  const before = structuredClone(data);
  for (const write of [update, updateIn]) expect(() => write(data, path, () => 1, { create })).toThrow(kind);
  expect(data).toStrictEqual(before);
});

it('undoes what it has created', () => {
  const make = () => [
    {},
    { a: null },
    { a: undefined },
    { a: [] },
    { a: Object.assign([], { 5: 1 }) },
    { a: [0, 0, { b: 1 }] },
  ];
  const data = make();
  expect(() => update(data, '$[*].a[2].b', (found) => (found ? JSON.parse('{') : 0), { create })).toThrow(SyntaxError);
  expect(data).toStrictEqual(make());
  expect(() => update([...data, Object.freeze({})], '$[*].a[2].b', () => 0, { create })).toThrow(PathWriteError);
  expect(data).toStrictEqual(make());
});

it.each([undefined, null])('creates a root for %s only in a copy', (data) => {
  expect(updateIn(data, '$.a[0]', () => 1, { create })).toEqual({ a: [1] });
  expect(() => update(data, '$.a[0]', () => 1, { create })).toThrow(PathWriteError);
});

it('rejects a create that is not a boolean', () => {
  expect(() => update({}, '$.a', () => 1, { create: 'yes' })).toThrow(PathError);
});

it('does what set does below each match', () => {
  const tails = fc.constantFrom(['a'], ['a', 'b'], [0], ['c', 1, 'a']);
  const property = fc.property(
    documents,
    fc.constantFrom('$', '$[*]', '$[*][?@.a]', '$.*.*'),
    tails,
    (data, head, tail) => {
      const path = head + tail.map((key) => `[${JSON.stringify(key)}]`).join('');
      const outcome = (write) => {
        try {
          return JSON.stringify(write(structuredClone(data)));
        } catch (error) {
          return error.name;
        }
      };
      const expected = outcome((own) =>
        nodes(own, head).reduce((root, { keys }) => set(root, [...keys, ...tail], 7), own),
      );
      expect(outcome((own) => updateIn(deepFreeze(own), path, () => 7, { create }))).toBe(expected);
      expect(outcome((own) => (update(own, path, () => 7, { create }), own))).toBe(expected);
    },
  );
  fc.assert(property, SEEDED);
});
