import type { PathValue, ValidPath } from '../../../types/tiny';
import { PathError } from '../../errors';
import { parsePath, toKeys } from '../../syntax/subset';
import { read } from '../../data/read';
import { write } from '../../write/in-place';

/** The package ignores blanks at the end of a path, although its grammar has none there. */
function trimEnd(path: unknown): unknown {
  return typeof path === 'string' ? path.trimEnd() : path;
}

// `P` lets every path through, and `ValidPath` adds the completions.

/**
 * The value at a path, or `undefined` where there is none or the path is not valid.
 * @example
 * getTinyJsonPath({ users: [{ name: 'Ida' }] }, '$.users[0].name'); // 'Ida'
 */
export function getTinyJsonPath<Data, P extends string>(data: Data, path: P | ValidPath<Data, P>): PathValue<Data, P>;
export function getTinyJsonPath(data: unknown, path: string): unknown {
  try {
    return read(data, parsePath(trimEnd(path)));
  } catch (error) {
    if (error instanceof PathError) return undefined;
    throw error;
  }
}

/**
 * Writes a value in place, creating the parents that are missing, and returns whether it could.
 * @example
 * setTinyJsonPath({}, '$.settings.theme', 'dark'); // true
 */
export function setTinyJsonPath<Data, P extends string>(
  data: Data,
  path: P | ValidPath<Data, P>,
  value: unknown,
): boolean;
export function setTinyJsonPath(data: unknown, path: string, value: unknown): boolean {
  try {
    write(data, toKeys(trimEnd(path)), value);
    return true;
  } catch (error) {
    if (error instanceof PathError) return false;
    throw error;
  }
}
