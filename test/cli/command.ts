import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const COMMAND = fileURLToPath(new URL('../../dist/cli.mjs', import.meta.url));
if (!existsSync(COMMAND)) throw new Error('these tests run the built command: run `npm run build` first');

const NODE_FLAGS = ['--disallow-code-generation-from-strings', '--max-old-space-size=512'];

/** The environment without the variables that turn colour on or off. */
export const ENV = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined };

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export type Files = Record<string, string | Buffer>;

/** A new folder that holds `files` until the test ends. */
export function folderWith(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), 'typath-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Runs the command to its end among `files`, of which `-` is its standard input. */
export function typath(args: string[], { '-': input = '', ...files }: Files = {}, env = {}): Outcome {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...NODE_FLAGS, COMMAND, ...args], {
    cwd: folderWith(files),
    env: { ...ENV, ...env },
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr };
}

/** Starts the command with open pipes. */
export function start(args: string[], nodeFlags = NODE_FLAGS): ChildProcessWithoutNullStreams {
  const child = spawn(process.execPath, [...nodeFlags, COMMAND, ...args], { env: ENV });
  // The command may stop reading before a test stops writing.
  child.stdin.on('error', () => {});
  onTestFinished(() => void child.kill());
  return child;
}

/** How a started command ends. Call it before the command can end. */
export async function endOf(child: ChildProcessWithoutNullStreams): Promise<Omit<Outcome, 'stdout'>> {
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  return { status, stderr };
}

/** The outcome of a run that matches and prints `stdout`. */
export const printed = (stdout: string): Outcome => ({ status: 0, stdout, stderr: '' });

/** The outcome of a run that fails with `message` before it prints anything. */
export const failed = (message: string): Outcome => ({ status: 2, stdout: '', stderr: `typath: ${message}\n` });

export const utf16le = (text: string): Buffer => Buffer.from(text, 'utf16le');
const utf16be = (text: string): Buffer => utf16le(text).swap16();

/** The ways in which people save a text. */
export const SAVINGS: [string, (text: string) => string | Buffer][] = [
  ['UTF-8', (text) => text],
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16LE', (text) => utf16le(`\ufeff${text}`)],
  ['UTF-16BE', (text) => utf16be(`\ufeff${text}`)],
  ['UTF-16LE without a mark', utf16le],
  ['UTF-16BE without a mark', utf16be],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['blank lines', (text) => `\n${text.replaceAll('\n', '\n \t\n\n')}`],
  ['no last line end', (text) => text.trimEnd()],
];
