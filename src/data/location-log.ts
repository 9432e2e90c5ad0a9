import type { Key } from './keys';
import { child } from './children';
import { childLocation, type Location } from './location';

const CHUNK_SIZE = 0x1_0000;
const MAX_INLINE_INDEX = 0x7fff_ffff;

/**
 * Locations as a few bytes each, outside the heap. An entry is the depth that it shares with the entry before it, its
 * own depth, and the keys between the two, last key first. The values are read again when it is replayed.
 */
export class LocationLog {
  private readonly chunks: Int32Array[] = [];
  private size = 0;
  /** The keys that are too large to stand in a chunk, where `~number` stands for them. */
  private readonly numbers = new Map<Key, number>();
  private latest: Location;

  /** `start` is any location of the walk; the first entry is counted from it. */
  constructor(private readonly start: Location) {
    this.latest = start;
  }

  add(location: Location): void {
    const shared = sharedAncestor(location, this.latest);
    this.push(shared.depth);
    this.push(location.depth);
    for (let at = location; at !== shared; at = at.parent!) this.push(this.encode(at.key));
    this.latest = location;
  }

  /** The locations in order, but for those whose value has gone since. */
  *replay(): Generator<Location, void> {
    const keys = [...this.numbers.keys()];
    let at = this.start;
    for (let offset = 0; offset < this.size;) {
      const sharedDepth = this.read(offset++);
      const count = this.read(offset++) - sharedDepth;
      while (at.depth > sharedDepth) at = at.parent!;
      for (let index = count - 1; index >= 0; index--) {
        const code = this.read(offset + index);
        const key = code < 0 ? keys[~code] : code;
        at = childLocation(at, key, child(at.value, key));
      }
      offset += count;
      if (at.value !== undefined) yield at;
    }
  }

  private encode(key: Key): number {
    if (typeof key === 'number' && key <= MAX_INLINE_INDEX) return key;
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size);
    return ~this.numbers.get(key)!;
  }

  private push(code: number): void {
    const position = this.size++ % CHUNK_SIZE;
    if (!position) this.chunks.push(new Int32Array(CHUNK_SIZE));
    this.chunks[this.chunks.length - 1][position] = code;
  }

  private read(offset: number): number {
    return this.chunks[Math.floor(offset / CHUNK_SIZE)][offset % CHUNK_SIZE];
  }
}

/** The deepest location at or above both of two locations of one walk. */
function sharedAncestor(left: Location, right: Location): Location {
  while (left !== right) {
    if (left.depth > right.depth) left = left.parent!;
    else right = right.parent!;
  }
  return left;
}
