import ts from 'typescript';
import type { Problem } from '../model';
import { type Source, unescape } from './source';

/** typath refuses a path with a type that prints as `Invalid<"the reason">`. */
const REFUSAL = /Invalid<"((?:[^"\\]|\\.)*)">/;

/** An unfinished path is refused by the union of the longer paths that it could become. */
const UNFINISHED = /ype '"(.*?)\.?"' is not assignable to (?:parameter of )?type '("\1[^"].*")'/;
const STRING = /"((?:[^"\\]|\\.)*)"/g;
const MOST_CONTINUATIONS = 2;

/** The first quoted word of a reason is the one that is wrong. */
const CULPRIT = /(?:no member|never equal) '([^']+)'/;

function reasonOf(message: string): string {
  const refusal = REFUSAL.exec(message);
  if (refusal) return unescape(refusal[1]);
  const longer = [...(UNFINISHED.exec(message)?.[2] ?? '').matchAll(STRING)].map(([, path]) => unescape(path));
  if (!longer.length) return message;
  const more = longer.length > MOST_CONTINUATIONS ? ', …' : '';
  return `unfinished path; it could be ${longer.slice(0, MOST_CONTINUATIONS).join(', ')}${more}`;
}

/** A compiler's error in the user's text. It underlines a whole string, so this finds the wrong word where it can. */
export function problemOf({ start = 0, length = 0, messageText }: ts.Diagnostic, source: Source): Problem {
  const message = reasonOf(ts.flattenDiagnosticMessageText(messageText, '\n'));
  const culprit = CULPRIT.exec(message)?.[1];
  const words = [...source.code.slice(start, start + length).matchAll(/[\p{L}\p{N}_]+/gu)];
  const found = words.filter(([word]) => word === culprit);
  const [from, size] = found.length === 1 ? [start + found[0].index, found[0][0].length] : [start, length];
  return { start: source.toText(from), end: source.toText(from + size), message, severity: 'error' };
}

/** A refused member of an object is reported on its name; the fault is in its string. */
export function onItsString(diagnostic: ts.Diagnostic): ts.Diagnostic {
  const visit = (node: ts.Node): ts.Node | undefined => {
    if (ts.isPropertyAssignment(node) && node.name.getStart() === diagnostic.start) return node.initializer;
    return node.forEachChild(visit);
  };
  const value = diagnostic.file && visit(diagnostic.file);
  if (!value || !ts.isStringLiteralLike(value)) return diagnostic;
  return { ...diagnostic, start: value.getStart(), length: value.getWidth() };
}
