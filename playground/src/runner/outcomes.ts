import { compile, compileSpec, PathError, PathSyntaxError, type ResolveIssue, ResolveError } from 'typath';
import { functions } from 'typath/functions';
import { isQuery } from '../bare-text';
import type { Outcome, Problem, Row, Span, Statement } from '../model';
import { MOST_HIGHLIGHTS, MOST_ROWS } from '../sizes';
import { Calls } from './calls';
import { type Keys, locate, readJson } from './json-text';
import { matchesOf } from './matches';
import { preview } from './preview';

/** The data, as text and as a value. */
export interface Document {
  readonly text: string;
  readonly value: unknown;
}

/** The characters for all the values that are shown, and the fewest for one. */
const ROOM = 40_000;
const LEAST_ROOM = 400;

/** Such text is meant as a query. A spec's advice for it, on `$const` and `$map`, would mislead. */
const LACKS_ROOT = /^(@|[\p{L}_][\w-]*([.[]|$))/u;

const roomForEach = (count: number): number => Math.max(ROOM / count, LEAST_ROOM);

function failed(problems: readonly Problem[]): Outcome {
  return { summary: '', rows: [], highlights: [], problems };
}

function highlightsOf(document: Document, places: readonly Keys[]): Span[] {
  return locate(document.text, places.slice(0, MOST_HIGHLIGHTS)).filter((span) => span !== undefined);
}

/** The first line of a message. A syntax error goes on with a caret, for which the editor has an underline. */
function firstLine(message: string): string {
  return message.split('\n')[0];
}

function runQuery(document: Document, text: string): Outcome {
  const compiled = compile(text, { functions });
  const count = compiled.query(document.value).length;
  const found = compiled.nodes(document.value, { limit: MOST_HIGHLIGHTS });
  const spans = locate(
    document.text,
    found.map(({ keys }) => keys),
  );
  const shown = found.slice(0, MOST_ROWS);
  const matches = count === 1 ? '1 match' : `${count ? count.toLocaleString('en-US') : 'No'} matches`;
  return {
    summary: count > shown.length ? `${matches}; the first ${shown.length} are listed` : matches,
    rows: shown.map(({ path, value }, index) => ({
      label: path,
      value: preview(value, roomForEach(shown.length)),
      span: spans[index],
    })),
    highlights: spans.filter((span) => span !== undefined),
    problems: compiled.warnings.map(({ message, offset }) => ({
      start: offset,
      end: offset + 1,
      message,
      severity: 'warning',
    })),
  };
}

/** Resolves `spec`. `placeOf` says where in the editor an issue or a warning of it is. */
function runSpec(document: Document, spec: unknown, placeOf: (issue: ResolveIssue) => Span): Outcome {
  const problemOf = (issue: ResolveIssue, severity: Problem['severity']): Problem => ({
    ...placeOf(issue),
    message: firstLine(issue.message),
    severity,
  });
  try {
    const resolver = compileSpec(spec);
    return {
      summary: '',
      rows: [{ value: preview(resolver(document.value), ROOM) }],
      highlights: highlightsOf(document, matchesOf(document.value, spec)),
      problems: resolver.warnings.map((warning) => problemOf(warning, 'warning')),
    };
  } catch (error) {
    if (!(error instanceof ResolveError)) throw error;
    return failed(error.issues.slice(0, MOST_ROWS).map((issue) => problemOf(issue, 'error')));
  }
}

function runBareText(document: Document, text: string): Outcome {
  if (isQuery(text) || LACKS_ROOT.test(text)) return runQuery(document, text);
  return runSpec(document, text, ({ cause }) =>
    cause instanceof PathSyntaxError ? { start: cause.offset, end: cause.offset + 1 } : { start: 0, end: text.length },
  );
}

function runSpecText(document: Document, text: string): Outcome {
  const { value, fault } = readJson(text);
  if (fault) return failed([fault]);
  return runSpec(document, value, ({ keys }) => locate(text, [keys])[0] ?? { start: 0, end: 1 });
}

/** Runs a bare query or expression, or a spec. */
export function runText(document: Document, mode: 'query' | 'spec', text: string): Outcome {
  try {
    return mode === 'query' ? runBareText(document, text) : runSpecText(document, text);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return failed([{ start: 0, end: text.length, message: firstLine(error.message), severity: 'error' }]);
  }
}

/** Runs statements in turn, on a copy of the data, since they may write to it. One that throws does not stop the rest. */
export function runStatements(document: Document, statements: readonly Statement[]): Outcome {
  const calls = new Calls(JSON.parse(document.text));
  const rows = statements.slice(0, MOST_ROWS).map(({ label, name, term, type }): Row => {
    try {
      const value = calls.evaluate(term);
      if (name) calls.names.set(name, value);
      return { label, type, value: preview(value, roomForEach(statements.length)) };
    } catch (error) {
      const message = error instanceof PathError ? `${error.name}: ${error.message}` : (error as Error).message;
      return { label, value: [['error', message]] };
    }
  });
  return { summary: '', rows, highlights: highlightsOf(document, calls.places), problems: [] };
}
