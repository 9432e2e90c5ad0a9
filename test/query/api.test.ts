import { exists, first, iterate, nodes, parse, PathError, paths, PathSyntaxError, query } from 'typath';
import { describe, expect, it, vi } from 'vitest';
import { engines } from '../support/engines';

const shop = {
  books: [
    { id: 1, title: 'Sult' },
    { id: 2, title: 'Pan' },
  ],
};
const extension = (parameters, result, call) => ({ parameters, result, call });

it('answers through each function', () => {
  expect(query(shop, '$..id')).toEqual([1, 2]);
  expect([first(shop, '$..id'), first(shop, '$.none')]).toEqual([1, undefined]);
  expect([exists({ a: null }, '$.a'), exists(shop, '$.none')]).toEqual([true, false]);
  expect(paths(shop, '$.books[-1].id')).toEqual(["$['books'][1]['id']"]);
  const node = { value: 1, path: "$['books'][0]['id']", keys: ['books', 0, 'id'], parent: shop.books[0] };
  expect(nodes(shop, '$.books[0].id')).toStrictEqual([node]);
  expect([...iterate(shop, '$.books[0].id')]).toStrictEqual([node]);
  expect(nodes(1, '$')).toStrictEqual([{ value: 1, path: '$', keys: [], parent: undefined }]);
});

it('tells an index from a name of the same digits in paths', () => {
  expect(paths([['x'], { 0: 'y' }, { '': 'z' }], '$[*][*]')).toEqual(['$[0][0]', "$[1]['0']", "$[2]['']"]);
});

it('does not let a cached query keep or lend functions', () => {
  const path = '$[?pick(@)]';
  const functions = { pick: extension(['value'], 'logical', (value) => value === 1) };
  for (const _ of ['seen', 'cached']) expect(query([1, 2], path, { functions })).toEqual([1]);
  const kept = { ...functions };
  functions.pick = extension(['value'], 'logical', (value) => value === 2);
  expect(paths([1, 2], path, { functions: kept })).toEqual(['$[0]']);
  expect(query([1, 2], path, { functions })).toEqual([2]);
  expect(() => query([1, 2], path)).toThrow(PathSyntaxError);
});

it('rejects a malformed or redefined function, cached or not', () => {
  expect(() => parse('$[?f(@)]', { functions: { f: extension(['number'], 'logical', Boolean) } })).toThrow(
    /functions\.f/,
  );
  for (const _ of ['seen', 'cached']) expect(query(['a'], '$[?length(@) == 1]')).toEqual(['a']);
  const functions = { length: extension(['value'], 'value', () => 0) };
  expect(() => query(['a'], '$[?length(@) == 1]', { functions })).toThrow(/cannot be redefined/);
});

