import { PathError, PathSyntaxError, PathWriteError } from 'typath';
import jp, * as named from 'typath/compat/jsonpath';
import { describe, expect, it } from 'vitest';
import { commonExamples, createMarket, loadOriginal } from '../shared/samples';

const original: typeof jp = loadOriginal('jsonpath');
const data = createMarket();
const { tea, kettle } = data.market;

describe('the documented examples', () => {
  it.each<[string, unknown[]]>([
    ...commonExamples(),
    ['$..tea[?(@.price==7.5)]', [tea[0]]],
    ['$..tea[?(@.price<20 && @.kind=="black")]', [tea[1], tea[2]]],
    ['$..*', [data.market, tea, kettle, ...tea, ...tea.flatMap(Object.values), 'copper', 21]],
    ['market.tea.0["name"]', ['Sencha']],
    ['$.market.tea[1,0,1].name', ['Assam', 'Sencha']],
  ])('%s', (path, values) => {
    expect(jp.query(data, path)).toEqual(values);
    expect(jp.nodes(data, path)).toEqual(original.nodes(data, path));
  });

  it('gives paths, nodes, one value and its parent', () => {
    expect(jp.paths(data, '$..grower', 1)).toEqual([['$', 'market', 'tea', 0, 'grower']]);
    expect(jp.nodes(data, '$..finish')).toEqual([{ path: ['$', 'market', 'kettle', 'finish'], value: 'copper' }]);
    expect(jp.query(data, '$..grower', 0)).toEqual([]);
    expect(jp.value(data, '$..lot')).toBe('K-4');
    expect(jp.value(data, ['$', 'market', 'tea', 1, 'name'])).toBe('Assam');
    expect(jp.parent(data, '$..lot')).toBe(tea[2]);
    expect([jp.value(data, '$.none'), jp.parent(data, '$.none')]).toEqual([undefined, undefined]);
  });

  it('parses and stringifies', () => {
    expect(jp.parse('$..lot')).toEqual([
      { expression: { type: 'root', value: '$' } },
      { expression: { type: 'identifier', value: 'lot' }, operation: 'member', scope: 'descendant' },
    ]);
    for (const path of ['*', '*.a', '0.a', String.raw`$['a\'b']`]) expect(jp.parse(path)).toEqual(original.parse(path));
    expect(jp.stringify(['$', 'tea', 0, 'x y', '1'])).toBe('$.tea[0]["x y"]["1"]');
    expect(jp.stringify(jp.parse("a..b[0,'c',1:][?(@.d)]..[*]"))).toBe('$.a..b[0,"c",1:][?(@.d)]..[*]');
  });

  it('has every member on the default export, and by name', () => {
    for (const [name, member] of Object.entries(named)) {
      if (name !== 'default') expect(jp[name as keyof typeof jp]).toBe(member);
    }
    const { query } = jp;
    expect(query({ a: 1 }, '$.a')).toEqual([1]);
    expect(jp).toBeInstanceOf(jp.JSONPath);
    expect(new jp.Parser().parse('$')).toEqual(jp.parse('$'));
  });
});

describe('reading', () => {
  it.each<[string, object, unknown[]]>([
    [String.raw`$['o\'clock']`, { "o'clock": 1 }, [1]],
    [String.raw`$['a\nb']`, { 'a\\nb': 1 }, [1]],
    ["$[?(@.mark=='up)]down')].n", [{ mark: 'up)]down', n: 1 }, { mark: 'up' }], [1]],
    ['$..[1:]', { a: [1, [2, 3]] }, [[2, 3], 3]],
    ['$[9::-1]', [1, 2], [2, 1]],
    ['$[9::-2,0]', [1, 2], [2, 1]],
    ["$.a..['b','c']", { a: { b: 1, d: { c: 2 } } }, [1, 2]],
    ['$[(@.pick)]', { pick: 'b', b: 2 }, [2]],
    ['$[(@.pick)]', { pick: '?(true)', b: 2 }, []],
    ['$.a.b', { a: Object.assign(Object.create(null), { b: 1 }) }, [1]],
    ['$.constructor', { constructor: 'own' }, ['own']],
    ['$.constructor', {}, []],
    ['$.__proto__', {}, []],
    ['$.map', [], []],
    ['$.f.prototype', { f: Object }, []],
    ['$.*', Object.assign([], { 1: undefined }), [undefined]],
  ])('%s', (path, json, values) => expect(jp.query(json, path)).toEqual(values));

  it('counts the results, not the nodes on the way', () => {
    expect(jp.query([1, 2, { a: 3 }], '$[*].a', 1)).toEqual([3]);
  });

  it('keeps the order and the count over very many matches', () => {
    const indexes = Array.from({ length: 300_000 }, (_, index) => index);
    const found = jp.paths(
      indexes.map((a) => ({ a })),
      '$[*].a',
      299_999,
    );
    expect(found).toHaveLength(299_999);
    expect(found.every((path, index) => path[1] === index)).toBe(true);
  });

  it('gives true paths after a union of descendants', () => {
    expect(jp.paths({ a: { b: 1 } }, "$..['b','c']")).toEqual([['$', 'a', 'b']]);
  });

  it('reads each member once, and none past the count', () => {
    let reads = 0;
    const rows = Array.from({ length: 20_000 }, () =>
      Object.defineProperty({}, 'user', { get: () => ({ name: reads++ }) }),
    );
    expect(jp.nodes({ rows }, '$.rows[*].user.name')).toHaveLength(20_000);
    expect(jp.query({ rows }, '$.rows[*].user.name', 2)).toEqual([20_000, 20_001]);
    expect(reads).toBe(20_002);
  });

  it.each([
    '',
    '[0]',
    '$.a-b',
    '$[0, 1]',
    '$[a]',
    '$..',
    '$[?()]',
    '$[?(@.a',
    '$[::0]',
    '$.a[?(@.b >)]',
    '$[?(limit)]',
  ])('refuses %j', (path) => expect(() => jp.query({}, path)).toThrow(PathSyntaxError));

  it('refuses data that is not an object', () => {
    expect(() => jp.query('text', '$')).toThrow(PathError);
  });
});

