import { runInNewContext } from 'node:vm';
import { PathLimitError, PathSyntaxError, query } from 'typath';
import * as entry from 'typath/functions';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../support/data';
import { engines } from '../support/engines';
import { resolve } from '../support/schema';

const { functions, lower } = entry;

const data = {
  n: [3, null, 1, 2],
  none: [],
  nulls: [null],
  words: ['b', '😀', '\uffff', 'a'],
  mixed: ['b', true, 2, { k: 1 }, 'a', null, 1],
  holey: Object.assign([], { 1: 5, 3: 6 }),
  rows: [{ a: 1, b: [2] }, { b: [2], a: 1 }, { a: 1, b: [3] }, 1, 1n, '1'],
  big: [9007199254740993n, 9007199254740992],
  text: ' a😀b,Ç ',
  env: { A: 1, B: undefined, C: null },
  born: new Date(5),
  foreign: runInNewContext('new Date(7)'),
  invalid: new Date(NaN),
};

const CASES: [expression: string, result: unknown][] = [
  ['first($.n)', 3],
  ['first($.n[?@ < 3])', 1],
  ['first($.none)', undefined],
  ['first($.text)', ' a😀b,Ç '],
  ['first($.holey)', 5],
  ['last($.n[*])', 2],
  ['last($.missing)', undefined],
  ['sum($.n)', 6],
  ['sum($.n[*])', 6],
  ['sum($.none)', 0],
  ['sum($.missing)', 0],
  ['sum(5)', 5],
  ['sum($.mixed)', undefined],
  ["sum($['n', 'none'])", undefined],
  ['avg($.n)', 2],
  ['avg($.nulls)', undefined],
  ['min($.n)', 1],
  ['max($.n)', 3],
  ['max($.words)', '😀'],
  ['max($.big)', 9007199254740993n],
  ['min($.mixed)', undefined],
  ['min($.none)', undefined],
  ["join($.n, '-')", '3-1-2'],
  ["join($.none, '-')", ''],
  ["join($.mixed, '')", undefined],
  ['join($.n, 1)', undefined],
  ['list($.holey)', [5, 6]],
  ['list($.env.C)', [null]],
  ['list($.missing)', []],
  ['unique($.rows)', [{ a: 1, b: [2] }, { a: 1, b: [3] }, 1, '1']],
  ['unique($.big)', data.big],
  ['sort($.mixed)', [1, 2, 'a', 'b', true, { k: 1 }, null]],
  ['sort($.words)', ['a', 'b', '\uffff', '😀']],
  ['last(sort(unique($.n[*])))', null],
  ['keys($.env)', ['A', 'C']],
  ['keys($.n)', []],
  ["concat('a', 1.5, true, null, $.missing, $.big[0])", 'a1.5true9007199254740993'],
  ["concat('a', $.n)", undefined],
  ['lower($.text)', ' a😀b,ç '],
  ["upper('ß')", 'SS'],
  ['upper(1)', undefined],
  ['trim($.text)', 'a😀b,Ç'],
  ["replace('a.b.c', '.', '$&')", 'a$&b$&c'],
  ["replace('😀', '', '-')", '😀'],
  ["replace('a', 'a', 1)", undefined],
  ['substring($.text, 2, 4)', '😀b'],
  ['substring($.text, -5)', '😀b,Ç '],
  ['substring($.text, -99, -5)', ' a'],
  ['substring($.text, 4, 2)', ''],
  ['substring($.text, 0.5)', undefined],
  ['substring($.text, 0, $.missing)', undefined],
  ["split('a,,b', ',')", ['a', '', 'b']],
  ["split('a😀', '')", ['a', '😀']],
  ["split(1, ',')", []],
  ["starts_with('abc', 'ab')", true],
  ["starts_with(12, '1')", false],
  ["ends_with('abc', 'ab')", false],
  ["contains('abc', 'bc')", true],
  ["contains('a1', 1)", false],
  ['contains($.rows, $.rows[1])', true],
  ['contains($.holey, $.missing)', false],
  ["contains($.env, 'A')", false],
  ['add(1, 2)', 3],
  ["add(1, '2')", undefined],
  ['subtract(1, 3)', -2],
  ['multiply(-1, 0)', 0],
  ['multiply(1e200, 1e200)', undefined],
  ['divide(1999, 100)', 19.99],
  ['divide(1, 0)', undefined],
  ['round(1.005, 2)', 1.01],
  ['round(-2.5)', -3],
  ['round(-0.4)', 0],
  ['round(1250, -2)', 1300],
  ['round(1.5e-7, 7)', 2e-7],
  ['round(1.5, 400)', 1.5],
  ['round(1e300, 2)', 1e300],
  ['round(1.5, 0.5)', undefined],
  ["number(' -1.5e2\\n')", -150],
  ...['', '0x10', '+1', '01', '1.', '1,5', 'Infinity', '1e999'].map((text) => [`number('${text}')`, undefined]),
  ['number(true)', undefined],
  ['string(false)', 'false'],
  ['string(null)', undefined],
  ['time($.born)', 5],
  ['time($.foreign)', 7],
  ['time($.invalid)', undefined],
  ['time(5)', undefined],
  ["time('1970-01-02')", 86_400_000],
  ["time('1970-01-01T01:00')", 3_600_000],
  ["time('1970-01-01 00:00:01,2349z')", 1234],
  ["time('1970-01-01T00:00:00-01:30')", 5_400_000],
  ["time('19700101T010000+0100')", 0],
  ["time('0050-01-01')", Date.parse('0050-01-01T00:00:00Z')],
  ['time(date(8.64e15))', 8.64e15],
  ...['2023-02-29', '2024-13-01', '2024-01-01T25:00', '1/2/2024', 'May 1'].map((text) => [
    `time('${text}')`,
    undefined,
  ]),
  ['date(1000)', '1970-01-01T00:00:01.000Z'],
  ['date(1e20)', undefined],
  ["date('2024')", undefined],
  ...Object.entries({
    text: 'string',
    'big[0]': 'number',
    'mixed[1]': 'boolean',
    'env.C': 'null',
    n: 'array',
    env: 'object',
    born: undefined,
    missing: undefined,
  }).map(([path, type]) => [`type($.${path})`, type]),
  ['coalesce($.missing, null, false, 1)', false],
  ['coalesce($.env.C)', undefined],
];

