import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMAND, ENV, folderWith } from './command';

const page = readFileSync(new URL('../../docs/command.md', import.meta.url), 'utf8');
const files = [...page.matchAll(/`(\w+\.\w+)`:\n\n```\w+\n([^]*?)```/g)].map(([, name, text]) => [name, text]);
const examples = [...page.matchAll(/^\$ (typath .*)\n((?:[^$`].*\n)*)/gm)].map(([, line, output]) => [line, output]);

test('the page has examples', () => expect(examples).not.toEqual([]));

test.skipIf(process.platform === 'win32').each(examples)('%s', (line, output) => {
  const script = `typath() { "$NODE" "$COMMAND" "$@"; }; ${line}`;
  const env = { ...ENV, NODE: process.execPath, COMMAND };
  const cwd = folderWith(Object.fromEntries(files));
  expect(spawnSync('sh', ['-c', script], { cwd, env, encoding: 'utf8' })).toMatchObject({ stdout: output, stderr: '' });
});
