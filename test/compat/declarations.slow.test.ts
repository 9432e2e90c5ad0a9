// What compiles against the originals' declarations must compile against the built packages'.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll, describe, expect, it } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'typath-declarations-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const OPTIONS = { strict: true, module: 'NodeNext', target: 'ES2022', lib: ['ES2022'], types: [], noEmit: true };

/** A project of the given module type that has the folder `installed` as the package `name`, and one sample. */
function createProject(sample: string, name: string, installed: string, type: string) {
  const folder = mkdtempSync(join(scratch, 'project-'));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(root, installed), join(folder, 'node_modules', name), 'junction');
  for (const file of ['data.ts', `${sample}.ts`]) cpSync(`${root}test/compat/declarations/${file}`, join(folder, file));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions: OPTIONS }));
  return folder;
}

function errorsIn(folder: string, compiler: string) {
  const tsc = join(root, 'node_modules', compiler, 'bin/tsc');
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  return stdout + stderr + (status || '');
}

/** The names that the sample's first import offers. */
function exportedNames(folder: string, sample: string) {
  const file = join(folder, `${sample}.ts`);
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const { moduleSpecifier } = program.getSourceFile(file)!.statements.find(ts.isImportDeclaration)!;
  return checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)!).map(({ name }) => name);
}

describe.each([
  ['jsonpath', 'jsonpath', '@types/jsonpath', 9],
  ['jsonpath-plus-10', 'jsonpath-plus', 'jsonpath-plus-10', 9],
  ['jsonpath-plus-11', 'jsonpath-plus', 'jsonpath-plus', 25],
])('%s', (sample, name, original, count) => {
  const theirs = () => createProject(sample, name, `node_modules/${original}`, 'module');

  it('has a sample that the original takes', () => expect(errorsIn(theirs(), 'typescript-7')).toBe(''));

  describe.each(['module', 'commonjs'])('in a %s project', (type) => {
    const ours = () => createProject(sample, name, `packages/${name}`, type);

    it('exports every name of the original', () => {
      const names = exportedNames(theirs(), sample);
      expect(names).toHaveLength(count);
      expect(exportedNames(ours(), sample)).toEqual(expect.arrayContaining(names));
    });

    it.each(['typescript', 'typescript-6', 'typescript-7'])('compiles the sample with %s', (compiler) => {
      expect(errorsIn(ours(), compiler)).toBe('');
    });
  });
});
