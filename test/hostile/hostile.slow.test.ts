import { execFile, execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const script = fileURLToPath(new URL('scenarios.js', import.meta.url));
const FLAGS = ['--max-old-space-size=512', '--disallow-code-generation-from-strings', '--expose-gc'];

it.each(JSON.parse(execFileSync(process.execPath, [script], { encoding: 'utf8' })))('survives %s', async (name) => {
  await expect(promisify(execFile)(process.execPath, [...FLAGS, script, name])).resolves.toMatchObject({ stderr: '' });
});
