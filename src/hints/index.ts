import { PathError, PathSyntaxError } from '../errors';
import { readPipeline } from './expression';
import { accept, giveUp, type Habit, nextOffset, NoRewrite, note, type Reader } from './reader';
import { unwrap } from './templates';
import { asTest, CURRENT, list, ROOT, type Term } from './terms';

// A text that failed to parse is read again, leniently, as jq, kubectl, Jayway, jsonpath-plus or JavaScript would
// read it. That notes each habit, and writes the text anew in this dialect.

/** Where a faulty text stands. */
export interface Setting {
  /** What a path without a root, such as `.a` or `a.b`, should start from. */
  readonly current: '$' | '@';
  /** Set where the text must be a test. */
  readonly isTest?: boolean;
  /** The names that `$as` has given around the text. */
  readonly aliases?: readonly string[];
  /** Throws a `PathError` unless `text` is valid there. It must allow `@`. */
  readonly parse: (text: string) => unknown;
}

interface Reading {
  readonly habits: readonly Habit[];
  readonly rewrite?: Term;
  /** Whether the first habit is the one that stood in the way of a rewrite. */
  readonly isAdvice?: boolean;
}

/** A longer text was not typed by hand, and its rewrite would help nobody. */
const MAX_HINTED_LENGTH = 2000;

function readWhole(reader: Reader, current: Term): Term {
  const parts = [readPipeline(reader, current)];
  while (accept(reader, /,/y)) {
    note(reader, 'only a spec gives several things at once', reader.offset - 1);
    parts.push(readPipeline(reader, current));
  }
  if (nextOffset(reader) < reader.text.length) giveUp();
  if (parts.length > 1) return list(parts);
  return reader.isTest ? asTest(parts[0]) : parts[0];
}

function check({ text, parts }: Term, setting: Setting): void {
  if (parts) for (const part of parts) check(part, setting);
  else setting.parse(text);
}

function read(text: string, setting: Setting, prefersNames: boolean): Reading {
  const habits: Habit[] = [];
  let wrapping: Habit[] | undefined;
  try {
    const unwrapped = unwrap(text, setting.current, prefersNames);
    wrapping = unwrapped && [{ rule: unwrapped.rule, offset: 0 }];
    const reader: Reader = {
      text: unwrapped?.text ?? text,
      offset: 0,
      habits,
      prefersNames,
      isTest: !!setting.isTest,
      aliases: setting.aliases ?? [],
      nesting: 0,
      parts: 0,
    };
    const rewrite = readWhole(reader, setting.current === '@' ? CURRENT : ROOT);
    check(rewrite, setting);
    return { habits: wrapping ?? habits, rewrite };
  } catch (error) {
    if (!(error instanceof NoRewrite || error instanceof PathError)) throw error;
    return { habits: wrapping ?? habits, isAdvice: error instanceof NoRewrite && !!error.message };
  }
}

function offer({ kind, parts, text }: Term, { isTest }: Setting): string {
  if (parts) return `write the spec ${text}`;
  // A query alone gives its value, and in parentheses whether there is one.
  return !isTest && kind === 'test' && /^[$@]/.test(text) ? `write (${text})` : `write ${text}`;
}

/** An error for the same text that says what to write, where `error` comes from a habit of another dialect; else `error`. */
export function withHint(error: PathSyntaxError, setting: Setting): PathSyntaxError {
  const { path: text } = error;
  if (text.length > MAX_HINTED_LENGTH) return error;
  const { habits, rewrite, isAdvice } = read(text, setting, false);
  if (!habits.length) return error;
  const inOrder = [...habits].sort((one, other) => one.offset - other.offset);
  // The rewrite shows the other habits well enough.
  const { rule, offset, isMinor } = inOrder.find(({ isMinor }) => !isMinor) ?? inOrder[0];
  // Without a rewrite to prove it, a habit that comes after the fault is not taken for its cause.
  const isCause = isAdvice || (isMinor ? offset === error.offset : inOrder[0].offset <= error.offset);
  if (!rewrite) return isCause ? new PathSyntaxError(rule, text, offset) : error;
  const byName = read(text, setting, true).rewrite;
  // A second spec would make the message too long to read.
  const hasOther = byName && !byName.parts && byName.text !== rewrite.text;
  const other = hasOther ? `, or ${byName.text} for a member of that name` : '';
  return new PathSyntaxError(`${rule}; ${offer(rewrite, setting)}${other}`, text, offset);
}
