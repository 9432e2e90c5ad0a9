import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../entries';
import { run } from '../package/run';

export const BUNDLERS = ['vite', 'rollup', 'webpack', 'esbuild'] as const;
export type Bundler = (typeof BUNDLERS)[number];

/** Copies the example into `scratch`, installs the tarballs of typath and the plugin there, and returns its folder. */
export function installApp(scratch: string): string {
  const app = join(scratch, 'app');
  cpSync(`${ROOT}packages/unplugin/example`, app, { recursive: true });
  for (const folder of [ROOT, `${ROOT}packages/unplugin`]) {
    run(folder, 'npm', ['pack', '--ignore-scripts', '--pack-destination', scratch]);
  }
  const tarballs = readdirSync(scratch).filter((name) => name.endsWith('.tgz'));
  run(app, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...tarballs.map((name) => `../${name}`)]);
  return app;
}

/** Runs `action` while `file` is changed by `edit`. */
export async function withEdit(file: string, edit: (text: string) => string, action: () => unknown): Promise<void> {
  const text = readFileSync(file, 'utf8');
  writeFileSync(file, edit(text));
  try {
    await action();
  } finally {
    writeFileSync(file, text);
  }
}
