import { Script } from 'node:vm';
import { JSONPath, JSONPathClass } from 'typath/compat/jsonpath-plus';
import { describe, expect, it, vi } from 'vitest';
import { commonExamples, createMarket, loadOriginal } from '../shared/samples';

const original: typeof JSONPath = loadOriginal('jsonpath-plus').JSONPath;
const json = createMarket();
const { market } = json;
const { tea, kettle } = market;
const fields = tea.flatMap(Object.values);

describe('the documented examples', () => {
  it.each<[string, unknown[]]>([
    ...commonExamples(),
    ['$..tea[0][kind,grower]', ['green', 'Aiko']],
    ["$..*[?(@property === 'price' && @ !== 7.5)]", [21, 13, 9, 24]],
    ['$', [json]],
    ['$..*', [market, tea, kettle, ...tea, ...fields, 'copper', 21]],
    ['$..', [json, market, tea, ...tea, kettle]],
    ['$..[?(@.price>19)]^', [market, tea]],
    ['$.market.*~', ['tea', 'kettle']],
    [`$.market.tea[?(@path !== "$['market']['tea'][0]")]`, tea.slice(1)],
    ['$..tea[?(@parent.kettle && @parent.kettle.finish === "copper")].kind', ['green', 'black', 'black', 'black']],
    ['$..tea.*[?(@property !== "kind")]', fields.filter((value) => value !== 'green' && value !== 'black')],
    ['$..tea[?(@property !== 0)]', tea.slice(1)],
    ['$.market.*[?(@parentProperty !== "tea")]', ['copper', 21]],
    ['$..tea.*[?(@parentProperty !== 0)]', fields.slice(4)],
    ['$..tea[?(@.price === @root.market.tea[2].price)]', [tea[2]]],
    ['$..tea..*@number()', [7.5, 13, 9, 24]],
    ['$..tea.*[?(@property === "kind" && @.match(/EEN$/i))]', ['green']],
    ['$..tea.*[?(@property.match(/ot$/i))]^', [tea[2], tea[3]]],
    ['$.market[?(@[?(@.lot)])]', [tea]],
  ])('%s', (path, values) => {
    expect(JSONPath({ path, json })).toEqual(values);
    expect(JSONPath({ path, json, resultType: 'all' })).toEqual(original({ path, json, resultType: 'all' }));
  });
});

