import { getSystemErrorMap } from 'node:util';

/** A failure whose message is ready for the user. */
export class CommandError extends Error {}

/** Writes `message` to standard error. */
export function report(message: string): void {
  process.stderr.write(`typath: ${message}\n`);
}

/** Why a call to the system failed, in words and without Node's codes. */
export function systemReason(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
