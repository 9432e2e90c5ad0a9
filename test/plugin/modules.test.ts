import { SourceMap, type SourceMapping } from 'node:module';
import { describe, expect, it } from 'vitest';
import { transform } from '../../packages/unplugin/src/transform';
import { bundle } from './bundle';

const IMPORT = "import { get } from 'typath';\n";
const CALL = "get({ a: 1 }, '$.a')";

const isReplaced = (code: string, id = 'main.ts') => transform(code, id).output !== undefined;

async function resultOf(files: string | Record<string, string>, options?) {
  const { exports, engineFiles, warnings } = await bundle(files, options);
  expect([engineFiles, warnings]).toEqual([[], []]);
  return exports.default;
}

describe('replaces', () => {
  it.each([
    "import { get as read } from 'typath/tiny'; export default read({ a: 1 }, '$.a');",
    "import { 'get' as read } from 'typath'; export default read({ a: 1 }, `$.a`);",
    "import { first as get } from 'typath'; export default get([1], '$[*]');",
    "import * as t from 'typath'; export default t.first([1], '$[*]');",
    "import * as t from 'typath/dot'; export default t['get']({ a: 1 }, 'a');",
    "import * as t from 'typath'; export default t?.get?.({ a: 1 }, '$.a');",
    "export default get({ a: 1 }, '$.a'); import { get } from 'typath'",
    `${IMPORT}export default get(get({ b: { a: 1 } }, '$.b'), '$.a');`,
    `${IMPORT}export default get({}, '$.a', ${CALL});`,
    `${IMPORT}export default get({}, '$.a', ...[1]);`,
    `${IMPORT}export default (() => { return(get)((0, { a: 1 }) /* , */ , ('$.a') , ); })();`,
    `${IMPORT}export default get({ a: [1] }, ['a', 0]);`,
    `${IMPORT}{ const get = 0; } export default new Map([[0, ${CALL}]]).get(0);`,
    `${IMPORT}const typath$path0 = 0, value = 1, found = 2; export default ${CALL} + typath$path0;`,
    `#!/usr/bin/env node\n'use client'\n${IMPORT}const word = '😀é'; export default ${CALL} // no line break follows`,
    "let one\nimport { get } from 'typath';[one] = [get({ a: 1 }, '$.a')]; export default one;",
    `${IMPORT}export default ${CALL}${' + 0'.repeat(3000)};`,
  ])('%s', async (code) => expect(await resultOf(code)).toBe(1));

  it.each([
    ['main.ts', `${IMPORT}export default get<{ a: 1 }, '$.a'>(<{ a: 1 }>{ a: 1 }, '$.a' as const)!;`],
    [
      'main.mts',
      "import { type Path, get } from 'typath'; export default (get as any)({ a: 1 }, '$.a' satisfies Path);",
    ],
    ['main.tsx', `${IMPORT}const h = (_: string, { x }: any) => x; export default <p x={${CALL}} />;`],
    ['main.jsx', `${IMPORT}const h = (_, __, child) => child; export default <p>{${CALL}}</p>;`],
    ['main.js', `${IMPORT}const h = (_, __, child) => child; export default <p>{${CALL}}</p>;`],
  ])('in %s', async (name, code) => {
    expect(await resultOf({ [name]: code }, { jsxFactory: 'h', loader: { '.js': 'jsx' } })).toBe(1);
  });

  it('where the module has its own Array and Object', async () => {
    const code = `import { query } from 'typath';
const Array = 0, Math = 0, BigInt = 0, Infinity = 0; class Object {}
export default query([{ a: 1 }, { a: 9007199254740993n }], '$[?@.a < 1e999 && @.a != 9007199254740993]..a');`;
    expect(await resultOf(code)).toEqual([1]);
  });

  it('in a function that a cycle of imports calls early', async () => {
    const files = {
      'main.js': `import { query } from 'typath'; export { default } from './other.js';
export function find() { return query([1, 2], '$[?length(@) != 1][1:]').length + query([1], '$..*').length; }`,
      'other.js': "import { find } from './main.js'; export default find();",
    };
    expect(await resultOf(files)).toBe(1);
  });

  it.each(['"];globalThis.broken=1;//', '${globalThis.broken=1}', '*/\u2028\\', '$&', '</script>'])(
    'and keeps %j as data',
    async (text) => {
      const path = `$[?@[${JSON.stringify(text)}] == ${JSON.stringify(text)}].*`;
      const code = `import { query } from 'typath';
export default query(${JSON.stringify([{ [text]: text }])}, ${JSON.stringify(path)});`;
      expect(await resultOf(code)).toEqual([text]);
    },
  );
});

