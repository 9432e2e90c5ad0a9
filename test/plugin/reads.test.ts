import * as dot from 'typath/dot';
import * as tiny from 'typath/tiny';
import { expect, it } from 'vitest';
import { compileCalls, outcomeOf } from './bundle';

class Boat {
  0 = 'zero';
  get a() {
    return { a: 'inherited' };
  }
}

const VALUES = [
  { a: { a: 1 }, 0: 2, '00': 3, 'a b': 4, length: 5, größe: 6 },
  [[7], { a: null }],
  Object.assign([1], { a: 2, '00': 3 }),
  new Array(1),
  new Boat(),
  new Map([['a', 1]]),
  new Uint8Array([8]),
  Object.create(null),
  Object.assign(() => {}, { a: 1 }),
  JSON.parse('{ "__proto__": { "a": 1 }, "constructor": 2 }'),
  'text',
  0,
  null,
  undefined,
];
const DOCUMENTS = VALUES.flatMap((value) => [value, { a: value }, [value]]);

const STEPS = [
  '.a',
  '.0',
  '.00',
  '[0]',
  '[1]',
  "['0']",
  "['a b']",
  '.length',
  '.size',
  '.map',
  '.constructor',
  '.__proto__',
];
const TAILS = STEPS.flatMap((step) => [step, `.a${step}`, `[0]${step}`, `${step}.a`]);
const KEYS = [[], ['a'], [0], ['0'], ['a', 'a'], [0, 0], ['a', 'length'], ['__proto__', 'a']];

const ENTRIES = [
  { entry: 'typath', library: tiny, paths: ['$', ...TAILS.map((tail) => `$${tail}`), ...KEYS] },
  { entry: 'typath/tiny', library: tiny, paths: ['$ ', '$ .a [ 0 ]', '$.a-b'] },
  {
    entry: 'typath/dot',
    library: dot,
    paths: ['größe', 'a b', ...TAILS.map((tail) => tail.replace(/^\./, '')), ...KEYS],
  },
];

it.each(ENTRIES)('get and has of $entry read as the library does', async ({ entry, library, paths }) => {
  const calls = await compileCalls(entry, ['get', 'has'], paths);
  for (const [index, path] of paths.entries()) {
    for (const data of DOCUMENTS) {
      for (const [method, fallback] of [['get'], ['get', 'none'], ['has']]) {
        const compiled = outcomeOf(() => calls[index][method](data, fallback));
        expect(compiled, `${method} ${path}`).toEqual(outcomeOf(() => library[method](data, path, fallback)));
      }
    }
  }
});

it.each([
  ['typath', ['$.a', '$.list[0]', '$.list.0', '$.list.a']],
  ['typath/dot', ['a', '0', 'list[0]', "list['0']", 'list.a']],
])('get of %s reads nothing that pollution has put on a prototype', async (entry, paths) => {
  const calls = await compileCalls(entry, ['get'], paths);
  const polluted = Object.prototype as Record<string, unknown>;
  Object.assign(polluted, { a: 1, 0: 1 });
  const found = calls.map(({ get }) => get({ list: [] }));
  delete polluted.a;
  delete polluted[0];
  expect(found).toEqual(paths.map(() => undefined));
});
