import type { Location } from '../../data/location';

type Key = string | number;

/** The part of a path string that selects `key`. */
export function pathSegment(key: Key): string {
  if (typeof key === 'number' || /^\d+$/.test(key)) return `[${key}]`;
  return `['${/['\\]/.test(key) ? key.replace(/['\\]/g, '\\$&') : key}']`;
}

/** The part of a path string for one item of a path array, where a wildcard stays a wildcard. */
export function tokenSegment(token: Key): string {
  return /^[\d*]+$/.test(String(token)) ? `[${token}]` : pathSegment(token);
}

/** Writes the paths of locations. Successive ones share most ancestors, whose text is built once and shared too. */
export class PathWriter {
  readonly #locations: Location[] = [];
  readonly #texts: string[];
  readonly #segment: (key: Key) => string;
  /** The depth of the last location written; what lies past it in the two lists is stale. */
  #depth = 0;
  /** The words of memory that the texts so far take, should they all be kept. */
  weight = 0;

  constructor(root: string, segment: (key: Key) => string) {
    this.#texts = [root];
    this.#segment = segment;
  }

  write(location: Location): string {
    const locations = this.#locations;
    const texts = this.#texts;
    // It is filled from its far end below, and a gap would make it a slow, sparse array.
    while (locations.length <= location.depth) locations.push(location);
    let known = location;
    for (; known.parent && (known.depth > this.#depth || locations[known.depth] !== known); known = known.parent) {
      locations[known.depth] = known;
    }
    for (let depth = known.depth + 1; depth <= location.depth; depth++) {
      const segment = this.#segment(locations[depth].key);
      texts[depth] = texts[depth - 1] + segment;
      this.weight += 12 + (segment.length >> 2);
    }
    this.#depth = location.depth;
    return texts[location.depth];
  }
}
