import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { CommandError, systemReason } from '../messages';

/** The file name that stands for standard input. */
export const STANDARD_INPUT = '-';

/** The system's names for standard input, which cannot be opened where it is a socket. */
const STANDARD_INPUT_DEVICES = ['/dev/stdin', '/dev/fd/0'];
const CHUNK_BYTES = 1 << 16;

/** What messages call `file`. */
export function nameOf(file: string): string {
  return file === STANDARD_INPUT ? '<stdin>' : file;
}

function unreadable(file: string, error: unknown): CommandError {
  const hint = /^\$([.[]|$)/.test(file) ? '; give one query, before the files, and none with --spec' : '';
  return new CommandError(`${nameOf(file)}: ${systemReason(error)}${hint}`);
}

/** Throws unless `file` is there to be read. It is not opened, since opening a named pipe would disturb its writer. */
export function checkFile(file: string): void {
  try {
    if ((file === STANDARD_INPUT ? fstatSync(0) : statSync(file)).isDirectory()) throw new Error('this is a directory');
  } catch (error) {
    throw unreadable(file, error);
  }
}

/** Whether `name` is that of something to read. */
export function isFile(name: string): boolean {
  try {
    return name === STANDARD_INPUT || !statSync(name).isDirectory();
  } catch {
    return false;
  }
}

/** A stream would read ahead, and a read that waits on a named pipe keeps the process from ending. */
function* readOnDemand(file: string): Generator<Buffer> {
  const descriptor = openSync(file, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (!length) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** The bytes of `file`, read no faster than they are taken. */
export async function* readBytes(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === STANDARD_INPUT || STANDARD_INPUT_DEVICES.includes(file) ? process.stdin : readOnDemand(file);
  } catch (error) {
    throw unreadable(file, error);
  }
}