describe.each(engines)('$engine', ({ compile }) => {
  it('knows whether a query is singular', () => {
    const singular = ['$', "$.a['b'][-1]", '$..a', '$[0,1]', '$[0:1]', '$.*'].map((path) => compile(path).singular);
    expect(singular).toEqual([true, true, false, false, false, false]);
  });

  it('has methods that work detached', () => {
    expect([[1], [2]].map(compile('$[0]').first)).toEqual([1, 2]);
  });

  it.each([0, 1, 2, 3, Infinity])('gives at most %d results', (limit) => {
    const ids = compile('$..id', { limit });
    const expected = [1, 2].slice(0, limit);
    expect(ids.query(shop)).toEqual(expected);
    expect(ids.nodes(shop).map((node) => node.value)).toEqual(expected);
    expect([...ids.iterate(shop)].map((node) => node.value)).toEqual(expected);
    expect([ids.first(shop), ids.exists(shop)]).toEqual([expected[0], limit > 0]);
    expect(ids.query(shop, { limit: 1 })).toEqual([1]);
  });

  it.each([-1, 1.5, NaN, '2'])('rejects the limit %s', (limit) => {
    expect(() => compile('$').query(1, { limit })).toThrow(/limit must be a whole number/);
  });

  it.each(['$..id', '$.*.id', '$[?@.id].id', "$['a', 'b'].id"])('stops %s at the first match', (path) => {
    const trap = vi.fn();
    const data = Object.defineProperty({ a: { id: 1 } }, 'b', { get: trap, enumerable: true });
    const compiled = compile(path);
    expect([compiled.first(data), compiled.exists(data), compiled.query(data, { limit: 1 })]).toEqual([1, true, [1]]);
    expect(compiled.paths(data, { limit: 1 })).toEqual(["$['a']['id']"]);
    expect(compiled.iterate(data).next().value.value).toBe(1);
    expect(trap).not.toHaveBeenCalled();
  });

  it('binds variables wherever a literal may stand', () => {
    const byId = compile('$.books[?@.id == $id && match(@.title, $pattern)].id', { variables: { pattern: '.*' } });
    expect(byId.query(shop, { variables: { id: 2 } })).toEqual([2]);
    expect(byId.query(shop, { variables: { id: 2, pattern: 'S.*' } })).toEqual([]);
    expect(byId.query(shop, { variables: { id: '2] || true' } })).toEqual([]);
    expect(compile('$[?$x == @]').query([[1], [2], null], { variables: { x: [2] } })).toEqual([[2]]);
    expect(compile('$[?$x == @]').query([0, null], { variables: { x: null } })).toEqual([null]);
  });

  it.each(['id', 'constructor', '__proto__'])('reports the unbound $%s whatever the data', (name) => {
    const compiled = compile(`$.none[?@ == $${name}]`);
    for (const method of ['query', 'first', 'exists', 'nodes', 'paths', 'iterate']) {
      expect(() => compiled[method]({}, { variables: {} })).toThrow(`the variable $${name} is not bound`);
    }
  });

  it('calls extensions with the three types', () => {
    const functions = {
      spy: extension(
        ['value', 'logical', 'nodes'],
        'logical',
        vi.fn(() => 'truthy'),
      ),
      evens: extension(['nodes'], 'nodes', (values) => values.filter((value) => value % 2 === 0)),
      two: extension([], 'value', () => 2),
      wrong: extension([], 'nodes', () => 2),
    };
    const run = (path, data) => compile(path, { functions }).query(data);
    expect(run('$[?spy(@.none, @[0] == 1 && @[1], @.*) && 1 == 1]', [[1, 2]])).toEqual([[1, 2]]);
    expect(functions.spy.call.mock.calls).toEqual([[undefined, true, [1, 2]]]);
    expect(run('$[?evens(@.*)]', [[1], [2]])).toEqual([[2]]);
    expect(run('$[?count(evens(@.*)) == two()]', [[2, 4], [2]])).toEqual([[2, 4]]);
    expect(
      run('$[?value(evens(@.*)) == 2]', [
        [2, 4],
        [2, 3],
      ]),
    ).toEqual([[2, 3]]);
    expect(() => run('$[?wrong()]', [1])).toThrow(PathError);
  });

  it('can be re-entered from an extension', () => {
    const functions = { deep: extension(['value'], 'logical', (value) => value === 1 || compiled.exists(value)) };
    const compiled = compile('$[?deep(@)]', { functions });
    expect(compiled.query([[[1]], [[2]], 1])).toEqual([[[1]], 1]);
  });

  it.each(['$.limit', 'value($..limit)', 'length($.limit)'])('evaluates %s once for each call', (side) => {
    const reads = (size) => {
      const get = vi.fn(() => 2);
      const data = Object.defineProperty({ rows: Array(size).fill([1]) }, 'limit', { get, enumerable: true });
      const compiled = compile(`$.rows[?@[?@ < ${side}]]`);
      compiled.query(data);
      compiled.paths(data);
      return get.mock.calls.length;
    };
    expect(reads(1)).toBeGreaterThan(0);
    expect(reads(100)).toBe(reads(1));
  });

  it('keeps nothing from one call to the next', () => {
    const compiled = compile('$.list[?@ == $.want]');
    expect([1, 2].map((want) => compiled.query({ want, list: [1, 2] }))).toEqual([[1], [2]]);
  });
});
