// Most members of a mapping are plain paths from one start, such as `@.user.name` and `@.user.mail`. They are read
// together, so that a parent which they share is looked up and checked once.
import { child, type Members } from '../../data/children';
import type { Key } from '../../data/keys';
import { spend } from '../../limits/budget';
import type { Run } from '../../query/run';
import { singularKeys } from '../../syntax/tree';
import type { Part } from '../parts';

/** A place that some of the paths lead to or through. */
interface Branch {
  readonly key: Key;
  /** The positions of the members whose paths end here. */
  readonly positions: number[];
  readonly below: Branch[];
}

/** Reads some members of an object of the spec, and gives their values by position. */
export type ReadFields = (current: unknown, run: Run) => unknown[];

/** Past this many members, finding the branch of each would take too long. */
const MAX_FIELDS = 1000;

function readBelow(parent: unknown, branches: readonly Branch[], found: unknown[], run: Run): void {
  if (parent !== undefined) spend(run, branches.length);
  // `child` takes the unusual parents, and lets Vue and MobX see a miss.
  const isUsual = typeof parent === 'object' && parent?.constructor === Object && !Array.isArray(parent);
  for (let index = 0; index < branches.length; index++) {
    const { key, positions, below } = branches[index];
    const isOwn = isUsual && typeof key === 'string' && Object.prototype.hasOwnProperty.call(parent, key);
    const value = isOwn ? (parent as Members)[key] : child(parent, key);
    for (let end = 0; end < positions.length; end++) found[positions[end]] = value;
    if (below.length) readBelow(value, below, found, run);
  }
}

function addPath(branches: Branch[], keys: readonly Key[], position: number): void {
  const [key, ...rest] = keys;
  let branch = branches.find((other) => other.key === key);
  if (!branch) {
    branch = { key, positions: [], below: [] };
    branches.push(branch);
  }
  if (rest.length) addPath(branch.below, rest, position);
  else branch.positions.push(position);
}

/** The reader for those of `parts` that are plain paths, and their positions. */
export function compileFields(
  parts: readonly Part[],
): { read: ReadFields; positions: ReadonlySet<number> } | undefined {
  if (parts.length > MAX_FIELDS) return undefined;
  const starts: Record<'$' | '@', Branch[]> = { $: [], '@': [] };
  const positions = new Set<number>();
  for (const [position, part] of parts.entries()) {
    if (part.kind !== 'expression') continue;
    const { tree, form } = part.expression;
    if (form !== 'one' || tree.type !== 'query' || !tree.segments.length) continue;
    addPath(starts[tree.root], singularKeys(tree), position);
    positions.add(position);
  }
  if (positions.size < 2) return undefined;
  const { $: fromRoot, '@': fromCurrent } = starts;
  const read: ReadFields = (current, run) => {
    const found = new Array<unknown>(parts.length);
    if (run.limit && fromCurrent.length) readBelow(current, fromCurrent, found, run);
    if (run.limit && fromRoot.length) readBelow(run.root, fromRoot, found, run);
    return found;
  };
  return { read, positions };
}
