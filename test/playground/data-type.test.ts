import fc from 'fast-check';
import { expect, test } from 'vitest';
import { declarationsOf } from '../../playground/src/runner/data-type';
import { compileBlocks, compilerFaults } from '../docs/compile';

const oneLine = (value: unknown) => declarationsOf(value).replace(/\s+/g, ' ').trim();

test.each([
  [7, 'type Data = number;'],
  [[], 'type Data = unknown[];'],
  [[1, 'a', null, [true]], 'type Data = (string | number | boolean[] | null)[];'],
  [[{ a: 1 }, { a: null, 'b c': 2 }], 'type Data = Item[]; interface Item { a: number | null; "b c"?: number; }'],
  [{ data: { boxes: [{}] } }, 'interface Data { data: Data2; } interface Data2 { boxes: Box[]; } interface Box { }'],
  [
    [{ kind: 'cat', lives: 9 }, { kind: 'dog' }],
    'type Data = (Cat | Dog)[]; interface Cat { kind: "cat"; lives: number; } interface Dog { kind: "dog"; }',
  ],
  [[{ kind: 'cat' }, { kind: 'dog' }], 'type Data = Item[]; interface Item { kind: string; }'],
  [Object.fromEntries(Array.from({ length: 201 }, (_, n) => [n, n])), 'interface Data { [name: string]: number; }'],
])('the type of sample %#', (value, declarations) => {
  expect(oneLine(value)).toBe(declarations);
});

test('deep and varied data has a type of bounded size, whose rest is unknown', () => {
  const deep = JSON.parse(`${'[{"a":'.repeat(5000)}1${'}]'.repeat(5000)}`);
  const wide = (levels: number): unknown =>
    levels && Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`n${n}`, wide(levels - 1)]));
  for (const declarations of [deep, wide(4)].map(declarationsOf)) {
    expect(declarations).toContain('unknown');
    expect(declarations.length).toBeLessThan(100_000);
  }
});

test('the compiler agrees that any JSON value has the type written for it', () => {
  const name = fc.constantFrom('a', 'kind', 'type', 'data', 'Array', '0', 'b c', '"', '');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, fc.oneof(name, fc.constantFrom(1, true, null)), tie('list'), tie('object')),
    list: fc.array(tie('value'), { maxLength: 4 }),
    object: fc.dictionary(name, tie('value'), { maxKeys: 3 }),
  }));
  const blocks = fc.sample(value, { seed: 1, numRuns: 200 }).map((sample, line) => ({
    page: 'sample',
    line,
    code: `${declarationsOf(sample)}export const data: Data = ${JSON.stringify(sample)};`,
  }));
  expect(compileBlocks(blocks).flatMap(compilerFaults)).toEqual([]);
});
