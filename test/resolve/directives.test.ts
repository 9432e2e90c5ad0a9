import { runInNewContext } from 'node:vm';
import { PathError, PathLimitError, ResolveError } from 'typath';
import { expect, it, vi } from 'vitest';
import { errorOf } from '../support/data';
import { compileSpec, fitsSchema, resolve } from '../support/schema';

const shop = {
  state: 'open',
  closed: false,
  stock: { rope: 4, oar: 0 },
  orders: [
    {
      id: 1,
      lines: [
        { sku: 'rope', count: 2 },
        { sku: 'oar', count: 1 },
      ],
    },
    { id: 2, lines: [{ sku: 'rope', count: 5 }] },
  ],
};

it.each([
  ["'card'", 'card'],
  ['-1.5', -1.5],
  [' upper($.state)\n', 'OPEN'],
  ['$.stock.rope > 3 && !$.none', true],
  ['($.closed)', true],
  ['$.closed == true', false],
  ['keys($.stock)', ['rope', 'oar']],
  ['$.orders[ 0 ].id', 1],
  [{ $path: ['first($.none)', 'keys($.none)', '$.closed == true', "'x'"] }, false],
  [{ $path: 'keys($.none)', $default: 'none' }, 'none'],
  [{ $path: '$.state', $lookup: { open: ['$.a'] } }, ['$.a']],
  [{ $path: '$.closed', $lookup: { false: 0, $comment: 'why' } }, 0],
  [{ $path: ['$.state', '$.stock.rope'], $lookup: { 4: null }, $default: 1 }, null],
  [{ $path: '$.stock', $lookup: { '[object Object]': 1 } }, undefined],
  [{ $if: '$.closed', $then: 1, $else: { $path: '$.none', $required: true } }, 1],
  [{ $if: '$.orders[?@.id > 2]', $then: { $path: '$.none', $required: true } }, undefined],
  [{ $pipe: ['$.orders[*].lines[*]', { $each: '@[*]', $map: '@.count' }, ['sum(@)', '$.state']] }, [8, 'open']],
  [{ $pipe: ['$.none', { $path: '@', $default: 1 }] }, 1],
  [
    { $each: '$.stock.*', $key: 'upper(key(@))', $map: ['key(@)', '@'] },
    { ROPE: ['rope', 4], OAR: ['oar', 0] },
  ],
  [{ $each: '$.orders[::-1]', $map: { $each: '@', $map: 'key(@)' } }, [[1], [0]]],
  [{ $each: 'sort(keys($.stock))', $map: 'concat(key(@), @)' }, ['0oar', '1rope']],
  [
    { $each: '$..lines[*]', $key: '@.sku', $map: '@.count' },
    { rope: 5, oar: 1 },
  ],
  [{ $each: '$.*', $key: '@', $map: { $path: '@', $required: true } }, { open: 'open' }],
  [
    { $each: '$.orders[*]', $as: 'order', $map: { $each: '@.lines[*]', $map: ['$order.id', 'sum($order..count)'] } },
    [
      [
        [1, 3],
        [1, 3],
      ],
      [[2, 5]],
    ],
  ],
  [
    { $each: '$.orders[*]', $as: 'it', $map: [{ $each: '$it.lines[*]', $as: 'it', $map: '$it.count' }, '$it.id'] },
    [
      [[2, 1], 1],
      [[5], 2],
    ],
  ],
  [
    { $schema: 'spec.schema.json', $comment: 'top', a: { $comment: 'in', $const: { $comment: 'kept' } } },
    { a: { $comment: 'kept' } },
  ],
])('resolves %j', (spec, result) => expect(resolve(shop, spec)).toStrictEqual(result));

it('lets an alias hide a variable only inside its $map', () => {
  const spec = ['$n', { $each: '$n[*]', $as: 'n', $map: '$n' }, '$n[0]'];
  expect(resolve({}, spec, { variables: { n: [7] } })).toEqual([[7], [7], 7]);
  expect(errorOf(() => resolve({}, spec)).issues.map(({ keys }) => keys)).toEqual([[0], [1, '$each'], [2]]);
  expect(() => resolve([], { $each: '$[*]', $as: 'order', $map: '$ordr' })).toThrow('or write $order');
});

