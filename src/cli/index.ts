#!/usr/bin/env node
import { version } from '../../package.json';
import { readArguments } from './arguments';
import { paletteFor } from './colour';
import { HELP } from './help';
import { report } from './messages';
import { ClosedPipe, Output } from './output';
import { search } from './search';

const MATCHED = 0;
const UNMATCHED = 1;
const FAILED = 2;

async function run(args: string[]): Promise<number> {
  const output = new Output(process.stdout);
  try {
    const request = readArguments(args, process.stdout.isTTY);
    if (typeof request !== 'string') {
      const palette = paletteFor(process.stdout.isTTY, process.env);
      return (await search(request, output, palette)) ? MATCHED : UNMATCHED;
    }
    output.add(`${request === 'help' ? HELP : version}\n`);
    await output.flush();
    return MATCHED;
  } catch (error) {
    if (error instanceof ClosedPipe) return MATCHED;
    report(error instanceof Error ? error.message : String(error));
    return FAILED;
  }
}

// Where standard error is closed there is nobody to tell, and the exit status still stands.
process.stderr.on('error', () => {});
void run(process.argv.slice(2)).then((status) => (process.exitCode = status));
