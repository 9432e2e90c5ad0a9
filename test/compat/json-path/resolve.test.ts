import { PathError, PathLimitError, PathSyntaxError } from 'typath';
import JsonPath, { create, executeSelectors, parseSelector, resolve, type Selector } from 'typath/compat/json-path';
import { describe, expect, it } from 'vitest';
import { deepFreeze, errorOf, nest } from '../../support/data';

const tools = [
  { name: 'awl', cost: 4, maker: { town: 'Ulm' } },
  { name: 'saw', cost: 18 },
  { name: 'rasp', cost: 9, code: 'R-1' },
  { name: 'vice', cost: 60, code: 'V-2' },
];
const data = deepFreeze({ shed: { tools, cart: { hue: 'blue', cost: 25 } }, row: [10, 11, 12, 13, 14] });
const odd = { '': 1, 'a/b': 2, 'c%d': 3, 'e f': 4, 'm~n': 5, '~1': 6, '*': 7, 'a..b': 8, 'x[': { ']y': 9 }, 'q"': 10 };
const keep: Selector = (item, kept) => [...kept, item];

describe('statements', () => {
  it.each<[string, unknown[]]>([
    ['', [data]],
    ['#', [data]],
    ['/shed/tools/0', [tools[0]]],
    ['/shed/tools[*]/cost', [4, 18, 9, 60]],
    ['[/shed/tools][*][/cost]', [4, 18, 9, 60]],
    ['[[#/shed/tools[*]]]#/code[]', ['R-1', 'V-2']],
    ['/shed/cart[*]', ['blue', 25]],
    ['/shed[..]/cost', [4, 18, 9, 60, 25]],
    ['../code', ['R-1', 'V-2']],
    ['/row[..]', data.row],
    ['/row[2,0, 2,9]', [12, 10, 12]],
    ['/row[1..3]', [11, 12, 13]],
    ['/row[3..]', [13, 14]],
    ['/row[3..1]', [13]],
    ['/row[first(2),last(2),count]', [10, 11, 14, 13, 5]],
    ['/row[first,last]', [10, 14]],
    ['/row[first(0),last(0)]', []],
    ['[/row]count', [5]],
    ['/shed[0,count]', []],
    ['/shed/tools[1]take(/name,/cost)', [{ name: 'saw', cost: 18 }]],
    ['#/shed/tools[first(2)]take(from=/maker/town)', [{ from: 'Ulm' }, { from: undefined }]],
    ['/row[take(/0,all=#)]', [{ 0: 10, all: data.row }]],
    ['/row/-', []],
    ['/row/01', []],
    ['/row/length', []],
  ])('%j', (path, result) => {
    expect(resolve(data, path)).toStrictEqual(result);
    expect(create(path).resolve(data)).toStrictEqual(result);
    expect(executeSelectors(data, parseSelector(path))).toStrictEqual(result);
  });

  it.each<[string, number]>([
    ['/', 1],
    ['#/', 1],
    ['/a~1b', 2],
    ['#/a%2Fb', 2],
    ['#/a%7E1b', 2],
    ['/c%d', 3],
    ['#/c%25d', 3],
    ['/e f', 4],
    ['#/e%20f', 4],
    ['/m~0n', 5],
    ['/m~n', 5],
    ['/~01', 6],
    ['/*', 7],
    ['/a..b', 8],
    ['#/x%5B/%5Dy', 9],
    ['#/q%22', 10],
  ])('reads the pointer %j', (path, value) => expect(resolve(odd, path)).toEqual([value]));

  it('reads class getters', () => {
    class Kiln {
      get heat() {
        return 900;
      }
    }
    expect(resolve({ kiln: new Kiln() }, '/kiln/heat')).toEqual([900]);
  });
});

describe('where json-path is wrong', () => {
  it.each<[unknown, string, unknown[]]>([
    [{ a: [1, 2] }, '/a[last(5)]', [2, 1]],
    [{ a: [1] }, '/a[last]', [1]],
    [{ a: [1, 2] }, '/a[1..4]', [2]],
    [{ a: [1, 2, 3] }, '/a[1..last]', [2, 3]],
    [{ a: [1, 2, 3] }, '/a[1..,0]', [2, 3, 1]],
    [{ a: [1, undefined, 3] }, '/a[*]', [1, 3]],
    [{ a: [0, null, '', false] }, '/a[*]/b', []],
    [{ a: 'text' }, '/a/0', []],
    [{ a: [{ b: { c: 1 } }, [[{ c: 2 }]]] }, '../c', [1, 2]],
    [{ a: [[5]] }, '/a[0/0]', [5]],
    [[5, 6], '/0', [5]],
    [[[1, 2]], '#/0/1', [2]],
    [[5, 6], '', [[5, 6]]],
    [[5, 6], '[*]', [5, 6]],
    [[5, 6], '[last(2),count]', [6, 5, 2]],
    [[5, 6], 'take(/1)', [{ 1: 6 }]],
    [[{ a: 1 }, { a: 2 }], '[*]/a', [1, 2]],
  ])('%j %j', (value, path, result) => expect(resolve(value, path)).toStrictEqual(result));

  it.each(['/name', '#[/name]', 'take(/name)/name', '[@]/name'])(
    'still runs %j on each element of a root array',
    (path) => {
      expect(resolve(tools, path, keep)).toEqual(['awl', 'saw', 'rasp', 'vice']);
    },
  );
});

