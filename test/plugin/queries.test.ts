import { runInNewContext } from 'node:vm';
import * as typath from 'typath';
import { expect, it } from 'vitest';
import { suite } from '../support/cts';
import { bundle, compileCalls, outcomeOf } from './bundle';

const METHODS = ['query', 'first', 'exists'];

async function expectSame(paths: string[], documents: unknown[], optionSets?: unknown[]) {
  // A call that has no options at all gets code of its own.
  const calls = await compileCalls('typath', METHODS, paths, optionSets ? ', more' : '');
  for (const [index, path] of paths.entries()) {
    for (const [method, data, options] of METHODS.flatMap((name) =>
      documents.flatMap((document) => (optionSets ?? [undefined]).map((set) => [name, document, set] as const)),
    )) {
      const compiled = outcomeOf(() => calls[index][method](data, options));
      expect(compiled, `${method} ${path}`).toEqual(outcomeOf(() => typath[method](data, path, options)));
    }
  }
}

it('passes the compliance suite as literal calls, with no engine in the bundle', async () => {
  const valid = suite.filter((test) => !test.invalid_selector);
  const paths = valid.map((test) => test.selector);
  const calls = await compileCalls('typath', ['query'], paths, '');
  expect(calls.length).toBeGreaterThan(400);
  for (const [index, { name, document, result, results = [result] }] of valid.entries()) {
    expect(results, name).toContainEqual(calls[index].query(document));
  }
});

it('warns of each invalid query of the suite, and leaves it to throw', async () => {
  const paths = suite.filter((test) => test.invalid_selector).map((test) => test.selector);
  const { exports, warnings, engineFiles } = await bundle(`import { query } from 'typath';
export const calls = [${paths.map((path) => `() => query({}, ${JSON.stringify(path)})`).join(',\n')}];`);
  expect(warnings).toHaveLength(paths.length);
  expect(engineFiles).toContain('src/syntax/parse.ts');
  expect(exports.calls.map(outcomeOf)).toEqual(paths.map((path) => outcomeOf(() => typath.query({}, path))));
});

it('reads what is not JSON as the library does', async () => {
  class Boat {
    a = 1;
    get b() {
      throw new Error('an inherited getter ran');
    }
  }
  const odd = [
    new Boat(),
    Object.assign(new Date(0), { a: 1 }),
    Object.assign(new Map(), { a: 1 }),
    Object.assign(() => {}, { a: 1 }),
    Object.assign([1], { a: 1 }),
    Object.assign(Object.create(null), { a: 1 }),
    Object.assign(new Error('lost'), { a: 1 }),
    Object.create({ a: 1 }),
    Object.defineProperty({}, 'a', { value: 1 }),
    JSON.parse('{ "__proto__": 1, "constructor": 2, "a": 3 }'),
    runInNewContext('({ a: [1] })'),
    new Proxy({ b: 1 }, { get: (target, name) => (name === 'a' ? 1 : target[name]) }),
    new Uint8Array(2),
    new Array(2),
    { a: undefined, b: NaN },
    { a: 1n, b: 9007199254740993n },
    { a: 9007199254740992, b: 9007199254740992n },
    'text',
    null,
    undefined,
  ];
  const names = ['a', 'b', 'length', 'message', 'constructor', '__proto__'];
  const tests = ['==', '!=', '<', '<=', '>', '>='].flatMap((operator) =>
    [`@.a _ 1`, `1 _ @.b`, `@.b _ 9007199254740993`, `9007199254740993 _ @.a`, '@.a _ @.b', '@.b _ 1e999'].map((test) =>
      test.replace('_', operator),
    ),
  );
  await expectSame(
    [
      ...names.flatMap((name) => [`$.${name}`, `$[*].${name}`, `$..${name}`, `$..['${name}', 0]`, `$[?@.${name}]`]),
      ...tests.map((test) => `$[?${test}]`),
      ...['$', '$.*', '$..*', '$[0]', '$[-1]', '$[::-1]', '$[?length(@) == 1]'],
    ],
    [odd, ...odd],
  );
});

it('reads nothing that pollution has put on a prototype', async () => {
  const calls = await compileCalls(
    'typath',
    ['query'],
    ['$[*].a', '$..a', '$[?@.a]', '$[*][0]', '$[*][*]', '$[*][0:]'],
  );
  const run = () => calls.flatMap(({ query }) => query([{}, new Array(1)]));
  run();
  const polluted = Object.prototype as Record<string, unknown>;
  Object.assign(polluted, { a: 1, 0: 1 });
  const found = run();
  delete polluted.a;
  delete polluted[0];
  expect(found).toEqual([]);
});

it('takes options and throws as the library does', async () => {
  const loop: Record<string, unknown> = { a: 1 };
  loop.self = loop;
  const deep = JSON.parse(`${'{"a":'.repeat(200)}1${'}'.repeat(200)}`);
  const length = { parameters: ['value'], result: 'value', call: () => 1 };
  const limits = ['limit', 'maxDepth', 'maxSteps', 'maxResults'].flatMap((name) =>
    [0, 1, 2, 100, Infinity, -1, 1.5, '1', null].map((value) => ({ maxSteps: 2000, [name]: value })),
  );
  const bounded = limits.filter(({ maxSteps }) => maxSteps !== Infinity && maxSteps !== null);
  await expectSame(
    ['$.a', '$[*]', '$..a', '$[?@ == $x]', '$[?@ > $y.n || $x[*]].a[?@ == $z]', '$[?length(@) == 1]'],
    [{ a: 1, b: { a: [1] } }, deep, undefined],
    [
      ...limits,
      null,
      3,
      { variables: { x: 1 } },
      { variables: { x: [], y: { n: 0 }, z: 1 } },
      { functions: { length } },
    ],
  );
  await expectSame(['$..b', '$[?@..b]'], [loop], [undefined, ...bounded]);
});
