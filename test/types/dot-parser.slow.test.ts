import fc from 'fast-check';
import { PathSyntaxError, toKeys } from 'typath/dot';
import { expect, test } from 'vitest';
import { createProject, diagnoseEach, literal, versions } from './support/project';

const project = createProject('dot-parser');

const HEADER = `import { get } from 'typath/dot';
  import type { ParseDotted } from './typath/types/dot/parse';
  type Open = { [name: string]: Open };
  declare const data: Open;`;

const PIECES = [
  ...`..[]'"\\ a0é$-*`,
  '12',
  '007',
  '1e3',
  '.b',
  '.0',
  '[0]',
  '[01]',
  "['",
  "']",
  `["c.d"]`,
  "\\'",
  'length',
];
const texts = [
  ...new Set(fc.sample(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 }), { seed: 14, numRuns: 900 })),
  ...[`['a\\'b']`, `["a\\"b\\\\"]`, `['a\\b']`, `['\\"']`, `['a\\']`, `['']`, `['a'b']`, `['a\nb']`, '[0][1].2'],
];

function keysOf(text: string) {
  try {
    return toKeys(text);
  } catch (error) {
    if (error instanceof PathSyntaxError) return undefined;
    throw error;
  }
}

const valid = texts.filter(keysOf);

test.each(versions)('TypeScript %s takes the dotted paths that run, and finds the same keys', (version) => {
  const calls = texts.map((text) => `get(data, ${literal(text)});`);
  const keys = valid.map(
    (text) => `({ value: ${literal(keysOf(text))}, rest: '' }) satisfies ParseDotted<${literal(text)}, never>;`,
  );
  const diagnostics = diagnoseEach(project, HEADER, [...calls, ...keys], version);
  expect(Math.min(valid.length, texts.length - valid.length)).toBeGreaterThan(100);
  expect(texts.filter((_, index) => !diagnostics[index].length)).toEqual(valid);
  expect(valid.filter((_, index) => diagnostics[calls.length + index].length)).toEqual([]);
});
