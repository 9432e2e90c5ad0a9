import type { Writable } from 'node:stream';
import { CommandError, systemReason } from './messages';

/** The reader of the output has gone, as `head` does once it has enough. */
export class ClosedPipe extends Error {}

const BUFFER_LENGTH = 1 << 16;
/** A pipe gives the first, and a socket either. */
const CLOSED = ['EPIPE', 'ECONNRESET'];

/** Gathers text, and writes it no faster than the stream takes it. */
export class Output {
  private pending = '';

  constructor(private readonly stream: Writable) {
    // Each error also reaches the callback of its write; without a listener it would end the process.
    stream.on('error', () => {});
  }

  /** Adds `text`, and returns whether it is time to flush. */
  add(text: string): boolean {
    return (this.pending += text).length >= BUFFER_LENGTH;
  }

  /** Writes what has been added. */
  async flush(): Promise<void> {
    const text = this.pending;
    this.pending = '';
    if (!text) return;
    try {
      await new Promise<void>((resolve, reject) =>
        this.stream.write(text, (error) => (error ? reject(error) : resolve())),
      );
    } catch (error) {
      if (CLOSED.includes((error as NodeJS.ErrnoException).code ?? '')) throw new ClosedPipe();
      throw new CommandError(`cannot write the output: ${systemReason(error)}`);
    }
  }
}
