import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND, endOf, folderWith, start } from './command';

const LINE = `${JSON.stringify({ id: 1, text: 'x'.repeat(983) })}\n`;

function* lines(count: number, onLine?: () => void): Generator<string> {
  for (let index = 0; index < count; index++) {
    onLine?.();
    yield LINE;
  }
}

test('a match is printed as soon as its line arrives', async () => {
  const child = start(['--lines', '--raw', '$']);
  const end = endOf(child);
  for (const line of ['1\n', '2\n']) {
    child.stdin.write(line);
    expect(String(await once(child.stdout, 'data'))).toBe(line);
  }
  child.stdin.end();
  expect(await end).toEqual({ status: 0, stderr: '' });
});

test('--first ends while the input is still open', async () => {
  const child = start(['--lines', '--first', '$.id']);
  child.stdin.write(`{}\n${LINE}`);
  expect(await Promise.all([text(child.stdout), endOf(child)])).toEqual(['1\n', { status: 0, stderr: '' }]);
});

test.skipIf(process.platform === 'win32').each(['a named pipe', '/dev/stdin'])(
  '--first ends while %s is still open',
  async (kind) => {
    const pipe = join(folderWith({}), 'pipe');
    execFileSync('mkfifo', [pipe]);
    const writer = openSync(pipe, 'r+');
    onTestFinished(() => closeSync(writer));
    const child = start(['--lines', '--first', '$.id', kind === '/dev/stdin' ? kind : pipe]);
    writeSync(writer, LINE);
    child.stdin.write(LINE);
    expect(await Promise.all([text(child.stdout), endOf(child)])).toEqual(['1\n', { status: 0, stderr: '' }]);
  },
);

test.each([
  [['--where', '@.id == 2'], '{"id":1}\n{\n  "id": 2\n}\n'],
  [['--from', 'yaml'], 'id: 2\n---\n'],
])('%j prints a document while the input is still open', async (args, input) => {
  const child = start(['--raw', ...args]);
  child.stdin.write(input);
  expect(String(await once(child.stdout, 'data'))).toBe('{"id":2}\n');
});

test('a line that was cut short is reported while the input is still open', async () => {
  const child = start(['--count']);
  child.stdin.write(`{"a":[\n${LINE}${LINE}`);
  expect(await endOf(child)).toEqual({
    status: 2,
    stderr: expect.stringContaining('<stdin>:1:7: the JSON ends early'),
  });
});

test('a closed pipe ends it quietly, though the input never ends', async () => {
  const child = start(['--lines', '$']);
  const end = endOf(child);
  Readable.from(lines(Infinity)).pipe(child.stdin);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await end).toEqual({ status: 0, stderr: '' });
});

test('100 MB of JSON Lines pass through a 32 MB heap, read no faster than the output is taken', async () => {
  const count = 100_000;
  const child = start(['--lines', '--raw', '$'], ['--max-old-space-size=32']);
  const end = endOf(child);
  let sent = 0;
  let received = 0;
  let lead = 0;
  Readable.from(lines(count, () => (sent += LINE.length))).pipe(child.stdin);
  for await (const chunk of child.stdout) {
    // A slow start lets a command that ignores back-pressure run ahead.
    if (!received) await new Promise((resolve) => setTimeout(resolve, 1500));
    lead = Math.max(lead, sent - received);
    received += chunk.length;
  }
  expect(await end).toEqual({ status: 0, stderr: '' });
  expect(received).toBe(count * LINE.length);
  expect(lead).toBeLessThan(5e6);
});

test.runIf(existsSync('/dev/full'))('a full disk is an error', () => {
  const full = openSync('/dev/full', 'w');
  const { status, stderr } = spawnSync(process.execPath, [COMMAND, '$'], { input: '1', stdio: ['pipe', full, 'pipe'] });
  closeSync(full);
  expect([status, String(stderr)]).toEqual([2, 'typath: cannot write the output: no space left on device\n']);
});
