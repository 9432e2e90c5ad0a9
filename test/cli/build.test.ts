import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, ENV, folderWith } from './command';

const DIST = dirname(COMMAND);
const PACKAGES = join(DIST, '../node_modules');

test('JSON is read without the chunks of the other formats', () => {
  const alone = join(folderWith({}), 'cli.mjs');
  copyFileSync(COMMAND, alone);
  const run = (...args: string[]) => spawnSync(process.execPath, [alone, ...args], { input: '[1]', env: ENV }).status;
  expect([run('--spec', '"$[0]"'), run('--from', 'yaml'), run('--from', 'jsonc')]).toEqual([0, 2, 2]);
});

test('the command imports no package, and those that it inlines ship with their licences', () => {
  for (const file of [COMMAND, ...readdirSync(join(DIST, 'cli')).map((name) => join(DIST, 'cli', name))]) {
    expect(readFileSync(file, 'utf8')).not.toMatch(/^import .*'(?!node:|\.)[^']*';$/m);
  }
  const notices = readFileSync(join(DIST, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const licence of ['yaml/LICENSE', 'jsonc-parser/LICENSE.md']) {
    expect(notices).toContain(readFileSync(join(PACKAGES, licence), 'utf8').trim());
  }
});
