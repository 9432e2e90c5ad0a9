import { type Alias, isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';
import { isRecord, type Members } from '../../data/children';
import { put } from '../../write/put';
import type { Frame, Rounding } from '../json/numbers';
import { type Listener, numberOf, type Parsed } from '../json/parse';
import { JsonFault } from '../json/scanner';

/** What an anchor stands for. It has no size until its node has been read to the end. */
interface Anchor {
  value?: unknown;
  size?: number;
  /** Set if it is a number that was rounded. */
  rounding?: Rounding | undefined;
}

interface Conversion {
  readonly anchors: Map<string, Anchor>;
  readonly frames: Frame[];
  readonly roundings: Rounding[];
  readonly listener: Listener | undefined;
  readonly maxSize: number;
  /** The nodes and the characters so far, with those of each alias counted again. */
  size: number;
}

/** Aliases may make any document this large, and a long one so many times its length besides. */
const FREE_SIZE = 1e6;
const MAX_GROWTH = 1000;
const FLOAT_TAG = 'tag:yaml.org,2002:float';

function readAlias({ source, range }: Alias.Parsed, state: Conversion): unknown {
  const anchor = state.anchors.get(source);
  if (!anchor)
    throw new JsonFault(`the alias *${source} has no anchor before it; if it is text, put it in quotes`, range[0]);
  if (anchor.size === undefined)
    throw new JsonFault(`the alias *${source} is inside its own anchor, and JSON has no cycles`, range[0]);
  state.size += anchor.size;
  if (state.size > state.maxSize) {
    throw new JsonFault(
      `aliases make this document over ${MAX_GROWTH} times as large as its text, as an alias bomb does`,
      range[0],
    );
  }
  if (anchor.rounding) state.roundings.push({ ...anchor.rounding, home: { ...state.frames[state.frames.length - 1] } });
  return anchor.value;
}

function readScalar({ value, source, range, tag }: Scalar.Parsed, state: Conversion): unknown {
  const { frames, roundings } = state;
  state.size += source.length;
  if (typeof value === 'bigint')
    return numberOf(/^-0+$/.test(source) ? '-0' : String(value), range[0], frames, roundings);
  // The library leaves `!!float 1` a string.
  if (tag === FLOAT_TAG && /^[-+]?\d+$/.test(source)) return numberOf(source, range[0], frames, roundings);
  if (typeof value !== 'number') return value;
  if (/\d/.test(source)) return numberOf(source, range[0], frames, roundings);
  // What is left is `.inf` and `.nan`, of which JSON can spell only the first.
  const home = frames.at(-1);
  if (Number.isNaN(value)) roundings.push({ offset: range[0], written: source, value, home: home && { ...home } });
  return value;
}

/** Reads `node` as the child `key` of `container`. `offset` is where its key, or else the node, starts. */
function readChild(node: ParsedNode | null, frame: Frame, offset: number, state: Conversion): unknown {
  state.frames.push(frame);
  state.listener?.(state.frames, offset);
  const value = readNode(node, state);
  state.frames.pop();
  return value;
}

/** Gives `object` the members that it lacks from what `<<` names. YAML 1.2 dropped this, but its files did not. */
function merge(object: Members, merged: unknown, offset: number, state: Conversion): void {
  for (const source of Array.isArray(merged) ? merged : [merged]) {
    if (!isRecord(source)) throw new JsonFault('<< merges a mapping, or a list of mappings', offset);
    const names = new Set(Object.keys(source).filter((name) => !Object.hasOwn(object, name)));
    for (const name of names) put(object, name, source[name]);
    const rounded = state.roundings.filter(({ home }) => home?.container === source && names.has(String(home.key)));
    for (const each of rounded) state.roundings.push({ ...each, home: { container: object, key: each.home!.key } });
  }
}

function readMapping({ items }: YAMLMap.Parsed, state: Conversion): Members {
  const object: Members = {};
  const names = new Set<string>();
  for (const { key, value } of items) {
    const name = String(readNode(key, state) ?? '');
    const [offset] = key.range;
    const child = readChild(value, { container: object, key: name }, offset, state);
    if (name === '<<' && isScalar(key) && key.type === 'PLAIN') {
      merge(object, child, offset, state);
      continue;
    }
    if (names.has(name)) throw new JsonFault(`the key ${JSON.stringify(name)} is in this mapping twice`, offset);
    names.add(name);
    put(object, name, child);
  }
  return object;
}

function readSequence({ items }: YAMLSeq.Parsed, state: Conversion): unknown[] {
  const array: unknown[] = [];
  for (const item of items) array.push(readChild(item, { container: array, key: array.length }, item.range[0], state));
  return array;
}

function readNode(node: ParsedNode | null, state: Conversion): unknown {
  if (!node) return null;
  if (isAlias(node)) return readAlias(node, state);
  const { size, roundings } = state;
  const earlier = roundings.length;
  const anchor: Anchor = {};
  if (node.anchor) state.anchors.set(node.anchor, anchor);
  state.size++;
  if (isScalar(node)) {
    anchor.value = readScalar(node, state);
    anchor.rounding = roundings.at(earlier);
  } else {
    anchor.value = isMap(node) ? readMapping(node, state) : readSequence(node, state);
  }
  anchor.size = state.size - size;
  return anchor.value;
}

/** The value of a YAML document whose text has `length` characters, with its numbers read as those of JSON are. */
export function valueOfYaml(root: ParsedNode | null, length: number, listener: Listener | undefined): Parsed {
  const maxSize = FREE_SIZE + length * MAX_GROWTH;
  const state: Conversion = { anchors: new Map(), frames: [], roundings: [], listener, maxSize, size: 0 };
  listener?.(state.frames, root?.range[0] ?? 0);
  const value = readNode(root, state);
  return { value, roundings: state.roundings.length ? state.roundings : undefined };
}
