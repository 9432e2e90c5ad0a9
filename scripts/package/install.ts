import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../entries';
import { run } from './run';

const NOT_SOURCE = ['.git', '.cache', 'dist', 'node_modules'];

/** A copy of the working tree with no build in it, as a clone would be, but with any changes not yet committed. */
function copySource(folder: string): string {
  cpSync(ROOT, folder, { recursive: true, filter: (path) => path === ROOT || !NOT_SOURCE.includes(basename(path)) });
  return folder;
}

/** Runs `npm pack` on a copy of the source, and returns the path of the tarball. */
export function pack(scratch: string): string {
  const folder = copySource(join(scratch, 'packed'));
  symlinkSync(`${ROOT}node_modules`, join(folder, 'node_modules'), 'junction');
  run(folder, 'npm', ['pack', '--pack-destination', scratch]);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz'))!,
  );
}

/** Commits a copy of the source to a new repository, and returns its URL. */
export function publishToGit(scratch: string): string {
  const folder = copySource(join(scratch, 'repository'));
  const settings = ['user.name=typath', 'user.email=typath@example.invalid', 'commit.gpgsign=false'];
  run(folder, 'git', ['init', '--quiet']);
  run(folder, 'git', ['add', '--all']);
  run(folder, 'git', [...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message', 'Source']);
  return `git+${pathToFileURL(folder)}`;
}

/** Makes an empty project in `folder` and installs `source` there, which must bring nothing with it. */
export function install(folder: string, source: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source]);
  const installed = readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.');
  assert.deepEqual(installed, ['typath']);
}
