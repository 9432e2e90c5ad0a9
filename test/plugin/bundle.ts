import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type BuildOptions } from 'esbuild';
import typath from '../../packages/unplugin/src/esbuild';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The source files of the parsers and the closures. Patterns have the scanner too. */
const ENGINE = /^src\/(syntax\/(?!scanner)|query\/(plan|segments|selectors\/|filter\/))/;

/** Runs `action` in a new folder that holds `files`. */
export async function inFolder<Result>(files: Record<string, string>, action: (folder: string) => Promise<Result>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'typath-')));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Bundles `files`, of which the first is the entry, with the plugin and typath's source, and runs the bundle. */
export function bundle(files: string | Record<string, string>, options: BuildOptions = {}) {
  const texts = typeof files === 'string' ? { 'main.js': files } : files;
  return inFolder(texts, async (folder) => {
    const { outputFiles, metafile, warnings } = await build({
      entryPoints: [join(folder, Object.keys(texts)[0])],
      absWorkingDir: ROOT,
      tsconfig: `${ROOT}tsconfig.json`,
      format: 'cjs',
      logLevel: 'silent',
      plugins: [typath()],
      ...options,
      bundle: true,
      metafile: true,
      write: false,
    });
    const [{ inputs }] = Object.values(metafile.outputs);
    const module = { exports: {} };
    // eslint-disable-next-line no-new-func -- this is how a CommonJS module is run.
    new Function('module', `'use strict';${outputFiles[0].text.replace(/^#!.*/, '')}`)(module);
    return {
      // eslint-disable-next-line @typescript-eslint/no-explicit-any
      exports: module.exports as any,
      warnings,
      engineFiles: Object.keys(inputs).filter((file) => ENGINE.test(file) && inputs[file].bytesInOutput),
    };
  });
}

/** Each of `paths` as literal calls of each of `methods`, which pass on their other arguments. No engine may be left. */
export async function compileCalls(entry: string, methods: string[], paths: unknown[], more = ', more') {
  const callsOf = (path) =>
    methods.map((name) => `${name}: (data${more}) => ${name}(data, ${JSON.stringify(path)}${more})`);
  const { exports, warnings, engineFiles } = await bundle(`import { ${methods} } from '${entry}';
export const calls = [${paths.map((path) => `{ ${callsOf(path)} }`).join(',\n')}];`);
  if (warnings.length || engineFiles.length) throw new Error(`not compiled: ${warnings[0]?.text ?? engineFiles}`);
  return exports.calls;
}

/** What `action` returns or throws. A bundle has error classes of its own, so errors compare by their text. */
export function outcomeOf(action: () => unknown) {
  try {
    return { result: action() };
  } catch (error) {
    return { error: String(error) };
  }
}
