import ts from 'typescript';
import type { Completion, Input } from '../model';
import { MAIN, type Project } from './project';
import { escape, sourceOf, unescape } from './source';

const WORD_BEFORE = /[\p{L}\p{N}_]*$/u;
const WORD_AFTER = /^[\p{L}\p{N}_]*/u;

/** The compiler sorts keywords and globals from here on. The playground runs none of them. */
const GLOBALS_RANK = '15';

function entriesAt(project: Project, position: number): readonly ts.CompletionEntry[] {
  return project.service.getCompletionsAtPosition(MAIN, position, {})?.entries ?? [];
}

/** In TypeScript, the list is the compiler's own, as any editor shows it. */
function completeCode(project: Project, declarations: string, text: string, cursor: number): Completion[] {
  const source = sourceOf({ mode: 'code', text });
  project.open(declarations, source.code);
  const word = { start: source.toCode(text.slice(0, cursor).search(WORD_BEFORE)), length: 0 };
  return entriesAt(project, source.toCode(cursor))
    .filter(({ sortText }) => sortText < GLOBALS_RANK)
    .map(({ name, replacementSpan: { start, length } = word }) => ({
      label: name,
      insert: name,
      start: source.toText(start),
      end: Math.max(source.toText(start + length), cursor),
    }));
}

/** The JSON string that the cursor is in: where its text starts, and where its closing quote is or should be. */
function stringAround(text: string, cursor: number): { start: number; end: number } | undefined {
  for (const { index, 1: content } of text.matchAll(/"((?:[^"\\\n]|\\.)*)"?/g)) {
    const [start, end] = [index + 1, index + 1 + content.length];
    if (start <= cursor && cursor <= end) return { start, end };
  }
  return undefined;
}

/** Offers only the part of `candidate` that differs from `typed`, which ends at the cursor and has `rest` after it. */
function offer(candidate: string, typed: string, rest: string, cursor: number): Completion {
  let kept = 0;
  const wordStart = typed.search(/\$?[\p{L}\p{N}_]*$/u);
  while (kept < wordStart && typed[kept] === candidate[kept]) kept++;
  const insert = candidate.slice(kept);
  const word = WORD_AFTER.exec(rest)![0];
  const closers = insert.includes('[') ? '' : /'?\]?$/.exec(insert)![0];
  const replaced = word + (rest.startsWith(closers, word.length) ? closers : '');
  const label = insert.slice(0, insert.length - closers.length) || insert;
  return { label, insert, start: cursor - typed.length + kept, end: cursor + replaced.length };
}

/** The ways to go on at `cursor`. A bare query and a spec's string are completed as if they ended there. */
export function complete(project: Project, declarations: string, { mode, text }: Input, cursor: number): Completion[] {
  if (mode === 'code') return completeCode(project, declarations, text, cursor);
  const string = mode === 'query' ? { start: 0, end: text.length } : stringAround(text, cursor);
  if (!string) return [];
  const after = mode === 'query' ? '' : `"${text.slice(string.end).replace(/^"/, '')}`;
  const source = sourceOf({ mode, text: text.slice(0, cursor) + after });
  project.open(declarations, source.code);
  const typed = text.slice(string.start, cursor);
  return entriesAt(project, source.toCode(cursor))
    .map(({ name, kind }) => (kind === ts.ScriptElementKind.string ? unescape(name) : name))
    .map((candidate) => (mode === 'spec' ? escape(candidate) : candidate))
    .filter((candidate) => candidate !== typed)
    .map((candidate) => offer(candidate, typed, text.slice(cursor, string.end), cursor));
}
