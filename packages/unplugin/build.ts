// Builds unplugin-typath. The parser and the generator are bundled from typath's source.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';
import { manifest } from '../../scripts/entries';
import own from './package.json';

if (own.version !== manifest.version) {
  throw new Error(`${own.name} is at ${own.version}, but must have the version of typath, ${manifest.version}`);
}

const FOLDER = fileURLToPath(new URL('.', import.meta.url));
const BUNDLERS = ['vite', 'rollup', 'webpack', 'esbuild'];

rmSync(`${FOLDER}dist`, { recursive: true, force: true });

await build({
  absWorkingDir: FOLDER,
  entryPoints: BUNDLERS.map((bundler) => `src/${bundler}.ts`),
  outdir: 'dist',
  outExtension: { '.js': '.mjs' },
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
});

// These files spell out their types, so each can be declared alone, without a check of the bundlers' types.
for (const name of [...BUNDLERS, 'options']) {
  const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(`${FOLDER}src/${name}.ts`, 'utf8'), {});
  if (diagnostics?.length) throw new Error(`src/${name}.ts: ${diagnostics[0].messageText}`);
  writeFileSync(`${FOLDER}dist/${name}.d.mts`, outputText.replace("'./options'", "'./options.mjs'"));
}
