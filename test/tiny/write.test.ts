import fc from 'fast-check';
import { get, PathLimitError, PathWriteError, set, setIn, unset, unsetIn } from 'typath/tiny';
import { describe, expect, it } from 'vitest';
import { deepFreeze, nest } from '../support/data';
import { documents, SEEDED } from '../support/grammar';

describe('set and setIn', () => {
  it.each([
    [{}, '$.lockers.90210.open', { lockers: { 90210: { open: 'v' } } }],
    [{}, '$.a[0][0].b', { a: [[{ b: 'v' }]] }],
    [{ a: null }, '$.a[0]', { a: ['v'] }],
    [{ a: [1] }, '$.a.1', { a: [1, 'v'] }],
    [{}, ['a', '0', 0], { a: { 0: ['v'] } }],
    [[], '$[2]', Object.assign([], { 2: 'v' })],
    [{}, '$.constructor.name', { constructor: { name: 'v' } }],
    [{}, '$.toString.prototype', { toString: { prototype: 'v' } }],
    [JSON.parse('{"__proto__":{"a":1}}'), '$.__proto__.a', JSON.parse('{"__proto__":{"a":"v"}}')],
    [JSON.parse('{"__proto__":1}'), '$.__proto__', JSON.parse('{"__proto__":"v"}')],
  ])('writes into %j at %j', (data, path, expected) => {
    const copy = setIn(deepFreeze(structuredClone(data)), path, 'v');
    expect(set(data, path, 'v')).toBe(data);
    for (const result of [data, copy]) {
      expect(Object.entries(result)).toEqual(Object.entries(expected));
      expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(expected));
    }
    expect(Object.name).toBe('Object');
  });

  it.each([0, false, '', null, undefined])('writes %j as given', (value) => {
    expect(set({ rpm: 9 }, '$.rpm', value)).toStrictEqual({ rpm: value });
    expect(setIn({}, '$.rpm', value)).toStrictEqual({ rpm: value });
  });

  it.each([
    [{ a: 0 }, '$.a.b.c', PathWriteError],
    [{ a: 'text' }, '$.a[0]', PathWriteError],
    [{ a: {} }, '$.a[0]', PathWriteError],
    [[], '$.name', PathWriteError],
    [[1], '$.length', PathWriteError],
    [[1], "$['01']", PathWriteError],
    [{}, '$.__proto__.polluted', PathWriteError],
    [{}, '$.a.b.__proto__', PathWriteError],
    [{}, ['a', '__proto__', 'polluted'], PathWriteError],
    [[], '$[4000000000]', PathLimitError],
    [[], '$.4000000000', PathLimitError],
    [{}, '$.a.b[1000000]', PathLimitError],
  ])('refuses %j at %j and changes nothing', (data, path, Kind) => {
    const before = structuredClone(data);
    expect(() => set(data, path, 1)).toThrow(Kind);
    expect(() => setIn(data, path, 1)).toThrow(Kind);
    expect(data).toStrictEqual(before);
    expect({}).not.toHaveProperty('polluted');
  });

  it('grows an array by up to a million', () => expect(set([], '$[999999]', 1)).toHaveLength(1e6));

  it('names the place of a write that it refuses', () => {
    expect(() => set(deepFreeze({ a: [{}] }), '$.a[0].b.c', 1)).toThrow(
      `$["a"][0]["b"]["c"]: 'b' is frozen or read-only`,
    );
    expect(() => set({}, '$', 1)).toThrow(/use setIn/);
    expect(() => set(null, '$.a', 1)).toThrow(PathWriteError);
  });

  it('never enters a function', () => {
    expect(() => set({ constructor: Object }, '$.constructor.prototype.polluted', 1)).toThrow(PathWriteError);
    expect({}).not.toHaveProperty('polluted');
  });

  it('writes any depth', () => {
    const keys = Array(20_000).fill('next');
    expect([get(set({}, keys, 1), keys), get(setIn(nest(20_000), keys, 2), keys)]).toEqual([1, 2]);
  });

  it('get after set gives the value, and setIn agrees', () => {
    const keys = fc.array(fc.constantFrom('a', 'b', '0', 'length', 'constructor', '__proto__', 0, 1, 5), {
      minLength: 1,
      maxLength: 4,
    });
    let written = 0;
    const property = fc.property(documents, keys, (original, path) => {
      const data = structuredClone(original);
      deepFreeze(original);
      try {
        set(data, path, 'v');
      } catch (error) {
        expect(error).toBeInstanceOf(PathWriteError);
        expect(() => setIn(original, path, 'v')).toThrow(PathWriteError);
        expect(JSON.stringify(data)).toBe(JSON.stringify(original));
        return;
      }
      written++;
      expect(get(data, path)).toBe('v');
      expect(JSON.stringify(setIn(original, path, 'v'))).toBe(JSON.stringify(data));
    });
    fc.assert(property, SEEDED);
    expect(written).toBeGreaterThan(SEEDED.numRuns / 5);
  });
});