describe('paths', () => {
  it.each<[string | (string | number)[], object, unknown[]]>([
    ['$.`$', { $: 1 }, [1]],
    ['$.``a', { '`a': 1 }, [1]],
    ['$.`*', { '*': 1, a: 2 }, [1]],
    ['$.a.*', { a: { '*': 1, b: 2 } }, [1, 2]],
    ["$.a['*']", { a: { '*': 1, b: 2 } }, [1]],
    ["$['*']", { a: 1, b: 2 }, [1, 2]],
    ['$.a.b.$.id', { a: { b: { $: { id: 1 } } } }, [1]],
    ['$.@id', { '@id': 1 }, [1]],
    ["$['a[b];^','c,d']", { 'a[b];^': 1, 'c,d': 2 }, [1, 2]],
    [`$["o'clock"]`, { "o'clock": 1 }, [1]],
    ["$[ 'a', 0 ]", { a: 1, 0: 2 }, [1, 2]],
    ["$[?(@.a==')]')].b", [{ a: ')]', b: 1 }], [1]],
    ['$[?(/[)\\]]/.test(@))]', [']', 'a'], [']']],
    ['$[?(@ > 2),?(@ < 2)]', [1, 2, 3], [3, 1]],
    ['$[(@.a)]', { a: '(@.a)' }, []],
    ['$.*[@number(),@null()]', [1, 'a', null], [1, null]],
    ['$.f.prototype', { f: Object }, []],
    ['$.constructor', {}, []],
    [['$', 'a.b', 0, '^', '~'], { 'a.b': [1] }, ['a.b']],
  ])('%j', (path, data, values) => expect(JSONPath({ path, json: data })).toEqual(values));

  it.each([
    ...['$.a[@number()]', '$..*[@number()]', '$[@object()]', '$..[@object()]', '$.b.[@number()]', '$.a[@number()].x'],
    ...['$.a[~]', '$.b[..]', '$.b[..].c', '^', '^^', '^.a', '^a', '~', '@null()'],
  ])('read %s as the original does', (path) => {
    const options = { path, json: { '': null, a: 1, b: { c: 2, d: {} } } };
    expect(JSONPath.toPathArray(path)).toEqual(original.toPathArray(path));
    expect(JSONPath({ ...options, resultType: 'all' })).toEqual(original({ ...options, resultType: 'all' }));
    expect(JSONPath({ ...options, wrap: false })).toEqual(original({ ...options, wrap: false }));
  });

  it('of results select their match again', () => {
    const data = { '*': 1, '^': 2, '~': 3, "a'\\": 4, 'a,b': 5, '@null()': 6, '`a': 7, '..': 8, '1:': 9, '(a)': 10 };
    const paths: string[] = JSONPath({ path: '$.*', json: data, resultType: 'path' });
    expect(paths.flatMap((path) => JSONPath({ path, json: data }))).toEqual(Object.values(data));
  });

  it('convert as in the original', () => {
    const steps = ['$', 'a/b~', '0', '*', "o'c", '^', '~', '@string()'];
    expect(JSONPath.toPathString(steps)).toBe(original.toPathString(steps));
    expect(JSONPath.toPointer(steps)).toBe("/a~1b~0/0/*/o'c");
    expect(JSONPath.toPathArray("$..a['b.c'][?(@.d)]^")).toEqual(['$', '..', 'a', 'b.c', '?(@.d)', '^']);
  });

  it.each(
    'scalar boolean string undefined function integer number nonFinite object array null symbol Promise BigInt jsonReference'.split(
      ' ',
    ),
  )('select by @%s()', (type) => {
    const data = [1, 1.5, NaN, '', null, undefined, true, [], { $ref: '#' }, Object, Symbol(), 1n, Promise.resolve()];
    const options = { path: `$.*@${type}()`, json: data, resultType: 'path' };
    expect(JSONPath(options)).toEqual(original(options));
    expect(JSONPath(options)).not.toEqual([]);
  });
});

