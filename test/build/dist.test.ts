import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { ENTRIES, ROOT } from '../../scripts/entries';

const require = createRequire(import.meta.url);

/** The code of a built file and of all that it loads, which must be files of the build. */
function loadedCode(entryFile: string): string {
  const files = new Set([join(ROOT, 'dist', entryFile)]);
  let all = '';
  for (const file of files) {
    const code = readFileSync(file, 'utf8');
    all += code;
    for (const { fileName } of ts.preProcessFile(code, true, true).importedFiles) {
      expect(fileName).toMatch(/^\./);
      files.add(join(dirname(file), fileName));
    }
  }
  return all;
}

describe.each(['mjs', 'cjs'])('the .%s build', (ending) => {
  const entriesWith = (pattern: RegExp): string[] =>
    ENTRIES.filter(({ stem }) => pattern.test(loadedCode(`${stem}.${ending}`))).map(({ specifier }) => specifier);

  test('only typath/jit generates code', () => {
    expect(entriesWith(/\bFunction\(|[^.\w]eval\(["'`]|\(0, eval\)/)).toEqual(['typath/jit']);
  });

  test('typath/tiny loads neither the query parser nor the engine', () => {
    for (const pattern of [/function parseQuery\b/, /function createRun\b/]) {
      expect(entriesWith(pattern)).toContain('typath');
      expect(entriesWith(pattern)).not.toContain('typath/tiny');
    }
  });

  test('an error class is the same from every entry', async () => {
    const load = (stem: string) =>
      (ending === 'cjs' ? require : (file: string) => import(file))(`${ROOT}dist/${stem}.${ending}`);
    const [main, tiny, jit] = await Promise.all(['index', 'tiny/index', 'jit/index'].map(load));
    expect(tiny.PathError).toBe(main.PathError);
    expect(() => jit.compile('$[')).toThrow(tiny.PathSyntaxError);
  });
});

test.each(ENTRIES.filter(({ requiresDefault }) => requiresDefault))(
  'require of $specifier gives the default export, which carries the others',
  async ({ specifier, stem }) => {
    const required = require(specifier);
    const imported = await import(`${ROOT}dist/${stem}.mjs`);
    expect(required.default).toBe(required);
    expect([typeof required, Object.keys(required)]).toEqual([typeof imported.default, Object.keys(imported.default)]);
    for (const name of Object.keys(imported)) expect(typeof required[name]).toBe(typeof imported[name]);
  },
);

test('the inlined parser ships with its licence', () => {
  const notices = readFileSync(`${ROOT}dist/THIRD-PARTY-NOTICES.txt`, 'utf8');
  expect(notices).toContain(readFileSync(`${ROOT}node_modules/jsep/LICENSE`, 'utf8').trim());
});

test('the lock file names no registry', () => {
  expect(readFileSync(`${ROOT}package-lock.json`, 'utf8')).not.toContain('"resolved"');
});
