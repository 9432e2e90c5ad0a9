import ts from 'typescript';
import { startsQuery } from '../bare-text';
import type { Input } from '../model';

/** An input as a TypeScript module, and the way between offsets in the two. */
export interface Source {
  readonly code: string;
  toCode(offset: number): number;
  toText(offset: number): number;
}

/** The start of every module. `data` has the type of the user's JSON. */
const DATA_IMPORT = "import { data } from './data';\n";

const IMPORTS = `${DATA_IMPORT}import { query, resolve } from 'typath';
import { functions } from 'typath/functions';\n`;

/** `text` as it is written between double quotes. */
export function escape(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

/** The text that `written` stands for between double quotes, in which the compiler uses more escapes than JSON has. */
export function unescape(written: string): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, `"${written}"`);
  scanner.scan();
  return scanner.getTokenValue();
}

function verbatim(before: string, text: string, after: string): Source {
  return {
    code: before + text + after,
    toCode: (offset) => before.length + offset,
    toText: (offset) => Math.min(Math.max(offset - before.length, 0), text.length),
  };
}

function quoted(before: string, text: string, after: string): Source {
  const starts = [before.length + 1];
  const pieces = text.split('').map(escape);
  for (const piece of pieces) starts.push(starts.at(-1)! + piece.length);
  return {
    code: `${before}"${pieces.join('')}"${after}`,
    toCode: (offset) => starts[offset],
    toText: (offset) =>
      Math.max(
        starts.findLastIndex((start) => start <= offset),
        0,
      ),
  };
}

/** The module that a user of typath would write for `input`. */
export function sourceOf({ mode, text }: Input): Source {
  switch (mode) {
    case 'query':
      return startsQuery(text)
        ? quoted(`${IMPORTS}query(data, `, text, ', { functions });')
        : quoted(`${IMPORTS}resolve(data, `, text, ');');
    case 'spec':
      return verbatim(`${IMPORTS}resolve(data, `, text, '\n);');
    case 'code':
      return verbatim(DATA_IMPORT, text, '');
  }
}