describe('calls', () => {
  const data = { a: [1, 2] };

  it('take every form', () => {
    const results = [
      JSONPath('$.a[0]', data),
      JSONPath({}, '$.a[0]', data),
      JSONPath(null, '$.a[0]', data),
      JSONPath({ json: data }, ['$', 'a', 0]),
      new JSONPath({ path: '$.a[0]', json: data }),
      new JSONPath('$.a[0]', data),
      new JSONPathClass({ path: '$.a[0]', json: data }),
    ];
    for (const result of results) expect(result).toEqual([1]);
  });

  it('wait for evaluate with autostart: false', () => {
    const query = JSONPath({ autostart: false, path: '$.a[0]', json: data, wrap: false });
    expect(query).toBeInstanceOf(JSONPath);
    expect(query.evaluate('$.b', { b: 3 })).toBe(3);
    expect(query.evaluate({ path: '$.b', json: { b: 3 }, wrap: true, resultType: 'path' })).toEqual(["$['b']"]);
    expect(query.evaluate()).toBe(1);
    query.path = '$.a[1]';
    JSONPath.clearCache();
    expect(query.evaluate()).toBe(2);
  });

  it('have the members that version 10 declares', () => {
    expect(JSONPath.cache).toEqual({});
    expect(JSONPath.evaluate('$.a[0]', data)).toEqual([1]);
    expect(JSONPath({ autostart: false }).toPointer(['$', 'a'])).toBe('/a');
  });

  it('say what is wrong with them', () => {
    expect(() => JSONPath({ json: data })).toThrow(/"path"/);
    expect(() => JSONPath({ path: '$' })).toThrow(/"json"/);
    expect(() => JSONPath({ path: 1 as never, json: data })).toThrow(/"path"/);
    expect(() => JSONPath({ path: '$', json: data, resultType: 'key' })).toThrow(/Unknown result type/);
    expect(() => JSONPath({ path: '$[(0)]', json: data, eval: 'fast' as never })).toThrow(/"eval"/);
    expect(() => JSONPath('$@other()', data)).toThrow(/otherTypeCallback/);
    expect(() => JSONPath('$@toString()', data)).toThrow(/Unknown value type/);
    expect(() => new JSONPath({ path: '$.a[0]', json: data, wrap: false })).toThrow(/"new"/);
  });

  it('give undefined for falsy data, as the original does', () => {
    for (const falsy of [null, 0, '', false]) expect(JSONPath({ path: '$', json: falsy })).toBeUndefined();
  });

  it('take a result type in any case, and the parent of the root', () => {
    const options = { path: '$', json: data, parent: market, parentProperty: 0 };
    expect(JSONPath({ ...options, resultType: 'PARENT' })).toEqual([market]);
    expect(JSONPath({ ...options, resultType: 'parentproperty' })).toEqual([0]);
  });

  it('ask the callbacks about types', () => {
    const [callback, other] = [vi.fn(), vi.fn((value) => value === 2)];
    expect(JSONPath('$.a.*@other()', data, callback, other)).toEqual([2]);
    expect(other).toHaveBeenLastCalledWith(2, ['$', 'a', 1], data.a, 1, undefined);
    expect(callback.mock.calls).toEqual([
      [2, 'value', { path: "$['a'][1]", value: 2, parent: data.a, parentProperty: 1 }],
    ]);
    const customTypes = { above: (value: number, ...rest: unknown[]) => value > (rest[3] as number) };
    expect(JSONPath({ path: '$.a.*@above(1)', json: data, customTypes })).toEqual([2]);
  });
});

describe('the option eval', () => {
  const options = { path: '$[?(@ > least && @path)]', json: [1, 2], sandbox: { least: 1 } };

  it.each(['safe', 'native', true, Script] as const)('evaluates with %s', (evaluator) => {
    expect(JSONPath({ ...options, eval: evaluator })).toEqual([2]);
    expect(options.sandbox).toEqual({ least: 1 });
  });

  it('gives a function the code and context that the original does', () => {
    const record = (run: typeof JSONPath) => {
      const calls: unknown[] = [];
      const path = '$.a[?(@.b is "@.c" or @parent or @path)][(@property)]';
      run({
        path,
        json: { a: [{}] },
        eval: (code, context) => calls.push(code, { ...context, _$_path: calls.length || context._$_path }) && 'b',
      });
      return calls;
    };
    expect(record(JSONPath)).toEqual(record(original));
  });

  it('builds a class once for each expression, until the cache is cleared', () => {
    const built: string[] = [];
    class Counted extends Script {
      constructor(code: string) {
        super(code);
        built.push(code);
      }
    }
    const run = () => JSONPath({ path: '$[?(@ > 1)]', json: [1, 2], eval: Counted });
    expect([run(), run(), run(), built]).toEqual([[2], [2], [2], ['_$_v > 1']]);
    JSONPath.clearCache();
    run();
    JSONPath.cache = {};
    run();
    expect(built).toHaveLength(3);
  });

  it('refuses expressions when false, and nothing else', () => {
    expect(() => JSONPath({ ...options, eval: false })).toThrow(/prevented/);
    expect(() => JSONPath({ path: '$[(0)]', json: [1], eval: false, ignoreEvalErrors: true })).toThrow(/prevented/);
    expect(JSONPath({ path: '$[0]', json: [1], eval: false })).toEqual([1]);
  });

  it('reports errors unless they are ignored', () => {
    expect(() => JSONPath({ ...options, sandbox: {} })).toThrow('least is not defined');
    expect(JSONPath({ ...options, sandbox: {}, ignoreEvalErrors: true })).toEqual([]);
  });
});
