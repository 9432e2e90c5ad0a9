import { type ErrorCode, parseDocument } from 'yaml';
import { type Batch, type Document, readDocument } from '../input/document';
import { extend, locateIn, type Passage, readLines } from '../input/passages';
import type { Listener, Parsed } from '../json/parse';
import { JsonFault } from '../json/scanner';
import { report } from '../messages';
import { valueOfYaml } from './yaml-values';

/** At the start of a line these are markers wherever they stand, even in a scalar (YAML 1.2.2, 9.1.2). */
const DOCUMENT_START = /^---(?:\s|$)/;
const DOCUMENT_END = /^\.\.\.(?:\s|$)/;
const NO_CONTENT = /^(?:%|(?:(?:---|\.\.\.)(?=\s|$))?\s*(?:#|$))/;

const OPTIONS = {
  schema: 'core',
  intAsBigInt: true,
  stringKeys: true,
  // These would give values that JSON does not have, such as a `Date` or a `Set`.
  resolveKnownTags: false,
  // The library compares each key with all before it.
  uniqueKeys: false,
  prettyErrors: false,
} as const;

/** The faults that the library words for a programmer, or without the way out. */
const REASONS: Partial<Record<ErrorCode, (message: string) => string>> = {
  NON_STRING_KEY: () => 'a key must be plain text; if this is a template, render it first',
  MULTIPLE_DOCS: () => 'a spec is one YAML document, and here starts another',
  RESOURCE_EXHAUSTION: () => 'the YAML is nested too deep to read',
  BAD_SCALAR_START: (message) => `${message}; put it in quotes`,
  BLOCK_AS_IMPLICIT_KEY: (message) => `${message}; check the indentation, and put text with ': ' in quotes`,
};

/** What a paste leaves, and the library reports as some other fault. */
const SLIPS: readonly (readonly [pattern: RegExp, reason: string])[] = [
  [/^```/m, 'a Markdown code fence is not YAML; remove it'],
  [/\u00a0(?<=(?:^ *-?|:)\u00a0)/m, 'this is a no-break space (U+00A0), where YAML needs a plain one'],
];

/** The value of one YAML 1.2 document. `onTag` hears of each tag of an application's own, which JSON cannot keep. */
export function parseYaml(text: string, listener?: Listener, onTag?: (tag: string, offset: number) => void): Parsed {
  // The library takes no lone CR for the end of a line.
  const { contents, errors, warnings } = parseDocument(text.replace(/\r(?!\n)/g, '\n'), OPTIONS);
  for (const { code, pos } of errors.length ? [] : warnings) {
    const tag = text.slice(...pos);
    if (code === 'TAG_RESOLVE_FAILED' && !tag.startsWith('!!')) onTag?.(tag, pos[0]);
  }
  if (!errors.length && !contents) throw new JsonFault('the input is empty', 0);
  if (!errors.length) return valueOfYaml(contents, text.length, listener);
  const [{ code, message, pos }] = errors;
  for (const [pattern, slip] of SLIPS) {
    const offset = text.search(pattern);
    if (offset >= 0) throw new JsonFault(slip, offset);
  }
  const reason = message.replace(/^[A-Z](?=[a-z ])/, (initial) => initial.toLowerCase());
  throw new JsonFault(REASONS[code]?.(reason) ?? `invalid YAML: ${reason}`, Math.min(pos[0], text.trimEnd().length));
}

/** Turns lines into documents, so that a stream of any length is read a document at a time. */
class Splitter {
  private first: Passage | undefined;
  private text = '';
  private hasBegun = false;
  private hasContent = false;
  private hasWarned = false;

  *take(lines: readonly Passage[]): Generator<Document> {
    for (const line of lines) {
      const isStart = DOCUMENT_START.test(line.text);
      // Directives and comments before a marker belong to the document that it starts.
      if (isStart && this.hasBegun) yield* this.end();
      this.first ??= line;
      this.text = extend(this.text, `${line.text}\n`);
      this.hasContent ||= !NO_CONTENT.test(line.text);
      this.hasBegun ||= isStart || this.hasContent;
      if (DOCUMENT_END.test(line.text)) yield* this.end();
    }
  }

  /** A document with nothing in it is passed over, as a blank line of JSON Lines is. */
  *end(): Generator<Document> {
    const { first, text, hasContent } = this;
    this.first = undefined;
    this.text = '';
    this.hasBegun = this.hasContent = false;
    if (!first || !hasContent) return;
    const passage = { ...first, text };
    yield readDocument(passage, () =>
      parseYaml(text, undefined, (tag, offset) => this.warnOfTag(passage, tag, offset)),
    );
  }

  private warnOfTag(passage: Passage, tag: string, offset: number): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    report(`warning: ${locateIn(passage, offset).place}: tags such as ${tag} are left out, and their values kept`);
  }
}

/** The documents of the YAML in `file`. */
export async function* readYaml(file: string): AsyncGenerator<Batch> {
  const splitter = new Splitter();
  for await (const lines of readLines(file, () => true)) yield splitter.take(lines);
  yield splitter.end();
}
