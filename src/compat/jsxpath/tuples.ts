// The nodes that callers see. An id is a node's place in document order, which only a walk of the whole document can
// tell, so it is worked out when one is first read.
import { isContainer, isRecord } from '../../data/children';
import type { Location } from '../../data/location';
import { PathError } from '../../errors';
import { WORDS_PER_ENTRY, WORDS_PER_TUPLE } from '../../limits/dialect-costs';
import { keep } from '../shared/memory';
import { SELECT } from './axes';
import { KEYS, NONE } from './constants';
import { nameOf, typeOf } from './convert';
import { type Place, Places } from './places';
import type { Run } from './run';
import type { Axis } from './tree';
import type { tNode } from './types';

type Links = tNode[typeof KEYS.links];

// The fields that are filled in on demand, as a proxy is asked for them.
const ID = '0' satisfies `${typeof KEYS.id}`;
const GROUP = '2' satisfies `${typeof KEYS.group}`;
const LINKS_FIELD = '7' satisfies `${typeof KEYS.links}`;

/** The index of an element. The members of an element have its index too. */
function arrayPositionOf({ key, parent }: Location): number | string {
  if (typeof key === 'number') return key;
  return typeof parent?.key === 'number' ? parent.key : NONE;
}

/** What is known of a node that a caller may see. As the handler of its tuple, it fills that in on demand. */
class Entry implements ProxyHandler<unknown[]> {
  /** From 1; 0 until the document is numbered, as is the next. */
  id = 0;
  /** An object's number among the objects, which is the `group` of its members. */
  objectNumber = 0;
  tuple: tNode | undefined;

  constructor(
    readonly place: Place<Entry>,
    readonly catalogue: Catalogue,
  ) {}

  get(fields: unknown[], key: string | symbol): unknown {
    if (key === ID) return (fields[KEYS.id] = this.catalogue.idOf(this.place));
    if (key === GROUP) return (fields[KEYS.group] = this.group());
    if (key === LINKS_FIELD) return (fields[KEYS.links] ??= createLinks(this));
    return key === ENTRY ? this : Reflect.get(fields, key);
  }

  group(): number | string {
    const { parent, node } = this.place;
    return parent && typeof node.key === 'string' ? this.catalogue.numbered(parent).objectNumber : NONE;
  }

  /** The nodes on `axis` in document order, but the ancestors from the nearest. */
  related(axis: Axis, name?: string): Place<Entry>[] {
    const { run, places } = this.catalogue;
    const { held } = run;
    // The marks, such as `{$ao}`, are names here but not keys.
    const isMark = name === NONE || name?.startsWith('{$');
    const nodes = SELECT[axis]([this.place.node], isMark ? undefined : name || undefined, run);
    const related = nodes.filter((node) => !isMark || nameOf(node) === name).map((node) => places.of(node));
    run.held = held;
    return axis === 'ancestor' ? related.reverse() : related;
  }
}

const ENTRY = /* @__PURE__ */ Symbol('entry');

function link(axis: Axis, pick: (ids: number[]) => unknown = (ids) => ids): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: { [ENTRY]: Entry }): unknown {
      const entry = this[ENTRY];
      return pick(entry.related(axis).map((place) => entry.catalogue.idOf(place)));
    },
  };
}

// Listing each node's descendants and siblings in advance would take quadratic time.
const LINKS: PropertyDescriptorMap = {
  parentId: /* @__PURE__ */ link('parent', ([id]) => id),
  childrenIds: /* @__PURE__ */ link('child'),
  descendantIds: /* @__PURE__ */ link('descendant'),
  ancestorIds: /* @__PURE__ */ link('ancestor'),
  siblings: /* @__PURE__ */ link('sibling'),
};

function createLinks(entry: Entry): Links {
  return Object.defineProperties(Object.defineProperty({}, ENTRY, { value: entry }), LINKS) as Links;
}

/** The tuples of one run: one for each node, however often it is reached. */
export class Catalogue {
  readonly places: Places<Entry>;
  /** The entries that have an id, by id. */
  readonly #numbered: Entry[] = [];
  #numberedRoots = 0;
  #objects = 0;

  constructor(readonly run: Run) {
    this.places = new Places(run, keep);
    this.places.of(run.root);
  }

  #entryAt(place: Place<Entry>): Entry {
    if (!place.note) keep(this.run, WORDS_PER_ENTRY);
    return (place.note ??= new Entry(place, this));
  }

  /** Numbers the documents that are not numbered yet: the JSON first, then the variables as they were met. */
  #number(): void {
    const { run, places } = this;
    for (; this.#numberedRoots < places.roots.length; this.#numberedRoots++) {
      const { held } = run;
      const root = places.roots[this.#numberedRoots];
      const ancestors: Place<Entry>[] = [];
      for (const node of SELECT['descendant-or-self']([root.node], undefined, run)) {
        const place = (ancestors[node.depth] = node.depth ? places.child(ancestors[node.depth - 1], node) : root);
        const entry = this.#entryAt(place);
        entry.id = this.#numbered.push(entry);
        if (isRecord(node.value)) entry.objectNumber = ++this.#objects;
      }
      run.kept += run.held - held;
      run.held = held;
    }
  }

  /** The entry at `place`, with its numbers. */
  numbered(place: Place<Entry>): Entry {
    const entry = this.#entryAt(place);
    if (!entry.id) this.#number();
    return entry;
  }

  idOf(place: Place<Entry>): number {
    return this.numbered(place).id;
  }

  tupleAt(place: Place<Entry>): tNode {
    const entry = this.#entryAt(place);
    if (entry.tuple) return entry.tuple;
    keep(this.run, WORDS_PER_TUPLE);
    const { node } = place;
    const type = typeOf(node.value);
    const value = isContainer(node.value) ? `{$${type[0]}}` : node.value;
    const position = arrayPositionOf(node);
    const fields: unknown[] = !entry.id
      ? [undefined, node.depth, undefined, position, nameOf(node), value, type, undefined]
      : [entry.id, node.depth, entry.group(), position, nameOf(node), value, type, createLinks(entry)];
    return (entry.tuple = (!entry.id ? new Proxy(fields, entry) : fields) as tNode);
  }

  tupleOf(node: Location): tNode {
    return this.tupleAt(this.places.of(node));
  }

  /** Every node of the JSON, and of the variables that `nodes` come from, by id. */
  everything(nodes: readonly Location[]): Record<number, tNode> {
    for (const node of nodes) this.places.of(node);
    this.#number();
    const byId: Record<number, tNode> = {};
    for (const { id, place } of this.#numbered) byId[id] = this.tupleAt(place);
    return byId;
  }
}

const catalogues = /* @__PURE__ */ new WeakMap<Run, Catalogue>();

/** The catalogue of `run`, which most runs never need. */
export function catalogueOf(run: Run): Catalogue {
  let catalogue = catalogues.get(run);
  if (!catalogue) catalogues.set(run, (catalogue = new Catalogue(run)));
  return catalogue;
}

/** What is behind a tuple, or behind a copy of one. */
export function entryOf(tuple: tNode): Entry {
  type Marked = { [ENTRY]?: Entry } | undefined;
  const entry = (tuple as Marked)?.[ENTRY] ?? (tuple?.[KEYS.links] as Marked)?.[ENTRY];
  if (entry) return entry;
  throw new PathError('expected a node that came from runPath or nodesOps');
}
