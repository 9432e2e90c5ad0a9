import { CHARACTERS_PER_WORD, WORDS_PER_SEGMENT } from '../limits/costs';
import type { Key } from './keys';
import { keysOf, type Location } from './location';
import { NORMALIZED, type Spelling, spellKey, spellSegment } from './path-text';

/**
 * A match and its place in the data.
 * @example
 * nodes({ a: [7] }, '$.a[0]'); // [{ value: 7, path: "$['a'][0]", keys: ['a', 0], parent: [7] }]
 */
export interface PathNode<Value = unknown> {
  value: Value;
  /** The normalized path (RFC 9535), which selects this node again. */
  path: string;
  /** The array path that `get` and `set` take. */
  keys: (string | number)[];
  /** The array or object that holds the value; `undefined` at the root. */
  parent: unknown;
}

/** What is known of the model at one depth. */
interface Level {
  at: Location | undefined;
  key: Key | undefined;
  segment: string;
  path: string;
}

/**
 * Writes the paths of locations. Matches in a row mostly share their ancestors, and often all their keys but one, so it
 * keeps the path of an earlier match as a model.
 */
export class PathWriter {
  /** The words of memory that the paths so far take, should they all be kept. */
  weight = 0;
  private readonly levels: Level[] = [];
  /** The depth of the model, and the deepest ancestor that it shares with the model before it. */
  private depth = 0;
  private shared: Location | undefined = undefined;
  /** The text of the model before and after the key below `shared`; `head` is empty until it is needed. */
  private head = '';
  private tail = '';

  constructor(private readonly spelling: Spelling = NORMALIZED) {}

  path(location: Location): string {
    const { levels, shared, spelling } = this;
    if (!shared || location.depth !== this.depth) return this.remodel(location);
    const differingDepth = shared.depth + 1;
    let at = location;
    while (at.depth > differingDepth && at.key === levels[at.depth].key) at = at.parent!;
    if (at.parent !== shared) return this.remodel(location);
    if (!this.head) {
      this.head = levels[shared.depth].path + spelling.open;
      this.tail = spelling.close;
      for (let depth = differingDepth + 1; depth <= this.depth; depth++) this.tail += levels[depth].segment;
    }
    this.weigh(at.key);
    return this.head + spellKey(at.key, spelling) + this.tail;
  }

  node(location: Location): PathNode {
    return { value: location.value, path: this.path(location), keys: keysOf(location), parent: location.parent?.value };
  }

  private weigh(key: Key): void {
    this.weight += WORDS_PER_SEGMENT;
    if (typeof key === 'string') this.weight += Math.floor(key.length / CHARACTERS_PER_WORD);
  }

  /** Makes `location` the model, and returns its path. */
  private remodel(location: Location): string {
    const { levels, spelling } = this;
    while (levels.length <= location.depth) {
      levels.push({ at: undefined, key: undefined, segment: '', path: spelling.root });
    }
    let at = location;
    // A level below the model's depth is left from an older model, whose ancestors may have been replaced since.
    for (; at.parent && (at.depth > this.depth || levels[at.depth].at !== at); at = at.parent) {
      const level = levels[at.depth];
      level.at = at;
      if (level.key !== at.key) level.segment = spellSegment(at.key, spelling);
      level.key = at.key;
      this.weigh(at.key);
    }
    let { path } = levels[at.depth];
    for (let depth = at.depth + 1; depth <= location.depth; depth++) {
      path += levels[depth].segment;
      levels[depth].path = path;
    }
    this.depth = location.depth;
    this.shared = at;
    this.head = '';
    return path;
  }
}