it('takes __proto__ and constructor as ordinary keys', () => {
  const names = ['__proto__', 'constructor', 'toString'];
  expect(JSON.stringify(resolve(names, { $each: '$[*]', $key: '@', $map: { n: 1 } }))).toBe(
    '{"__proto__":{"n":1},"constructor":{"n":1},"toString":{"n":1}}',
  );
  const $lookup = JSON.parse('{ "__proto__": 1 }');
  expect(resolve(names, { $each: '$[*]', $map: { $path: '@', $lookup, $default: 0 } })).toEqual([1, 0, 0]);
});

it('leaves out undefined members on request, but not elements or constants', () => {
  const spec = {
    a: '$.none',
    b: ['$.none'],
    c: { $each: '$.stock.*', $key: 'key(@)', $map: '@.none' },
    d: { $const: { e: undefined } },
  };
  expect(resolve(shop, spec, { omitUndefined: true })).toStrictEqual({ b: [undefined], c: {}, d: { e: undefined } });
  expect(() => resolve(shop, spec, { omitUndefined: 1 })).toThrow(PathError);
});

it("lets a user's function win over the library's, and can be handed to map", () => {
  const upper = { parameters: ['value'], result: 'value', call: (text) => `${text}!` };
  for (const _ of ['seen', 'cached']) expect(['a', 'b'].map(compileSpec('upper($)'))).toEqual(['A', 'B']);
  expect(['a', 'b'].flatMap(compileSpec(['upper($)', 'lower($)'], { functions: { upper } }))).toEqual([
    'a!',
    'a',
    'b!',
    'b',
  ]);
});

it('gives each result lists and constants of its own, even from a spec of another realm', () => {
  const spec = runInNewContext(
    `({ $each: '$.orders[*]', $map: ['keys($.stock)', { $path: '@.none', $default: {} }, { $path: '$.state', $lookup: { open: {} } }] })`,
  );
  const [one, other] = resolve(shop, spec);
  for (const [index, part] of one.entries()) expect(part).not.toBe(other[index]);
});

it('applies limit to each list', () => {
  expect(resolve(shop, ['$..sku', '$..count', 'keys($.stock)', 'sum($..count)'], { limit: 1 })).toEqual([
    ['rope'],
    [2],
    ['rope'],
    8,
  ]);
});

const FAULTS: [spec: unknown, message: string, isVisibleToSchema: boolean][] = [
  ['uper($.a)', 'did you mean upper()?', false],
  ['frobnicate($.a)', 'the functions are add, avg', false],
  ['upper(@.a)', "'@' needs a $map", false],
  ['key(@)', "'@' needs a $map", false],
  [{ $pipe: ['@', 1] }, 'a step before it', false],
  ['two words', 'in quotes', true],
  ['$.a + 1', 'add($.a, 1)', false],
  [{ $pipe: [] }, 'one or more', true],
  [{ $pipe: '$' }, 'an array', true],
  [{ $if: '$.a' }, 'needs $then', true],
  [{ $if: true, $then: 1 }, 'expected a test', true],
  [{ $if: 'lower($.a)', $then: 1 }, 'must be compared', false],
  [{ $if: '$flag', $then: 1 }, '$flag == true', false],
  [{ $then: 1 }, 'needs $if', true],
  [{ $if: '$.a', $then: 1, $esle: 2 }, 'did you mean $else?', true],
  [{ $if: '$.a', $then: 1, else: 2 }, 'write $else', true],
  [{ $path: '$.a', $pipe: [1] }, 'put one inside the other', true],
  [{ $path: '$.a', $lookup: [] }, '$lookup is an object', true],
  [{ $path: '$.a[*]', $lookup: {} }, 'write first($.a[*])', false],
  [{ $each: '$[*]', $as: '$order', $map: 1 }, 'without the $', true],
  [{ $each: '$[*]', $key: '@.*', $map: 1 }, 'write first(@.*)', false],
  [{ $each: '$[*]', $map: 1, $default: 1 }, 'it goes with $path', true],
  [{ $each: 'first($)', $map: 1 }, 'write list(first($))', false],
  [{ $each: '$.a == 1', $map: 1 }, 'in a filter', false],
  [{ a: { $schema: 'x' } }, 'only at the top', true],
];