it.each(CASES)('%s in a spec', (expression, result) => expect(resolve(data, expression)).toStrictEqual(result));

describe.each(engines)('$engine', ({ compile }) => {
  it.each(CASES)('%s', (expression, result) => {
    const seen = [];
    const parameters = [functions[/\w+/.exec(expression)[0]].result];
    const take = { parameters, result: 'logical', call: (value) => seen.push(value) };
    compile(`$[?take(${expression})]`, { functions: { ...functions, take }, limit: 1 }).query(data);
    expect(seen).toStrictEqual([result]);
  });

  it('gives the key of the node that the nearest filter tests', () => {
    const run = (path, value) => compile(path, { functions }).query(value);
    expect(run("$[?ends_with(key(@), '_URL')]", { DB_URL: 'd', PORT: 80 })).toEqual(['d']);
    expect(run('$..[?key(@) == 1]', [[0, 'a'], 'b'])).toEqual(['b', 'a']);
    expect(run("$[?@[?key(@) == 'in'] && key(@) == 'out']", { out: { in: 1 }, in: { in: 2 } })).toEqual([{ in: 1 }]);
    const lazily = compile("$[?key(@) != 'b']", { functions }).iterate({ a: 1, b: 2, c: 3 });
    expect([...lazily].map((node) => node.value)).toEqual([1, 3]);
  });

  it('takes optional, rest and list parameters in an extension', () => {
    const calls = [];
    const call = (...values) => calls.push(values);
    const own = { f: { parameters: ['list'], optional: ['logical'], rest: 'nodes', result: 'logical', call } };
    for (const text of ['@', '@[*], @[0]', '1, !@, @[0], @'])
      compile(`$[?f(${text})]`, { functions: own }).query([[7]]);
    expect(calls).toEqual([[[7]], [[7], true], [[1], false, [7], [[7]]]]);
  });

  it('starts a query at a variable', () => {
    const variables = { user: { id: 2, teams: [{ id: 1 }, { id: 3 }] } };
    const run = (path) => compile(path, { functions, variables }).query([1, 2, 3, 4]);
    expect(run('$[?@ == $user.id]')).toEqual([2]);
    expect(run('$[?@ == sum($user.teams[*].id)]')).toEqual([4]);
    expect(run('$[?$user.none]')).toEqual([]);
    expect(run('$[?count($user..id) == @]')).toEqual([3]);
  });

  it('takes a library function under another name, and one that wraps it', () => {
    const own = { small: lower, lower: { ...lower, call: (text) => `${lower.call(text)}!` } };
    expect(compile("$[?small(@) == 'a' && lower(@) == 'a!']", { functions: own }).query(['A'])).toEqual(['A']);
  });

  it.each(['upper(@)', "replace(@, 'a', 'b')", 'concat(@, @)', 'first(split(@, "a"))'])(
    'counts what %s builds',
    (call) => {
      const compiled = compile(`$[?${call} == 1]`, { functions, maxSteps: 5000 });
      expect(compiled.query(['a'.repeat(100)])).toEqual([]);
      expect(() => compiled.query(['a'.repeat(10_000)])).toThrow(PathLimitError);
    },
  );
});

