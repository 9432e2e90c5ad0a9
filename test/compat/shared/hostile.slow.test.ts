import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { SCENARIOS } from './hostile.scenarios';

const FLAGS = ['--max-old-space-size=512', '--disallow-code-generation-from-strings', '--expose-gc'];

const [bundle] = buildSync({
  entryPoints: [fileURLToPath(new URL('hostile.scenarios.ts', import.meta.url))],
  tsconfig: fileURLToPath(new URL('../../../tsconfig.json', import.meta.url)),
  bundle: true,
  platform: 'node',
  globalName: 'bundled',
  format: 'iife',
  write: false,
}).outputFiles;

it.each(Object.keys(SCENARIOS))('survives %s', (name) => {
  const input = `${bundle.text}\nbundled.SCENARIOS[${JSON.stringify(name)}]();`;
  const { status, stderr } = spawnSync(process.execPath, FLAGS, { input, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
