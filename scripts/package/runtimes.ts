import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run';

/** A program that runs JavaScript files. */
export interface Runtime {
  readonly name: string;
  /** Runs `file` of `project`, and returns its output. */
  run(project: string, file: string, args?: readonly string[], input?: string): string;
}

const VERSIONS = { bun: '1.5.0', deno: '2.9.6' };

function runtimeOf(name: string, command: string, flags: readonly string[]): Runtime {
  return { name, run: (project, file, args = [], input) => run(project, command, [...flags, file, ...args], input) };
}

export const NODE = runtimeOf('Node', process.execPath, []);

/** Installs Bun and Deno from npm into `folder`. They are too large to be development dependencies. */
export function installRuntimes(folder: string): Runtime[] {
  mkdirSync(folder);
  // Each package's install script puts its executable in place.
  const manifest = { private: true, dependencies: VERSIONS, allowScripts: { bun: true, deno: true } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline']);
  const executable = (name: string): string => join(folder, 'node_modules/.bin', name);
  // Neither may fetch a package that is missing. Deno needs leave to read a CommonJS module, and the command its input.
  return [
    runtimeOf(`Bun ${VERSIONS.bun}`, executable('bun'), ['--no-install']),
    runtimeOf(`Deno ${VERSIONS.deno}`, executable('deno'), ['run', '--cached-only', '--allow-read', '--allow-env']),
  ];
}
