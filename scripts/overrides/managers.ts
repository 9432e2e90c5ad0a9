import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../package/run';

/** A package manager. None runs the install scripts of what it installs. */
export interface Manager {
  readonly name: string;
  /** The heading under which the manual has its lines. */
  readonly heading: string;
  install(folder: string): void;
  /** Runs Node where it finds the installed packages, and returns the output. */
  node(folder: string, args: readonly string[]): string;
}

const NPM_INSTALL = ['install', '--no-audit', '--no-fund', '--ignore-scripts', '--prefer-offline'];

function node(folder: string, args: readonly string[]): string {
  return run(folder, process.execPath, args);
}

export const NPM: Manager = { name: 'npm', heading: 'npm', install: (folder) => run(folder, 'npm', NPM_INSTALL), node };

/** Installs pnpm and both kinds of Yarn into `home`. They use the registry that npm does. */
export function installManagers(home: string): Manager[] {
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{ "private": true }');
  run(home, 'npm', [...NPM_INSTALL, 'pnpm@10', 'yarn@1', '@yarnpkg/cli-dist@4']);
  const registry = run(home, 'npm', ['config', 'get', 'registry']).trim();
  const [pnpm, classic, berry] = ['pnpm/bin/pnpm.cjs', 'yarn/bin/yarn.js', '@yarnpkg/cli-dist/bin/yarn.js'].map(
    (script) => join(home, 'node_modules', script),
  );
  return [
    {
      name: 'pnpm 10',
      heading: 'pnpm',
      install: (folder) => node(folder, [pnpm, 'install', '--ignore-scripts', '--no-frozen-lockfile']),
      node,
    },
    {
      name: 'Yarn 1',
      heading: 'Yarn',
      install(folder) {
        // Its cache knows a tarball by name and version, and would hand back an earlier build.
        const cache = ['--cache-folder', join(home, 'cache')];
        node(folder, [classic, 'install', '--ignore-scripts', '--registry', registry, ...cache]);
      },
      node,
    },
    {
      name: 'Yarn 4',
      heading: 'Yarn',
      install(folder) {
        const settings = { npmRegistryServer: registry, enableScripts: false, enableTelemetry: false };
        writeFileSync(join(folder, '.yarnrc.yml'), JSON.stringify(settings));
        appendFileSync(join(folder, 'yarn.lock'), '');
        node(folder, [berry, 'install', '--no-immutable']);
      },
      node: (folder, args) => node(folder, [berry, 'node', ...args]),
    },
  ];
}
