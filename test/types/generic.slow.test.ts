import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, root, versions } from './support/project';

const project = createProject('generic');
const read = (path: string) => readFileSync(join(root, path), 'utf8');

// The exact types are checked by exact.test.ts. Here the same files must also have declarations.
const files = {
  'tsd.ts': 'export declare function expectType<Expected>(value: Expected): void;',
  ...Object.fromEntries(
    ['shop', 'generic.test-d', 'dot.test-d', 'real.test-d'].map((name) => [
      `${name}.ts`,
      read(`test-d/${name}.ts`).replace("from 'tsd'", "from './tsd'"),
    ]),
  ),
};

const recipes = Object.fromEntries(
  [...read('docs/dot.md').matchAll(/^```(tsx?)\n([^]*?)^```/gm)].map(([, ending, code], index) => [
    `recipe-${index}.${ending}`,
    code,
  ]),
);

const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: '.', outDir: 'emitted' };
const react = { jsx: 'react-jsx', lib: ['ES2022', 'DOM'] };

describe.each(versions)('TypeScript %s', (version) => {
  test('generic code has declarations that need only the public names', () => {
    expect(project.compile(files, version, emit).diagnostics).toEqual([]);
    for (const name of ['generic', 'dot', 'real']) {
      const emitted = readFileSync(join(project.directory, `emitted/${name}.test-d.d.ts`), 'utf8');
      expect(emitted).toContain('PathValue<');
      expect(emitted).not.toMatch(/typath\/(src|types)\/|infer /);
    }
  });

  test.each([true, false])('the recipes of docs/dot.md compile, the one in JSX too, with strict %s', (strict) => {
    expect(Object.keys(recipes)).toContainEqual(expect.stringMatching(/\.tsx$/));
    expect(Object.values(recipes).join('')).not.toMatch(/ as (any|never|unknown)\b/);
    expect(project.compile(recipes, version, { ...emit, ...react, strict }).diagnostics).toEqual([]);
  });
});
