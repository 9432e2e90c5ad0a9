import { PathLimitError, PathSyntaxError, query, ResolveError } from 'typath';
import { expect, it } from 'vitest';
import { errorOf } from '../support/data';
import { compileSpec, resolve } from '../support/schema';

const shop = {
  city: 'Oslo',
  fax: null,
  books: [
    { id: 1, tags: ['a', 'b'] },
    { id: 2, tags: [], isbn: 'x' },
  ],
};

it.each([
  ['$.city', 'Oslo'],
  ['$.none', undefined],
  ['$..id', [1, 2]],
  ['$..none', []],
  [
    { a: ['$.city', 1, true, null], b: {} },
    { a: ['Oslo', 1, true, null], b: {} },
  ],
  [{ $const: { $path: '$.city' } }, { $path: '$.city' }],
  [{ $path: ['$.none', '$..none', '$..isbn', '$.city'] }, ['x']],
  [{ $path: ['$.fax', '$.city'], $default: 1 }, null],
  [{ $path: '$..none', $default: '$.city', $required: true }, '$.city'],
  [{ $path: '$.none', $default: null }, null],
  [{ $path: ['$.none', '$..none'], $required: false }, []],
  [
    { $each: '$.books[*]', $map: { id: '@.id', city: '$.city' } },
    [
      { id: 1, city: 'Oslo' },
      { id: 2, city: 'Oslo' },
    ],
  ],
  [{ $each: '$.books[*]', $map: { $each: '@.tags[?@ != $.city]', $map: ['@'] } }, [[['a'], ['b']], []]],
  [{ $each: '$.none', $map: 1 }, []],
])('resolves %j', (spec, result) => expect(resolve(shop, spec)).toStrictEqual(result));

it('reports every fault of a spec at once, each with its place', () => {
  const error = errorOf(() =>
    compileSpec({
      syntax: ['$.a', '$.a['],
      text: 'hello',
      relative: '@.a',
      typo: { $paht: '$.a' },
      path: { $path: ['$.a', 1], $required: 'yes', extra: 1, $const2: 1 },
      empty: { $path: [] },
      lone: { $each: '@' },
      stray: { $map: '@[', $default: 1 },
      mixed: { $const: 1, $path: '$' },
      date: new Date(0),
    }),
  );
  expect(error).toBeInstanceOf(ResolveError);
  expect(error.issues.map(({ keys, message }) => [keys.join('.'), message])).toEqual(
    [
      ['syntax.1', 'found the end'],
      ['text', '$const'],
      ['relative', 'needs a $map'],
      ['typo.$paht', "unknown key '$paht'"],
      ['path.$path.1', 'expected a query'],
      ['path.$required', 'true or false'],
      ['path.extra', 'cannot stand beside $path'],
      ['path.$const2', 'unknown key'],
      ['empty.$path', 'at least one'],
      ['lone.$each', 'needs a $map'],
      ['lone', '$each needs $map'],
      ['stray.$map', 'needs $each'],
      ['stray.$map', 'found the end'],
      ['stray.$default', 'needs $path'],
      ['mixed.$path', 'cannot stand beside $const'],
      ['date', 'plain JSON'],
    ].map(([place, text]) => [place, expect.stringContaining(text)]),
  );
  expect(error.issues[0]).toMatchObject({ path: "$['syntax'][1]", cause: expect.any(PathSyntaxError) });
  expect(error.message).toContain("at $['typo']['$paht']: unknown key");
});

it('reports every required value that is missing', () => {
  const isbn = { $path: '@.isbn', $required: true };
  const spec = { zip: { $path: ['$.zip', '$.code'], $required: true }, books: { $each: '$.books[*]', $map: { isbn } } };
  expect(errorOf(() => resolve(shop, spec)).issues.map(({ path, message }) => [path, message])).toEqual([
    ["$['zip']", 'a value is required, but nothing matches $.zip or $.code'],
    ["$['books']['$map']['isbn']", 'a value is required, but nothing matches @.isbn, in match [0] of $each'],
  ]);
});

it('takes variables and functions, and reports an unbound variable whatever the data', () => {
  const functions = { half: { parameters: ['value'], result: 'value', call: (n) => n / 2 } };
  const ids = compileSpec({ $each: '$.books[*]', $map: '@[?half(@) == $n]' }, { functions });
  expect(ids(shop, { variables: { n: 1 } })).toEqual([[], [2]]);
  expect(errorOf(() => ids({})).issues).toMatchObject([{ keys: ['$map'], message: expect.stringContaining('$n') }]);
});

it('gives results that share nothing with the spec or with each other', () => {
  const spec = { tags: { $path: '$.none', $default: [] }, ids: { $each: '$.books[*]', $map: '$..id' } };
  const resolver = compileSpec(spec);
  const result = resolver(shop);
  result.tags.push(1);
  result.ids[0].push(3);
  expect([result.ids[1], resolver(shop).tags, spec.tags.$default]).toEqual([[1, 2], [], []]);
});

it('keeps __proto__ as a plain member', () => {
  const result = resolve(shop, JSON.parse('{"__proto__":{"city":"$.city"},"a":{"$const":{"__proto__":1}}}'));
  expect(JSON.stringify(result)).toBe('{"__proto__":{"city":"Oslo"},"a":{"__proto__":1}}');
  expect(result.city).toBeUndefined();
});

it('does not make a relative query valid elsewhere', () => {
  for (const _ of ['seen', 'cached']) expect(resolve([1], { $each: '$[*]', $map: '@' })).toEqual([1]);
  expect(() => query([1], '@')).toThrow(PathSyntaxError);
});

it('holds the whole call to one budget', () => {
  const list = Array(100).fill(0);
  expect(resolve(list, ['$[*]'], { maxResults: 150, maxSteps: 500 })).toEqual([list]);
  expect(() => resolve(list, ['$[*]', '$[*]'], { maxResults: 150 })).toThrow(/maxResults/);
  expect(() => resolve(list, Array(9).fill('$[?@ == 1]'), { maxSteps: 500 })).toThrow(/maxSteps/);
});

it('ends a spec that contains itself', () => {
  const spec = {};
  spec.self = spec;
  expect(() => compileSpec(spec)).toThrow(PathLimitError);
});