it.each(FAULTS)('says what is wrong with %j', (spec, message, isVisibleToSchema) => {
  const error = errorOf(() => compileSpec(spec));
  expect([error.constructor, error.issues.length, error.message]).toEqual([
    ResolveError,
    1,
    expect.stringContaining(message),
  ]);
  expect(fitsSchema(spec)).toBe(!isVisibleToSchema);
});

it('reports all those faults at once', () => {
  const { issues } = errorOf(() => compileSpec(FAULTS.map(([spec]) => spec)));
  expect(issues.map(({ keys }) => keys[0])).toEqual([...FAULTS.keys()]);
});

it.each(['concat(@, @)', "replace(@, 'a', 'aa')", "join(split(@, ''), 'aa')"])('ends a $pipe of %s', (step) => {
  expect(() => resolve('aa', { $pipe: ['$', ...Array(60).fill(step)] }, { maxSteps: 1e6 })).toThrow(PathLimitError);
});

it('joins two lists in work that grows with their sum', () => {
  const size = 3000;
  const products = Array.from({ length: size }, (_, id) => ({ sku: `S${id}`, kg: id }));
  const lines = products.map(({ sku }) => ({ sku })).reverse();
  for (const test of ['@.sku == $line.sku', '@.kg >= 0 && lower($line.sku) == lower(@.sku)']) {
    const spec = { $each: '$.lines[*]', $as: 'line', $map: `first($.products[?${test}].kg)` };
    expect(resolve({ products, lines }, spec, { maxSteps: size * 100 })).toEqual([...products.keys()].reverse());
  }
});

it('joins by == for every kind of value, in arrays and objects', () => {
  const ids = [
    1,
    1n,
    '1',
    0,
    -0,
    NaN,
    null,
    undefined,
    true,
    [1],
    [1],
    { a: 1 },
    {},
    new Date(0),
    2n ** 60n,
    2n ** 60n + 1n,
    2 ** 60,
  ];
  const rows = ids.map((id) => ({ id }));
  for (const table of [rows, { ...rows }]) {
    const join = (test) =>
      resolve(
        { rows, table },
        { $each: '$.rows[*]', $as: 'row', $map: { $each: `$.table[?${test}]`, $map: 'key(@)' } },
      );
    // The second test has the same meaning, and no index.
    expect(join('@.id == $row.id')).toEqual(join('!(@.id != $row.id)'));
  }
});

it('walks once for many descents, and finds what each would alone', () => {
  const get = vi.fn(() => ({ a: 1, b: [{ a: 2 }], error: Error('lost') }));
  const data = Object.defineProperty({ b: 3 }, 'inner', { get, enumerable: true });
  expect(resolve(data, ['$..a', '$..b[*].a', 'count($..b)', '$..message', '$..length'])).toEqual([
    [1, 2],
    [2],
    2,
    ['lost'],
    [],
  ]);
  expect(get).toHaveBeenCalledTimes(1);
});

it('reads the plain paths of an object as each would be read alone', () => {
  class Boat {
    name = 'Fram';
    get tons() {
      return 1;
    }
  }
  const data = { list: [{ 0: 'a' }], boat: new Boat(), date: Object.assign(new Date(0), { own: 1 }), text: 'abc' };
  const paths = [
    'list',
    'list[0]',
    "list[-1]['0']",
    'list[0][0]',
    'list.length',
    'boat.name',
    'boat.tons',
    'date.own',
    'text.length',
    'constructor',
    'none.a',
    'list',
  ].map((path) => `$.${path}`);
  expect(Object.values(resolve(data, { ...paths }))).toStrictEqual(resolve(data, paths));
  expect(resolve(data, { a: '$.text', b: '$.list' }, { limit: 0 })).toStrictEqual({ a: undefined, b: undefined });
});