it('never calls the constructor of an array subclass', () => {
  class Vector extends Array {
    constructor(items) {
      super(...items);
    }
  }
  const vector = new Vector([1, 2]);
  expect([setIn(vector, '$[0]', 5), unsetIn(vector, '$[0]')]).toStrictEqual([
    new Vector([5, 2]),
    new Vector(['a']).fill(2),
  ]);
  expect([unset(vector, '$[0]'), [...vector]]).toEqual([true, [2]]);
});

it('refuses a write past the end of a typed array, which would be lost', () => {
  expect([...set(new Uint8Array(2), '$.1', 7)]).toEqual([0, 7]);
  expect(() => set(new Uint8Array(2), '$.5', 7)).toThrow(PathWriteError);
});

describe('setIn', () => {
  it('shares what it does not touch', () => {
    const data = { a: { n: NaN }, b: [] };
    expect(setIn(data, '$.a.n', 1).b).toBe(data.b);
    expect(setIn(data, '$.a.n', NaN)).toBe(data);
    expect([setIn(data, '$', 1), setIn(undefined, '$[0]', 1)]).toEqual([1, [1]]);
  });

  it('keeps prototypes, and runs no setter that could reach the original', () => {
    class Gauge {
      state = { level: 1 };
      set level(value) {
        this.state.level = value;
      }
    }
    class Row extends Array {}
    const data = { gauge: new Gauge(), row: Row.of(1), bare: Object.create(null) };
    const copy = setIn(setIn(setIn(data, '$.gauge.level', 2), '$.row[0]', 2), '$.bare.a', 2);
    expect(Object.values(copy).map(Object.getPrototypeOf)).toEqual([Gauge.prototype, Row.prototype, null]);
    expect([copy.gauge.level, data.gauge.state.level]).toEqual([2, 1]);
  });

  it('refuses to copy what would lose its content', () => {
    expect(() => setIn({ map: new Map([[1, 2]]) }, '$.map.note', 1)).toThrow(/the Map on the way cannot be copied/);
  });
});

describe('unset and unsetIn', () => {
  it.each([
    [{ a: { b: 1, c: 2 } }, '$.a.b', { a: { c: 2 } }],
    [{ a: undefined }, '$.a', {}],
    [[1, 2, 3], '$[1]', [1, 3]],
    [[1, 2, 3], '$.0', [2, 3]],
    [JSON.parse('{"__proto__":1}'), '$.__proto__', {}],
  ])('removes from %j at %j', (data, path, expected) => {
    expect(unsetIn(deepFreeze(structuredClone(data)), path)).toStrictEqual(expected);
    expect(unset(data, path)).toBe(true);
    expect(data).toStrictEqual(expected);
  });

  it.each([
    '$.none',
    '$.none.b',
    '$.text.length',
    '$.list[1]',
    '$.list.map',
    '$[0]',
    '$.toString',
    '$.__proto__.toString',
  ])('finds nothing to remove at %s', (path) => {
    const data = deepFreeze({ text: 'a', list: [1], 0: 1 });
    expect(unset(data, path)).toBe(false);
    expect(unsetIn(data, path)).toBe(data);
  });

  it.each([
    ['frozen', Object.freeze([1, 2, 3]), '$[0]'],
    ['sealed', Object.seal([1, 2, 3]), '$[0]'],
    ['read-only element', Object.defineProperty([1, 2, 3], 1, { writable: false }), '$[0]'],
    ['fixed length', Object.defineProperty([1, 2, 3], 'length', { writable: false }), '$[0]'],
    ['sealed object', Object.seal({ a: 1, b: 2, c: 3 }), '$.a'],
    ['length', [1, 2, 3], '$.length'],
    ['root', [1, 2, 3], '$'],
  ])('refuses and changes nothing: %s', (_, data, path) => {
    expect(() => unset(data, path)).toThrow(PathWriteError);
    expect(Object.values(data)).toEqual([1, 2, 3]);
  });
});
