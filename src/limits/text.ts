import { PathLimitError } from '../errors';

const MAX_LENGTH = 65_536;
const MAX_SEGMENTS = 1024;
export const MAX_NESTING = 128;

/** Throws if the text of a query or pattern is too long to parse. */
export function checkLength(text: string): void {
  if (text.length > MAX_LENGTH) throw new PathLimitError(`a query or pattern is limited to ${MAX_LENGTH} characters`);
}

/** Throws if a chain of `count` segments is too long: each takes stack when the query runs. */
export function checkSegments(count: number): void {
  if (count > MAX_SEGMENTS) throw new PathLimitError(`a query is limited to ${MAX_SEGMENTS} segments`);
}

/** Throws if filters, calls and parentheses are nested too deep to parse and run by recursion. */
export function checkNesting(level: number): void {
  if (level > MAX_NESTING)
    throw new PathLimitError(`a query or pattern is limited to ${MAX_NESTING} levels of nesting`);
}
