import { type Selector, singleKey } from '../syntax/tree';
import { compileTest } from './segments';
import { child, elementAt, isRecord, type Members } from '../data/children';
import { descendants } from '../data/descent';
import { spend } from '../limits/budget';
import { childLocation, type Location, rootLocation } from '../data/location';
import type { Locate, Meet, Plan } from './plan';
import type { Run, Step } from './run';
import { sliceRange } from '../data/slice';

// Values are pushed through closures, which is fastest. Locations are pulled through cursors, one for each segment,
// so that `iterate` can pause after any match.

interface Cursor {
  /** Starts again at another node. */
  open(at: Location): void;
  next(): Location | undefined;
}

class DescendantCursor implements Cursor {
  private walk!: Iterator<Location, void>;

  constructor(private readonly run: Run) {}

  open(at: Location): void {
    this.walk = descendants(at, this.run);
  }

  next(): Location | undefined {
    return this.walk.next().value ?? undefined;
  }
}

/** The child of `at` that a name or an index selects. */
function selectKey(at: Location, key: string | number): Location | undefined {
  const value = child(at.value, key);
  if (value === undefined) return undefined;
  return childLocation(at, typeof key === 'number' && key < 0 ? key + (at.value as unknown[]).length : key, value);
}

/** Segments in a row that each have one name or index. */
class KeysCursor implements Cursor {
  private found: Location | undefined = undefined;

  constructor(
    private readonly keys: readonly (string | number)[],
    private readonly run: Run,
  ) {}

  open(start: Location): void {
    let at: Location | undefined = start;
    let depth = 0;
    while (at && depth < this.keys.length) at = selectKey(at, this.keys[depth++]);
    spend(this.run, depth);
    this.found = at;
  }

  next(): Location | undefined {
    const { found } = this;
    this.found = undefined;
    return found;
  }
}

class SelectorCursor implements Cursor {
  private at!: Location;
  /** How many of the selectors have been begun. */
  private begun = 0;
  // The children that a wildcard, slice or filter has yet to offer.
  private names: string[] | undefined = undefined;
  private position = 0;
  private stride = 1;
  private remaining = 0;

  constructor(
    private readonly selectors: readonly Selector[],
    private readonly tests: readonly (Step | undefined)[],
    private readonly run: Run,
  ) {}

  open(at: Location): void {
    this.at = at;
    this.begun = 0;
  }

  next(): Location | undefined {
    let found: Location | undefined;
    while (!found) {
      if (this.remaining > 0) found = this.nextChild();
      else if (this.begun < this.selectors.length) found = this.begin(this.selectors[this.begun++]);
      else break;
    }
    return found;
  }

  private begin(selector: Selector): Location | undefined {
    const { at } = this;
    const parent = at.value;
    spend(this.run, 1);
    if (selector.type === 'name') return selectKey(at, selector.name);
    if (selector.type === 'index') return selectKey(at, selector.index);
    this.names = undefined;
    this.position = 0;
    this.stride = 1;
    if (selector.type !== 'slice') {
      if (Array.isArray(parent)) this.remaining = parent.length;
      else if (isRecord(parent)) this.remaining = (this.names = Object.keys(parent)).length;
    } else if (Array.isArray(parent)) {
      [this.position, this.remaining] = sliceRange(selector, parent.length);
      this.stride = selector.step ?? 1;
    }
    return undefined;
  }

  private nextChild(): Location | undefined {
    const { at, names, position, run } = this;
    this.position += this.stride;
    this.remaining--;
    spend(run, 1);
    const value = names ? (at.value as Members)[names[position]] : elementAt(at.value as unknown[], position);
    const test = this.tests[this.begun - 1];
    if (value === undefined || (test && !test(value, run))) return undefined;
    return childLocation(at, names ? names[position] : position, value);
  }
}

function* pull(cursors: readonly Cursor[], start: Location, meet: Meet): Generator<Location, void> {
  let level = -1;
  let found: Location | undefined = start;
  do {
    if (!found) level--;
    else if (level < cursors.length - 1) cursors[++level].open(found);
    else if (meet(found)) yield found;
    found = level < 0 ? undefined : cursors[level].next();
  } while (level >= 0);
}

/** The function that finds the locations of a plan by cursors. */
export function createLocator({ tree, scope }: Plan): Locate {
  const makers: ((run: Run) => Cursor)[] = [];
  let chain: (string | number)[] = [];
  for (const segment of tree.segments) {
    const key = singleKey(segment);
    const keys = chain;
    if (key !== undefined) {
      if (keys.push(key) === 1) makers.push((run) => new KeysCursor(keys, run));
      continue;
    }
    chain = [];
    const { type, selectors } = segment;
    const tests = selectors.map((each) => (each.type === 'filter' ? compileTest(each.expression, scope) : undefined));
    if (type === 'descendant') makers.push((run) => new DescendantCursor(run));
    makers.push((run) => new SelectorCursor(selectors, tests, run));
  }
  return (start, run, meet) =>
    pull(
      makers.map((make) => make(run)),
      start,
      meet,
    );
}

/** Hands `meet` the locations that a run of `plan` finds, and yields those at which it pauses. */
export function locate(plan: Plan, run: Run, meet: Meet): Iterable<Location> {
  if (run.root === undefined || !run.limit) return [];
  return (plan.locate ??= createLocator(plan))(rootLocation(run.root), run, meet);
}
