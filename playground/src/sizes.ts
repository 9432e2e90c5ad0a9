// How much the playground takes and shows. docs/playground.md states these.

export const MEGABYTE = 1_000_000;

/** The most data, in bytes of a file or characters of text. */
export const MOST_DATA = 20 * MEGABYTE;

/** The most characters of data that a link carries. */
export const MOST_LINKED_DATA = 100_000;

export const MOST_ROWS = 200;
export const MOST_HIGHLIGHTS = 2000;

export function describeSize(bytes: number): string {
  if (bytes >= MEGABYTE) return `${Math.ceil(bytes / (MEGABYTE / 10)) / 10} MB`;
  return `${Math.ceil(bytes / 100) / 10} kB`;
}
