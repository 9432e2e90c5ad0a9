import fc from 'fast-check';
import { paths, PathError, PathWriteError, query, remove, removeIn, update, updateIn } from 'typath';
import { describe, expect, it, vi } from 'vitest';
import { deepFreeze, nest } from '../support/data';
import { documents, queries, SEEDED } from '../support/grammar';

describe('update and updateIn', () => {
  it.each([
    ['each match', { a: [1, 2] }, '$.a[*]', (n) => n * 2, 2, { a: [2, 4] }],
    ['a duplicate once', [1, 2], '$[0,0,-2]', (n) => n + 1, 1, [2, 2]],
    ['descendants first', { a: { a: { a: 1 } } }, '$..a', (value) => [value], 3, { a: [{ a: [{ a: [1] }] }] }],
    ['matches fixed beforehand', [1, 1], '$[?@ == $[0]]', () => 5, 2, [5, 5]],
    ['no match', { bins: [{ no: 1 }] }, '$.bins[?@.no == 7]', () => 0, 0, { bins: [{ no: 1 }] }],
    ['nothing created', {}, '$.a.b', () => 1, 0, {}],
    ['own __proto__', JSON.parse('{"__proto__":1}'), '$.*', () => ({ x: 1 }), 1, JSON.parse('{"__proto__":{"x":1}}')],
  ])('%s', (_, data, path, updater, count, expected) => {
    expect(updateIn(deepFreeze(structuredClone(data)), path, updater)).toStrictEqual(expected);
    expect(update(data, path, updater)).toBe(count);
    expect(data).toStrictEqual(expected);
  });

  it.each([update, updateIn])('passes each node, in query order but children first (%#)', (write) => {
    const seen = [];
    write({ a: { x: 1, y: 2 }, b: [3] }, '$..*', (value, node) => (seen.push(node), value));
    expect(seen.map((node) => node.keys.join())).toEqual(['a,x', 'a,y', 'a', 'b,0', 'b']);
    expect(seen[3]).toStrictEqual({ value: 3, path: "$['b'][0]", keys: ['b', 0], parent: [3] });
  });

  it('writes a shared object once', () => {
    const shared = { n: 1, m: 1 };
    const data = [shared, shared];
    const copy = updateIn(data, '$[*].*', (n) => n + 1);
    expect(update(data, '$[*].*', (n) => n + 1)).toBe(2);
    expect([data, copy]).toEqual(Array(2).fill(Array(2).fill({ n: 2, m: 2 })));
  });

  it.each([(n) => n, (n) => n + 1, (n) => Math.max(n, 2)])(
    'calls %s once for each place that paths share',
    (change) => {
      const [one, two] = [{ n: 1 }, { n: 2 }];
      const updater = vi.fn(change);
      expect(update([two, one, { n: 1 }, two, one, one, two], '$[*].n', updater)).toBe(3);
      expect(updater.mock.calls.map(([n]) => n)).toEqual([2, 1, 1]);
    },
  );

  it('undoes everything when the callback throws or a write fails', () => {
    const data = { a: { n: 1 }, b: Object.freeze({ n: 2 }) };
    expect(() => update(data, '$..n', (n) => (n === 2 ? JSON.parse('{') : 0))).toThrow(SyntaxError);
    expect(() => update(data, '$..*', () => 0)).toThrow(PathWriteError);
    expect(data).toEqual({ a: { n: 1 }, b: { n: 2 } });
  });

  it('replaces the root only in a copy', () => {
    const updater = vi.fn(() => 2);
    expect(() => update({}, '$', updater)).toThrow(/use updateIn/);
    expect(updater).not.toHaveBeenCalled();
    expect(updateIn(1, '$', updater)).toBe(2);
  });

  it('shares untouched branches and keeps prototypes', () => {
    class Bin {
      no = 1;
    }
    const data = { bins: [new Bin(), { no: 2 }], other: {} };
    const copy = updateIn(data, '$..no', () => 2);
    expect(copy.bins[0]).toBeInstanceOf(Bin);
    expect(copy.bins[1]).toBe(data.bins[1]);
    expect(copy.other).toBe(data.other);
    expect(updateIn(data, '$..*', (value) => value)).toBe(data);
  });

  it('keeps a non-enumerable __proto__ as data', () => {
    const copy = updateIn(Object.defineProperty({}, '__proto__', { value: { x: 1 } }), '$.__proto__.x', () => 2);
    expect([Object.getPrototypeOf(copy), query(copy, '$.__proto__.x')]).toEqual([Object.prototype, [2]]);
  });

  it('takes the options of a query', () => {
    expect(updateIn([1, 2, 3], '$[?@ > $n]', () => 0, { variables: { n: 1 }, limit: 1 })).toEqual([1, 0, 3]);
  });

  it('rejects a value in place of the callback', () => expect(() => update({}, '$.a', 1)).toThrow(PathError));
});