describe('functions', () => {
  const cheap: Selector = (tool, kept) => {
    if (tool.cost < 10) kept.push(tool);
    return kept;
  };

  it('calls one for [@], and several by name', () => {
    expect(create('#/shed/tools[*][@]').resolve(data, cheap)).toEqual([tools[0], tools[2]]);
    const label: Selector = (tool, kept) => [...kept, `${tool.name}: ${tool.cost}`];
    expect(resolve(data, '#/shed/tools[*][@cheap][@label]', { cheap, label })).toEqual(['awl: 4', 'rasp: 9']);
  });

  it('asks RESOLVER for those that are not listed', () => {
    const asked: string[] = [];
    const RESOLVER = (name: string) => (asked.push(name), keep);
    expect(resolve(data, '/shed/tools[*][@cheap][@other][@]/cost', { cheap, RESOLVER })).toEqual([4, 9]);
    expect(asked).toEqual(['other', '']);
  });

  it('passes the functions on, and keeps the accumulator of one that returns nothing', () => {
    const echo: Selector = (_, kept, functions) => void kept.push(functions);
    expect(resolve(data, '/row[0,1][@echo]', { echo })).toEqual([{ echo }, { echo }]);
  });

  it('gives what a function folds the items into', () => {
    expect(resolve(data, '/row[*][@add]', { add: (item, total) => Number(total) + item })).toBe(60);
  });

  it.each(['[@]', '[@gone]', '[@toString]', '[@constructor]'])('reports the missing function of %s', (path) => {
    expect(errorOf(() => resolve(data, path, {}))).toBeInstanceOf(PathError);
    expect(() => resolve(data, path)).toThrow('Missing user-supplied function');
    expect(resolve(data, `/nothing${path}`)).toEqual([]);
  });

  it("runs lists of selectors, the caller's own among them", () => {
    const [cost] = parseSelector('/cost');
    expect(executeSelectors(data, [...parseSelector('/shed/tools[*]'), cheap, cost])).toEqual([4, 9]);
    expect(cost(tools[1], [0])).toEqual([0, 18]);
    const path = create('/shed/tools[*]');
    path.selectors.push(cost);
    expect(path.resolve(data)).toEqual([4, 18, 9, 60]);
    expect(create('/shed/tools[*]').resolve(data)).toEqual(tools);
    expect(() => executeSelectors(data, '/row' as never)).toThrow(PathError);
  });
});

it('has the default export of json-path', () => {
  expect({ ...JsonPath }).toEqual({ create, executeSelectors, parseSelector, resolve });
  expect(new JsonPath('/row/0').resolve(data)).toEqual([10]);
  expect(create('')).toBeInstanceOf(JsonPath.noConflict());
});

describe('bad input', () => {
  it.each<[string, number]>([
    ['shed', 0],
    ['count', 0],
    ['#shed', 1],
    ['/a[', 3],
    ['/a[0', 4],
    ['/a]', 2],
    ['/a[**]', 3],
    ['/a[-1]', 3],
    ['/a[1 2]', 5],
    ['/a[1.2]', 4],
    ['/a[first()]', 9],
    ['/a[last(2]', 9],
    ['/a[*] /b', 5],
    ['.a', 0],
    ['#/a/b%zz', 5],
    ['take()', 5],
    ['take(/a,b)', 8],
    ['take(a=b=/c)', 7],
    ['take(/a', 7],
  ])('%j is a syntax error at %i', (path, offset) => {
    const error = errorOf(() => create(path));
    expect(error).toBeInstanceOf(PathSyntaxError);
    expect(error).toMatchObject({ path, offset });
  });

  it('refuses a path that is not a string', () => {
    expect(() => resolve(data, undefined as never)).toThrow(PathSyntaxError);
  });

  it('reaches no prototype, and changes none', () => {
    for (const path of ['/constructor', '/__proto__', '/row/map', '/shed/toString']) {
      expect(resolve(data, path)).toEqual([]);
    }
    const [taken] = resolve(data, 'take(__proto__=/shed)');
    expect(Object.getPrototypeOf(taken)).toBe(Object.prototype);
    expect(Object.entries(taken as object)).toEqual([['__proto__', data.shed]]);
  });

  it('walks 9,000 levels, and an object held twice', () => {
    expect(resolve(nest(9000), '../end')).toEqual([true]);
    expect(resolve(nest(9000), `${'/next'.repeat(9000)}/end`)).toEqual([true]);
    expect(resolve({ a: tools[1], b: tools[1] }, '../cost')).toEqual([18, 18]);
  });

  it('does no work for the part of a range that is past the end', () => {
    expect(resolve(data, '/row[4..4000000000,last(4000000000),4000000000]')).toHaveLength(6);
  });

  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  const ring: unknown[] = [];
  ring.push(ring);

  it.each<[string, unknown, string]>([
    ['deep data', nest(200_000), '../end'],
    ['a cycle', cycle, '../end'],
    ['doubling', ring, '[0,0]'.repeat(60)],
    ['doubling with no results', ring, `${'[0,0]'.repeat(60)}/none`],
    ['many objects', ring, `${'[0,0]'.repeat(20)}take(/1000)`],
    ['a vast sparse array', new Array(4e9), '[*]'],
    ['nesting', data, '['.repeat(20_000)],
    ['many statements', data, '[*]'.repeat(2000)],
    ['a long path', data, '/a'.repeat(40_000)],
  ])('stops at %s', (_, value, path) => expect(() => resolve(value, path)).toThrow(PathLimitError));
});

it('keeps document order under .. where an array mixes leaves, objects and arrays', () => {
  const data = { even: [{ id: 1 }], tags: ['a'], mixed: [1, { id: 2 }, [3], 4] };
  expect(resolve(data, '..')).toEqual([data, { id: 1 }, 'a', 1, { id: 2 }, [3], 3, 4]);
});
