// The replacements take no options for limits, and their results weigh far more than `maxResults` assumes. So each
// call has a budget of memory beside that of steps.
import { PathLimitError } from '../../errors';
import { MAX_WORDS } from '../../limits/dialect-costs';

/** The memory that one call is using, in words. */
export interface Memory {
  /** What is being worked on. Whoever drops it gives it back, by restoring this count. */
  held: number;
  /** What lasts to the end of the call. */
  kept: number;
}

const WORDS_PER_MEGABYTE = 125_000;

function outOfMemory({ held, kept }: Memory, words: number): never {
  const limit = `${MAX_WORDS / WORDS_PER_MEGABYTE} MB`;
  throw new PathLimitError(
    kept > held + words
      ? `the nodes or paths of the results take more than ${limit}; ask for values or narrow the query`
      : `the nodes, strings and arrays that an expression is building take more than ${limit}`,
  );
}

/** Throws unless `words` more would fit. */
export function checkRoom(memory: Memory, words: number): void {
  if (memory.held + memory.kept + words > MAX_WORDS) outOfMemory(memory, words);
}

/** Counts `words` of passing memory, and throws once there is too much. */
export function hold(memory: Memory, words: number): void {
  checkRoom(memory, words);
  memory.held += words;
}

/** Counts `words` of lasting memory, and throws once there is too much. */
export function keep(memory: Memory, words: number): void {
  memory.kept += words;
  checkRoom(memory, 0);
}
