import { quote, toSegment } from './path-text';
import { keysOf, type Location } from './location';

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
  key: string | number | undefined;
  segment: string;
  path: string;
}

/**
 * Makes paths and nodes. Matches in a row mostly share their ancestors, and often all their keys but one, so it keeps
 * the path of an earlier match as a model.
 */
export class Namer {
  private readonly levels: Level[] = [];
  /** The depth of the model, and the deepest ancestor that it shares with the model before it. */
  private depth = 0;
  private shared: Location | undefined = undefined;
  /** The text of the model before and after the key below `shared`; empty until it is needed. */
  private head = '';
  private tail = '';

  path(location: Location): string {
    const { levels, shared } = this;
    if (!shared || location.depth !== this.depth) return this.remodel(location);
    let at = location;
    while (at.depth > shared.depth + 1 && at.key === levels[at.depth].key) at = at.parent!;
    if (at.parent !== shared) return this.remodel(location);
    if (!this.head) {
      this.head = `${levels[shared.depth].path}[`;
      this.tail = ']';
      for (let depth = at.depth + 1; depth <= this.depth; depth++) this.tail += levels[depth].segment;
    }
    return this.head + (typeof at.key === 'number' ? at.key : quote(at.key)) + this.tail;
  }

  node(location: Location): PathNode {
    return { value: location.value, path: this.path(location), keys: keysOf(location), parent: location.parent?.value };
  }

  /** Makes `location` the model, and returns its path. */
  private remodel(location: Location): string {
    const { levels } = this;
    while (levels.length <= location.depth) levels.push({ at: undefined, key: undefined, segment: '', path: '$' });
    let at = location;
    for (; at.parent && levels[at.depth].at !== at; at = at.parent) {
      const level = levels[at.depth];
      level.at = at;
      if (level.key !== at.key) level.segment = toSegment((level.key = at.key));
    }
    let { path } = levels[at.depth];
    for (let depth = at.depth + 1; depth <= location.depth; depth++) levels[depth].path = path += levels[depth].segment;
    this.depth = location.depth;
    this.shared = at;
    this.head = '';
    return path;
  }
}