describe('writing', () => {
  it.each<[string | (string | number)[], object, object]>([
    ['$.a[*]', { a: [1, 2] }, { a: [9, 2] }],
    ['$.a.b[0].c', {}, { a: { b: [{ c: 9 }] } }],
    ['$.a.0', {}, { a: [9] }],
    ['$.a["0"]', {}, { a: { 0: 9 } }],
    ['$.a.b', { a: 0 }, { a: { b: 9 } }],
    ['$..b', { a: {} }, { a: {}, b: 9 }],
    ['$..a.b', { c: { a: {} } }, { c: { a: { b: 9 } } }],
    ['$[?(@.id==2)].b.c', [{ id: 1 }, { id: 2 }], [{ id: 1 }, { id: 2, b: { c: 9 } }]],
    ['a.b', {}, { a: { b: 9 } }],
    [['$', 'a"\\', 0], {}, { 'a"\\': [9] }],
    ['$.toString.a', {}, { toString: { a: 9 } }],
  ])('value sets %j', (path, before, after) => {
    expect(jp.value(before, path, 9)).toBe(9);
    expect(before).toEqual(after);
  });

  it('value creates nothing for a selector that matches nothing', () => {
    const json = { a: [] };
    expect([jp.value(json, '$.a[?(@.id)].b', 9), jp.value(json, '$.c[*]', 9)]).toEqual([undefined, undefined]);
    expect(json).toStrictEqual({ a: [] });
  });

  it.each(['$', '$.text.a.b', '$.list.name', '$.list[-1]', '$.__proto__.a', '$.a.constructor.prototype.a', '$.ice.a'])(
    'value refuses %s and changes nothing',
    (path) => {
      const json = { text: 'x', list: [], ice: Object.freeze({}) };
      expect(() => jp.value(json, path, 9)).toThrow(PathWriteError);
      expect(json).toStrictEqual({ text: 'x', list: [], ice: {} });
      expect('a' in {}).toBe(false);
    },
  );

  it('apply changes the deepest matches first, and returns their nodes', () => {
    const json = { a: { b: 1 } };
    expect(jp.apply(json, '$..*', (value) => [value])).toEqual([
      { path: ['$', 'a', 'b'], value: [1] },
      { path: ['$', 'a'], value: [{ b: [1] }] },
    ]);
    expect(json).toEqual({ a: [{ b: [1] }] });
  });

  it('apply puts everything back if the function throws', () => {
    const json = ['a', 'b', null];
    expect(() => jp.apply(json, '$[*]', (value) => value!.toUpperCase())).toThrow(TypeError);
    expect(json).toEqual(['a', 'b', null]);
  });
});

describe('handlers', () => {
  it('take effect for their own instance alone, also after a path has been compiled', () => {
    const custom = new jp.JSONPath();
    const json = { user: { name: 'Ada' } };
    expect(custom.query(json, '$.USER.NAME')).toEqual([]);
    const standard = custom.handlers.resolve(jp.parse('$.a')[1]);
    custom.handlers.register('member-child-identifier', ({ expression }, node) =>
      standard({ expression: { ...expression, value: expression.value.toLowerCase() } }, node),
    );
    expect(custom.nodes(json, '$.USER.NAME')).toEqual([{ path: ['$', 'user', 'name'], value: 'Ada' }]);
    expect(jp.query(json, '$.USER.NAME')).toEqual([]);
    custom.value(json, '$.USER.NAME', 'Grace');
    expect(json).toEqual({ user: { name: 'Grace' } });
  });

  it('select for the members of a union', () => {
    const custom = new jp.JSONPath();
    custom.handlers.register('subscript-child-numeric_literal', ({ expression: { value } }, node) => [
      { path: [...node.path, value], value: node.value.at(value) },
    ]);
    expect(custom.query([1, 2, 3], '$[-1,0]')).toEqual([3, 1]);
  });

  it('are checked', () => {
    const handlers = new jp.Handlers();
    expect(handlers.keys()).toContain('subscript-child-slice');
    expect(() => handlers.resolve({ expression: { type: 'other', value: 1 } })).toThrow(/couldn't resolve/);
    expect(() => handlers.register('key', 1 as never)).toThrow(/function/);
  });
});
