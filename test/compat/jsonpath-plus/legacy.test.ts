import JSONPath, * as named from 'typath/compat/jsonpath-plus/legacy';
import { expect, it } from 'vitest';
import { createMarket, loadOriginal } from '../shared/samples';

const original: typeof JSONPath = loadOriginal('jsonpath-plus-legacy');
const json = createMarket();

it.each([
  '$.market.tea[*].grower',
  '$..grower',
  '$.market.*',
  '$.market..price',
  '$..tea[2]',
  '$..tea[(@.length-1)]',
  '$..tea[-1:]',
  '$..tea[0,1]',
  '$..tea[:2]',
  '$..tea[kind,grower]',
  '$..tea[0][kind,grower]',
  '$..tea[?(@.lot)]',
  '$..tea[?(@.price<10)]',
  '$..[?(@.price>19)]^',
  '$..*',
  `$.market.tea[?(@path !== "$['market']['tea'][0]")]`,
])('gives what 0.11.2 gives for %s', (path) => {
  for (const resultType of ['value', 'PATH']) {
    expect(JSONPath({ json, path, resultType })).toEqual(original({ json, path, resultType }));
  }
});

it.each([{ 0: 'x' }, ['x'], 'xyz'])('takes both orders of arguments with the data %j', (data) => {
  const options = { wrap: false };
  const results = [
    JSONPath(options, data, '$[0]'),
    JSONPath(options, '$[0]', data),
    JSONPath.eval(options, data, '$[0]'),
    JSONPath.eval(data, '$[0]', options),
    ...JSONPath.eval(data, '$[0]'),
    ...new JSONPath({ json: data, path: '$[0]' }),
  ];
  expect(results).toEqual(Array(6).fill('x'));
});

it('unwraps as documented', () => {
  const unwrapped = (path: string) => JSONPath({ json, path, wrap: false });
  expect(unwrapped('$.none')).toBe(false);
  expect(unwrapped('$..finish')).toBe('copper');
  expect(unwrapped('$.market.tea')).toBe(json.market.tea);
  expect(unwrapped('$..lot')).toEqual(['K-4', 'N-9']);
});

it('has flatten, sandbox, preventEval and autostart', () => {
  expect(JSONPath({ json: [[1], [2]], path: '$.*', flatten: true })).toEqual([1, 2]);
  const options = { json: [1, 2], path: '$[?(@ > least)]', sandbox: { least: 1 } };
  expect(() => JSONPath({ ...options, preventEval: true })).toThrow(/prevented/);
  const query = JSONPath({ ...options, autostart: false });
  expect(query).toBeInstanceOf(JSONPath);
  expect([query.evaluate(), query.evaluate('$.a', { a: 3 })]).toEqual([[2], [3]]);
});

it('has every member on the function, and by name', () => {
  for (const [name, member] of Object.entries(named)) {
    if (name !== 'default') expect(JSONPath[name as keyof typeof JSONPath]).toBe(member);
  }
  expect(JSONPath.toPathString(JSONPath.toPathArray('$.a[0]~'))).toBe("$['a'][0]~");
});