it('has a case for each function, and exports each by itself', () => {
  const tested = new Set([...CASES.map(([expression]) => /\w+/.exec(expression)[0]), 'key']);
  expect([...tested].sort()).toEqual(Object.keys(functions).sort());
  expect({ ...entry }).toEqual({ ...functions, functions });
});

it('never throws on data', () => {
  const odd = [
    undefined,
    null,
    NaN,
    Infinity,
    10n ** 400n,
    Symbol(),
    () => 1,
    new Map(),
    Object.create(null),
    [[Symbol()]],
    '\ud800',
    { [Symbol.toStringTag]: 'Date' },
    -1,
    'a',
  ];
  for (const [name, { parameters, optional = [] }] of Object.entries(functions)) {
    const [arity, root] = [parameters.length + optional.length, name === 'key' ? () => '@' : (index) => `@[${index}]`];
    const call = `${name}(${Array.from({ length: arity }, (_, index) => root(index)).join(', ')})`;
    const rows = odd.flatMap((first) => odd.map((other) => [first, other, other]));
    expect(resolve(rows, { $each: '$[*]', $map: call })).toHaveLength(rows.length);
  }
});

it('finds the unique ones among many objects in linear work', () => {
  const rows = Array.from({ length: 20_000 }, (_, index) => ({ user: { id: index % 10_000 } }));
  expect(resolve(rows, 'count(unique($))', { maxSteps: 1e6 })).toBe(10_000);
});

it.each([
  ['$[?lower(@) == 1]', {}, "{ functions: { lower } }, your own or from 'typath/functions'"],
  ['$[?round() == 1]', functions, 'round() takes 1 to 2 arguments'],
  ['$[?round(1, 2, 3) == 1]', functions, 'round() takes 1 to 2 arguments'],
  ['$[?concat() == 1]', functions, 'concat() takes 1 or more arguments'],
  ['$[?key(@.a) == 1]', functions, 'only @ has a key'],
  ['$[?lower($v[*]) == 1]', functions, 'only a singular query'],
  ["$[?sum(contains(@, 'a')) == 1]", functions, 'the logical result of contains()'],
  ['$[?sort(@) == 1]', functions, 'the nodes result of sort() is not a value'],
])('refuses %s', (path, given, message) => {
  const error = errorOf(() => query([], path, { functions: given }));
  expect([error.constructor, error.message]).toEqual([PathSyntaxError, expect.stringContaining(message)]);
});
