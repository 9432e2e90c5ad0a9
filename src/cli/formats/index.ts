import { basename } from 'node:path';
import { type Batch, readDocument } from '../input/document';
import { readWhole } from '../input/passages';
import { parseJson } from '../json/parse';
import { adviseOnJson, adviseOnLines } from './advice';
import { readSequence } from './sequence';

/** The formats that `--from` names. */
export const FORMATS = ['json', 'jsonc', 'yaml'] as const;
export type Format = (typeof FORMATS)[number];

/** What the command line says of its files. */
export interface Reading {
  readonly from: Format | undefined;
  readonly lines: boolean;
  /** Whether JSON may hold several documents even without `--lines`. */
  readonly several: boolean;
}

/** The format that the name of `file` suggests. */
export function formatByName(file: string): Format {
  if (/\.ya?ml$/i.test(file)) return 'yaml';
  return /\.jsonc$|^[tj]sconfig.*\.json$/i.test(basename(file)) ? 'jsonc' : 'json';
}

/** Whether `file` is said to be a row of documents, however many it turns out to have. */
export function hasLines(file: string, { lines }: Reading): boolean {
  return lines || /\.(jsonl|ndjson)$/i.test(file);
}

/** The documents of `file`. The library for a format is loaded only when a file has that format. */
export async function* readFile(file: string, reading: Reading): AsyncGenerator<Batch> {
  const format = reading.from ?? formatByName(file);
  if (format === 'yaml') {
    yield* (await import('./yaml')).readYaml(file);
  } else if (format === 'jsonc' && (reading.from || !reading.lines)) {
    yield [readDocument(await readWhole(file), (await import('./jsonc')).parseJsonc)];
  } else if (reading.several || hasLines(file, reading)) {
    yield* readSequence(file, hasLines(file, reading) ? adviseOnLines : adviseOnJson);
  } else {
    yield [readDocument(await readWhole(file), parseJson, adviseOnJson)];
  }
}