it('evaluates each argument once and in order, before it reads', async () => {
  const code = `import { get, has, query } from 'typath';
const log = [];
const note = (word, value) => (log.push(word), value);
const data = { get a() { return note('read', 1); } };
get(note('data', data), '$.a', note('fallback'), note('extra'));
has(note('data', data), '$', note('extra'));
query(note('data', data), '$.a', note('options'));
export default log.join(' ');`;
  expect(await resultOf(code)).toBe('data fallback extra read data extra data options read');
});

describe('leaves alone', () => {
  it('nothing that the cases below have in common', () => expect(isReplaced(`${IMPORT}{ ${CALL}; }`)).toBe(true));

  it.each([
    'function f(get) { CALL; }',
    'function f({ a: [, ...get] = [] }) { CALL; }',
    '({ ...get }) => CALL;',
    '(function get() { CALL; });',
    '(class get { x = CALL; });',
    '{ CALL; function get() {} }',
    '{ CALL; class get {} }',
    '{ CALL; using get = null; }',
    'function f() { CALL; if (f) { for (var get of []); } }',
    'class A { static { CALL; { var get; } } }',
    'class A { constructor(private get) { CALL; } }',
    'try {} catch ({ get }) { CALL; }',
    'for (const get of []) CALL;',
    'for (let get; ; ) CALL;',
    'switch (1) { case 0: CALL; default: let get; }',
    'function f() { enum get {} CALL; }',
    'enum E { get, b = CALL }',
    'namespace A { export const get = f; } namespace A { CALL; }',
    'namespace A { import get = B.c; CALL; }',
    'namespace A.get { CALL; }',
  ])('a shadowed name: %s', (code) => {
    expect(isReplaced(IMPORT + code.replace('CALL', CALL))).toBe(false);
    expect(isReplaced(IMPORT + code.replace('get', 'other').replace('CALL', CALL))).toBe(true);
  });

  it.each([
    `${IMPORT}get(data, path);`,
    `${IMPORT}get(data, \`$.a[\${index}]\`);`,
    `${IMPORT}get(data, ['a', index]);`,
    `${IMPORT}get(data, ['a', , 'b']);`,
    `${IMPORT}get(...list, '$.a');`,
    `${IMPORT}get(data);`,
    `${IMPORT}get.call(data, '$.a');`,
    `${IMPORT}new get(data, '$.a');`,
    `${IMPORT}other.get(data, '$.a');`,
    `${IMPORT}get(data, '$.a'); const Object = 1, globalThis = 2;`,
    `${IMPORT}get(data, '$.a'); this does not parse`,
    "import { get } from 'lodash'; get(data, '$.a'); // typath",
    "import { get } from 'typath/compat/jsonpath'; get(data, '$.a');",
    "import type { get } from 'typath'; get(data, '$.a');",
    "import { set as get } from 'typath'; get(data, '$.a');",
    "import get from 'typath'; get(data, '$.a');",
    "import * as t from 'typath'; t[get](data, '$.a');",
    "import * as t from 'typath/tiny'; t.query(data, '$.a');",
    "const { get } = require('typath'); get(data, '$.a');",
    "import { query } from 'typath'; query(data, '$[?odd(@)]', { functions });",
    "import { query } from 'typath'; query(data, '$[?odd(@)]', options);",
    `import { query } from 'typath'; query(data, '$${'.a'.repeat(1024)}');`,
  ])('%s', (code) => expect(transform(code, 'main.ts')).toEqual({ faults: [] }));
});

it('removes an import only if nothing else uses it', () => {
  const keepsImport = (more: string) =>
    transform(`${IMPORT}${CALL}; ${more}`, 'main.tsx').output!.code.includes("'typath'");
  expect(['', 'map.get({ get: 1 });'].map(keepsImport)).toEqual([false, false]);
  const uses = [
    'get(data, path);',
    'export { get };',
    '({ get });',
    'type T = typeof get;',
    '<get.X />;',
    "eval('get');",
  ];
  expect(uses.filter(keepsImport)).toEqual(uses);
});

it('defines one function for calls that are the same', () => {
  const { code } = transform(`${IMPORT}${CALL}; ${CALL}; get(data, '$.b');`, 'main.js').output!;
  expect(code.match(/^function/gm)).toHaveLength(2);
});

it('maps the call and what follows it to their places', () => {
  const { code, map } = transform(`${IMPORT}call(get(data,\n  '$.a', fallback), after);`, '/app/main.js').output!;
  const originOf = (word: string) => {
    const lines = code.slice(0, code.indexOf(word)).split('\n');
    const entry = new SourceMap(JSON.parse(`${map}`)).findEntry(
      lines.length - 1,
      lines.at(-1)!.length,
    ) as SourceMapping;
    return [entry.originalLine, entry.originalColumn];
  };
  expect(['typath$path0', 'fallback', 'after'].map(originOf)).toEqual([
    [1, 5],
    [2, 9],
    [2, 20],
  ]);
  expect(map.sources).toEqual(['/app/main.js']);
});
