import { appendFileSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../entries';
import { NOTICES_FILE } from './notices';

const LIBRARY = `${ROOT}dist`;
const ENDINGS = ['mjs', 'cjs', 'd.mts', 'd.cts'];

/** The files that `file` imports or requires. All paths are from the library's `dist`. */
function importsOf(file: string): string[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(`${LIBRARY}/${file}`, 'utf8'), true, true);
  return importedFiles.map(({ fileName }) => {
    if (!fileName.startsWith('.')) throw new Error(`${file} needs ${fileName}, but a replacement has no dependencies`);
    const imported = posix.join(posix.dirname(file), fileName);
    // A declaration file names the code, and means the declarations beside it.
    return /\.d\.[cm]ts$/.test(file) ? imported.replace(/\.([cm]?)js$/, '.d.$1ts') : imported;
  });
}

/**
 * Fills `packages/<name>/dist` with the library's build of that replacement and all that it imports, so that the package
 * and `typath/compat/<name>` are the same code. `globalTypes` is the global that the original's types declare.
 */
export function buildReplacement(name: string, { globalTypes }: { globalTypes?: string } = {}): void {
  const folder = `${ROOT}packages/${name}/dist`;
  const stem = `compat/${name}/index`;
  const files = new Set(ENDINGS.map((ending) => `${stem}.${ending}`));
  for (const file of files) for (const imported of importsOf(file)) files.add(imported);

  rmSync(folder, { recursive: true, force: true });
  for (const file of [...files, NOTICES_FILE]) cpSync(`${LIBRARY}/${file}`, `${folder}/${file}`);
  cpSync(`${ROOT}LICENSE`, `${folder}/LICENSE`);
  if (globalTypes) appendFileSync(`${folder}/${stem}.d.cts`, `export as namespace ${globalTypes};\n`);
}
