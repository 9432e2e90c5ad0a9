import { PathLimitError } from '../errors';

/** Throws if the text of a query or pattern is too long to parse. */
export function checkLength(text: string): void {
  if (text.length > 65_536) throw new PathLimitError('a query or pattern is limited to 65536 characters');
}

/** Throws if a chain of `count` segments is too long: each takes stack when the query runs. */
export function checkSegments(count: number): void {
  if (count > 1024) throw new PathLimitError('a query is limited to 1024 segments');
}

/** Throws if filters, calls and parentheses are nested too deep to parse and run by recursion. */
export function checkNesting(level: number): void {
  if (level > 128) throw new PathLimitError('a query or pattern is limited to 128 levels of nesting');
}
