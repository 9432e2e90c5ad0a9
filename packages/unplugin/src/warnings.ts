import { readFileSync, statSync } from 'node:fs';
import { PathSyntaxError } from '../../../src/errors';
import { usageOf } from './module/calls';
import { unwrap } from './module/literals';
import { fileOf, parseModule } from './module/parse';
import { type Fault, readPath } from './paths';

/** A build warning. Its message has the place too, as not every bundler shows `loc`. */
export interface Warning {
  readonly message: string;
  readonly loc: { readonly file: string; readonly line: number; readonly column: number };
}

/** One character of a literal as it is spelled, or an escaped line break, which stands for none. */
const SPELLING = /\\(?:u\{(?<point>[\da-f]+)\}|u[\da-f]{4}|x[\da-f]{2}|(?<lineBreak>\r?\n)|[^])|\r\n|[^]/giy;
const LAST_OF_ONE_UNIT = 0xffff;

/** Where in `code` the fault is. An escape is longer in the source than in the path. */
function positionOf({ call, offset }: Fault, code: string): number {
  const literal = unwrap(call.arguments[1]);
  if (literal.type === 'ArrayExpression') return (literal.elements[offset] ?? literal).start;
  SPELLING.lastIndex = literal.start + 1;
  for (let units = 0; units < offset;) {
    const { point, lineBreak } = SPELLING.exec(code)!.groups!;
    if (!lineBreak) units += point && parseInt(point, 16) > LAST_OF_ONE_UNIT ? 2 : 1;
  }
  return SPELLING.lastIndex;
}

function warningAt(file: string, code: string, position: number, reason: string): Warning {
  const before = code.slice(0, position).split('\n');
  const line = before.length;
  const column = before[line - 1].length;
  const [text] = code.slice(position - column).split(/\r?\n/, 1);
  const { message } = new PathSyntaxError(`${file}:${line}:${column + 1}: ${reason}`, text, column);
  return { message, loc: { file, line, column } };
}

function faultsIn(code: string, file: string): Fault[] {
  const module = parseModule(code, file);
  const calls = (module && usageOf(module)?.calls) ?? [];
  return calls.map(readPath).filter((outcome) => outcome?.kind === 'fault');
}

/** The warnings for the `faults` of `code`. They point into the file as it was written, before other plugins changed it. */
export function warningsOf(faults: readonly Fault[], code: string, id: string): Warning[] {
  if (!faults.length) return [];
  const file = fileOf(id);
  const isOnDisk = !file.includes('\0') && statSync(file, { throwIfNoEntry: false })?.isFile();
  const written = isOnDisk ? readFileSync(file, 'utf8') : code;
  const originals = written === code ? [...faults] : faultsIn(written, file);
  return faults.map((fault) => {
    const { call, offset, reason } = fault;
    const index = originals.findIndex((other) => other.reason === reason && `${other.call.path}` === `${call.path}`);
    if (index >= 0) return warningAt(file, written, positionOf(originals.splice(index, 1)[0], written), reason);
    // A component is no script, so its text is searched for the path between quotes.
    const start = [...'\'"`'].map((quote) => written.indexOf(quote + call.path + quote)).find((found) => found >= 0);
    if (start !== undefined) return warningAt(file, written, start + 1 + offset, reason);
    return warningAt(file, code, positionOf(fault, code), reason);
  });
}
