// Nodes are made as they are reached, so two routes give two locations for one node. A tree of places, built only
// where identity or order is in doubt, has one place for each.
import type { Members } from '../../data/children';
import { spend } from '../../limits/budget';
import { STEPS_PER_LOOKUP, WORDS_PER_MAP, WORDS_PER_PLACE } from '../../limits/dialect-costs';
import type { Key } from '../../data/keys';
import type { Location } from '../../data/location';
import { hold } from '../shared/memory';
import type { Nodes, Run } from './run';

/** Up to this many are quicker to compare in pairs, which also need not climb to the root. */
const FEW_NODES = 8;

/** One node, whichever way it was reached, with a note that its user keeps on it. */
export interface Place<Note> {
  readonly node: Location;
  readonly parent: Place<Note> | undefined;
  children: Map<Key, Place<Note>> | undefined;
  note: Note | undefined;
}

/** The places of the nodes that it was asked about, and of their ancestors. */
export class Places<Note> {
  /** The places of the documents: the JSON and the variables. */
  readonly roots: Place<Note>[] = [];
  readonly #known: Map<Location, Place<Note>> | WeakMap<Location, Place<Note>>;
  readonly #run: Run;
  readonly #charge: typeof hold;

  /** `charge` counts the memory: `hold` for a passing use, `keep` for a lasting one. */
  constructor(run: Run, charge: typeof hold) {
    this.#known = charge === hold ? new Map() : new WeakMap();
    this.#run = run;
    this.#charge = charge;
  }

  of(node: Location): Place<Note> {
    const pending: Location[] = [];
    let place: Place<Note> | undefined;
    for (let at: Location | undefined = node; at; at = at.parent) {
      place = this.#known.get(at);
      if (place) break;
      pending.push(at);
    }
    spend(this.#run.budget, STEPS_PER_LOOKUP * pending.length);
    for (let at = pending.pop(); at; at = pending.pop()) {
      place = this.child(place, at);
      if (pending.length || !at.parent) this.#known.set(at, place);
    }
    return place as Place<Note>;
  }

  /** The place of `node`, given that of its parent. */
  child(parent: Place<Note> | undefined, node: Location): Place<Note> {
    let place = parent?.children?.get(node.key);
    if (place) return place;
    this.#charge(this.#run, parent?.children ? WORDS_PER_PLACE : WORDS_PER_PLACE + WORDS_PER_MAP);
    place = { node, parent, children: undefined, note: undefined };
    if (parent) (parent.children ??= new Map()).set(node.key, place);
    else this.roots.push(place);
    return place;
  }
}

/** The children that `place` has so far, in the order of the data. */
function childrenInOrder<Note>({ node, children }: Place<Note>, run: Run): Place<Note>[] {
  const places = children ? [...children.values()] : [];
  if (!children || places.length < 2) return places;
  if (Array.isArray(node.value)) return places.sort((left, right) => Number(left.node.key) - Number(right.node.key));
  const names = Object.getOwnPropertyNames(node.value as Members);
  spend(run.budget, names.length);
  const ordered = names.flatMap((name) => children.get(name) ?? []);
  // A custom function may have deleted a member since it was found.
  return ordered.length === places.length ? ordered : places;
}

function areSame(left: Location | undefined, right: Location | undefined, run: Run): boolean {
  for (; left !== right; left = left.parent, right = right.parent) {
    if (!left?.parent || !right?.parent || left.key !== right.key) return false;
    spend(run.budget, 1);
  }
  return true;
}

/** `nodes` without repeats, in the order they come. */
export function distinct(nodes: Nodes, run: Run): Nodes {
  if (nodes.length <= FEW_NODES) {
    return nodes.filter((node, index) => nodes.findIndex((other) => areSame(node, other, run)) === index);
  }
  const { held } = run;
  const places = new Places<true>(run, hold);
  const result = nodes.filter((node) => {
    const place = places.of(node);
    const isNew = !place.note;
    place.note = true;
    return isNew;
  });
  run.held = held;
  return result;
}

/** `nodes` without repeats, in document order; with `outermost`, also without those that are inside another. */
export function inOrder(nodes: Nodes, run: Run, outermost = false): Nodes {
  if (nodes.length < 2) return nodes;
  const { held } = run;
  const places = new Places<Location>(run, hold);
  for (const node of nodes) places.of(node).note ??= node;
  const result: Location[] = [];
  const stack = places.roots.reverse();
  for (let place = stack.pop(); place; place = stack.pop()) {
    if (place.note) result.push(place.note);
    if (!place.children || (outermost && place.note)) continue;
    for (const child of childrenInOrder(place, run).reverse()) stack.push(child);
  }
  run.held = held;
  return result;
}

/**
 * Whether no node of a set in document order is inside another; what is below such nodes then comes in order too.
 * It may say no where one object is held in two places, which costs only a needless sort.
 */
export function areApart(nodes: Nodes): boolean {
  for (let index = 1; index < nodes.length; index++) {
    const previous = nodes[index - 1];
    let at = nodes[index];
    if (at.depth <= previous.depth) continue;
    while (at.parent && at.depth > previous.depth) at = at.parent;
    if (at.value === previous.value) return false;
  }
  return true;
}
