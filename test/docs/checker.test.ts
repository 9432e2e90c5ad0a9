import { expect, test } from 'vitest';
import { blocksOf } from './blocks';
import { compileBlocks, compilerFaults } from './compile';
import { runtimeFaults } from './execute';

const CASES: [code: string, fault: string | undefined][] = [
  ["import { toPath } from 'typath';\ntoPath([0]); // => '$[0]'", undefined],
  ['[1, [2]];\n// => [\n//   1, [2],\n// ]', undefined],
  ["const a = ['x'].at(0); // type: undefined | string\n// => 'x'", undefined],
  ["const a = { b: 'x' as const }; // type: { b: 'x' }", undefined],
  ["await Promise.resolve('// => 1'); // => '// => 1'", undefined],
  ["JSON.parse('{'); // throws SyntaxError", undefined],
  ["// @ts-expect-error does not exist\n'a'.explode();", undefined],
  ['Object.keys({\n  // @ts-expect-error\n  a: missing,\n});', undefined],
  ['1 + 1; // => 3', 'page.md:1: the value is 2, not 3'],
  ['const a = { b: undefined };\n// => {}', 'page.md:2: the value is { b: undefined }'],
  ['[1].forEach((a) => {\n  a; // => 2\n}); // => undefined', 'page.md:2: the value is 1'],
  ['const a = [1]; // type: string[]', 'the type is number[], not string[]'],
  ["JSON.parse('1'); // throws SyntaxError", 'no SyntaxError is thrown'],
  ["JSON.parse('{'); // throws TypeError", 'it throws SyntaxError'],
  ["JSON.parse('{'); // throws SyntaxError: no such words", 'it throws SyntaxError'],
  ["JSON.parse('{');", 'the block throws SyntaxError'],
  ['// @ts-expect-error\n1 + 1;', 'the next line compiles'],
  ["// @ts-expect-error is not a number\n'a'.explode();", 'the compiler does not say "is not a number"'],
  ["const a: number = 'x';", "page.md:1: Type 'string' is not assignable"],
  ['function f() {\n  1; // => 1\n}', 'page.md:2: this line never runs'],
  ['[\n  1, // type: number\n];', 'belongs to no statement'],
];

const compiled = compileBlocks(CASES.map(([code], index) => ({ page: `${index}/page.md`, line: 1, code })));

test.each(CASES.map(([code, fault], index) => [code, fault, index] as const))('%j: %s', async (_, fault, index) => {
  const faults = [...compilerFaults(compiled[index]), ...(await runtimeFaults(compiled[index]))];
  expect(faults).toEqual(fault ? [expect.stringContaining(fault)] : []);
});

test('only TypeScript blocks are taken, indented or not, each with its line', () => {
  const markdown = '# A\n```sh\nls\n```\n\n```ts\n1;\n```\n- item\n  ```ts\n  2;\n  ```\n';
  expect(blocksOf('a.md', markdown)).toEqual([
    { page: 'a.md', line: 7, code: '1;\n' },
    { page: 'a.md', line: 11, code: '2;\n' },
  ]);
});
