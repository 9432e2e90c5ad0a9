import { checkNesting } from '../limits/text';
import { type Scanner, skipBlanks, take } from '../syntax/scanner';

/** Something that another dialect allows and this one does not. */
export interface Habit {
  /** What holds here instead. It must be of use alone, where no rewrite can be offered. */
  readonly rule: string;
  readonly offset: number;
  /** Set where a rewrite speaks for itself, so that the rule of any other habit says more. */
  readonly isMinor?: boolean;
}

/** The state of reading a text leniently, as any of the dialects would. */
export interface Reader extends Scanner {
  readonly habits: Habit[];
  /** Whether a step such as `.0`, which has two readings, is taken as the name of a member. */
  readonly prefersNames: boolean;
  /** Whether the whole text is a test. */
  readonly isTest: boolean;
  /** The names that `$as` has given around the text. */
  readonly aliases: readonly string[];
  nesting: number;
  /** How many nested parts have been read. */
  parts: number;
}

/** What follows a pipe may be read twice, and so each level of nested pipes could double the work. */
const MAX_PARTS = 1000;

/** Thrown where the rest of a text has no rewrite. */
export class NoRewrite extends Error {}

/** Records a habit that is being rewritten. */
export function note(reader: Reader, rule: string, offset: number): void {
  reader.habits.push({ rule, offset });
}

/** Records a habit that mostly comes with a greater one. */
export function noteMinor(reader: Reader, rule: string, offset: number): void {
  reader.habits.push({ rule, offset, isMinor: true });
}

/** Ends the reading at a habit that cannot be rewritten, whose rule then stands before all others. */
export function advise(reader: Reader, rule: string, offset: number): never {
  reader.habits.splice(0, Infinity, { rule, offset });
  throw new NoRewrite(rule);
}

/** Ends the reading at text that no dialect has. */
export function giveUp(): never {
  throw new NoRewrite();
}

/** The offset of what comes next, after any blanks. */
export function nextOffset(reader: Reader): number {
  skipBlanks(reader);
  return reader.offset;
}

/** Moves past blanks and a match of the sticky `pattern`, and returns the match; without one it stays where it was. */
export function accept(reader: Reader, pattern: RegExp): string {
  const { offset } = reader;
  skipBlanks(reader);
  const found = take(reader, pattern);
  if (!found) reader.offset = offset;
  return found;
}

/** What `read` gives, one level further in. */
export function nested<Result>(reader: Reader, read: () => Result): Result {
  checkNesting(++reader.nesting);
  if (++reader.parts > MAX_PARTS) giveUp();
  const result = read();
  reader.nesting--;
  return result;
}

/** Reads items with commas between them, up to and past `closer`. */
export function readList<Item>(reader: Reader, closer: RegExp, readItem: () => Item): Item[] {
  const items: Item[] = [];
  while (!accept(reader, closer)) {
    if (items.length && !accept(reader, /[,;]/y)) giveUp();
    items.push(nested(reader, readItem));
  }
  return items;
}