describe('remove and removeIn', () => {
  it.each([
    [[1, 2, 3, 4], '$[0,2,0]', 2, [2, 4]],
    [[1, 2, 3, 4], '$[::-1]', 4, []],
    [[[1, 2], 0, [0, 3]], '$..[?@ == 0 || @ == 2]', 3, [[1], [3]]],
    [{ a: { a: 1, b: 2 }, b: 3 }, '$..a', 2, { b: 3 }],
    [Object.assign([0], { 2: 2 }), '$[0]', 1, Object.assign([], { 1: 2 })],
    [{ a: 1 }, '$.b', 0, { a: 1 }],
  ])('removes from %j by %s', (data, path, count, expected) => {
    expect(removeIn(deepFreeze(structuredClone(data)), path)).toStrictEqual(expected);
    expect(remove(data, path)).toBe(count);
    expect(data).toStrictEqual(expected);
  });

  it('removes from a shared array once', () => {
    const shared = [1, 2];
    expect(remove([shared, shared], '$[*][0]')).toBe(1);
    expect(shared).toEqual([2]);
  });

  it.each([
    ['frozen', Object.freeze({ x: 1 })],
    ['sealed', Object.seal([1, 2])],
    ['read-only element', Object.defineProperty([1, 2, 3], 1, { writable: false })],
    [
      'refusing proxy',
      new Proxy([1, 2], { set: (array, key, value) => key !== 'length' && Reflect.set(array, key, value) }),
    ],
  ])('removes nothing when one holder is a %s', (_, holder) => {
    const data = [[1, 2], { y: 2, x: 1 }, holder];
    const before = JSON.stringify(data);
    expect(() => remove(data, '$[*][?@ == 1]')).toThrow(PathWriteError);
    expect(JSON.stringify(data)).toBe(before);
  });

  it('never removes the root', () => {
    for (const write of [remove, removeIn]) expect(() => write({}, '$')).toThrow(PathWriteError);
  });

  it('moves each element at most once', () => {
    let writes = 0;
    const list = Array.from({ length: 2000 }, (_, index) => index % 2);
    remove(new Proxy(list, { set: (array, key, value) => (writes++, Reflect.set(array, key, value)) }), '$[?@ == 0]');
    expect(writes).toBeLessThanOrEqual(2000);
    expect(list).toEqual(Array(1000).fill(1));
  });

  it('removes half of a million elements', () => {
    const list = Array.from({ length: 1e6 }, (_, index) => index % 2);
    expect(remove(list, '$[?@ == 0]')).toBe(500_000);
    expect([list.length, list.includes(0)]).toEqual([500_000, false]);
  });
});

it('writes 9,000 levels down', () => {
  const data = nest(9000);
  expect(
    query(
      updateIn(data, '$..end', () => 1),
      '$..end',
    ),
  ).toEqual([1]);
  expect(query(removeIn(data, '$..end'), '$..end')).toEqual([]);
  expect([update(data, '$..end', () => 1), remove(data, '$..next')]).toEqual([1, 9000]);
});

it('the in-place and copying forms agree, and the copying forms never touch their input', () => {
  const mark = (value, node) => [node.path, value];
  const property = fc.property(
    documents,
    queries.filter((path) => path !== '$'),
    (data, path) => {
      const [updated, removed] = [structuredClone(data), structuredClone(data)];
      const count = new Set(paths(deepFreeze(data), path)).size;
      expect([update(updated, path, mark), remove(removed, path)]).toEqual([count, count]);
      expect(JSON.stringify([updateIn(data, path, mark), removeIn(data, path)])).toBe(
        JSON.stringify([updated, removed]),
      );
      expect(removeIn(data, path) === data).toBe(count === 0);
    },
  );
  fc.assert(property, SEEDED);
});

it('hands the node to every kind of callback that can see it', () => {
  const callbacks = [
    (_, node = null) => node.path,
    (...all) => all[1].path,
    (_value, ...rest) => rest[0].path,
    function (_) {
      return arguments[1].path; // eslint-disable-line prefer-rest-params
    },
    ((_bound, _, node) => node.path).bind(undefined, 0),
    new Proxy((_) => 0, { apply: (_target, _this, [, node]) => node.path }),
  ];
  for (const callback of callbacks) expect(updateIn([1], '$[0]', callback)).toEqual(['$[0]']);
});

it("lets a setter's own TypeError through, and undoes the writes before it", () => {
  const strict = new Proxy({ n: 2 }, { set: () => null.refuse });
  const data = [{ n: 1 }, strict];
  expect(() => update(data, '$[*].n', () => 0)).toThrow(TypeError);
  expect(data).toEqual([{ n: 1 }, { n: 2 }]);
});
