import type { Request } from './arguments';
import { hasLines } from './formats';

/** The text around and between the results. */
export interface Layout {
  readonly open: string;
  readonly between: string;
  /** What follows each result at once, so that the reader of a pipe need not wait for the next. */
  readonly after: string;
  readonly close: string;
  readonly empty: string;
  readonly margin: number | undefined;
}

/** Whether the results go in an array; `undefined` where that depends on whether the one file has several documents. */
export function needsArray(request: Request, givesOne: boolean): boolean | undefined {
  const { files, first, raw, count, slurp } = request;
  if (first || raw || count) return false;
  if (!givesOne) return true;
  if (slurp) return false;
  return files.length > 1 || hasLines(files[0], request) ? true : undefined;
}

export function layoutOf(inArray: boolean, pretty: boolean): Layout {
  if (!inArray) return { open: '', between: '', after: '\n', close: '', empty: '', margin: pretty ? 0 : undefined };
  return pretty
    ? { open: '[\n  ', between: ',\n  ', after: '', close: '\n]\n', empty: '[]\n', margin: 1 }
    : { open: '[', between: ',', after: '', close: ']\n', empty: '[]\n', margin: undefined };
}
