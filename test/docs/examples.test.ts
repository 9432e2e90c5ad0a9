// Compiles and runs every ```ts block of the manual, each as a module of its own. Comments make claims:
//
//   expression; // => value            deep equality; the comment may also stand on the next line
//   expression; // throws ErrorName    optionally followed by ": " and a part of the message
//   const x = expression; // type: T   the type as the compiler prints it
//   a ts-expect-error directive        the next line does not compile and is not run; any text is part of the message
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { blocksOf } from './blocks';
import { compileBlocks, compilerFaults } from './compile';
import { runtimeFaults } from './execute';
import { MANUAL, ROOT } from './pages';

const blocks = compileBlocks(MANUAL.flatMap((page) => blocksOf(page, readFileSync(ROOT + page, 'utf8'))));

test('the README has an example', () => {
  expect(blocks.map(({ block }) => block.page)).toContain('README.md');
});

describe.each(blocks.map((compiled) => [`${compiled.block.page}:${compiled.block.line}`, compiled] as const))(
  '%s',
  (_, compiled) => {
    test('compiles', () => expect(compilerFaults(compiled)).toEqual([]));
    test('runs', async () => expect(await runtimeFaults(compiled)).toEqual([]));
  },
);
