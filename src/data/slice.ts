/** The bounds of `[start:end:step]`. */
export interface Slice {
  readonly start?: number;
  readonly end?: number;
  readonly step?: number;
}

/** The first index and the number of elements that `slice` selects from an array (RFC 9535 2.3.4.2.2). */
export function sliceRange({ start, end, step = 1 }: Slice, length: number): [first: number, count: number] {
  const lowest = step < 0 ? -1 : 0;
  const highest = length + lowest;
  const clamp = (bound: number): number => Math.min(Math.max(bound < 0 ? bound + length : bound, lowest), highest);
  const first = start === undefined ? (step < 0 ? highest : 0) : clamp(start);
  const stop = end === undefined ? (step < 0 ? -1 : length) : clamp(end);
  return [first, step && Math.ceil((stop - first) / step)];
}
