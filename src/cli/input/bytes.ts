import { createReadStream, fstatSync, statSync } from 'node:fs';
import { CommandError, systemReason } from '../messages';

/** The file name that stands for standard input. */
export const STANDARD_INPUT = '-';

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

/** The bytes of `file`, read no faster than they are taken. */
export async function* readBytes(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === STANDARD_INPUT ? process.stdin : createReadStream(file);
  } catch (error) {
    throw unreadable(file, error);
  }
}
