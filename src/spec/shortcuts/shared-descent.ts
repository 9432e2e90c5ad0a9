// Queries such as `$..id` and `$..name` in one spec share one walk, which notes the objects that have each name.
import { follow } from '../../data/children';
import { createDescent } from '../../data/descent';
import type { Key } from '../../data/keys';
import { NO_LIMIT, type Run, type Step } from '../../query/run';
import type { Scope } from '../../query/scope';
import { compileSegments } from '../../query/segments';
import { selectKeys } from '../../query/selectors/keys';
import { type Query, singleKey, soleName } from '../../syntax/tree';
import { learnOnce } from '../resolution';

/** Past this many notes the queries walk by themselves, and so meet their limits in little memory. */
const MAX_NOTES = 4e6;

/** The names that are looked for below each start, by the JSON of the keys that lead there. */
export type Searches = Map<string, Set<string>>;

/** The objects at and below `start` that have each of `names`, in document order. */
function findHolders(start: unknown, names: ReadonlySet<string>, run: Run): Map<string, object[]> | undefined {
  const holders = new Map(Array.from(names, (name) => [name, [] as object[]]));
  let notes = 0;
  const note: Step = (parent) => {
    if (Array.isArray(parent)) return false;
    // Not `Object.keys`: a name also selects a member that is not enumerable.
    for (const name of Object.getOwnPropertyNames(parent)) {
      if (holders.get(name)?.push(parent as object)) notes++;
    }
    return notes > MAX_NOTES;
  };
  return createDescent(note)(start, run) ? undefined : holders;
}

/** The step for a query from `$` whose first segment that is not a name or an index is `..name`. */
export function compileSharedDescent(query: Query, next: Step, scope: Scope, searches: Searches): Step | undefined {
  if (query.type !== 'query' || query.root !== '$') return undefined;
  const { segments } = query;
  const position = segments.findIndex((segment) => singleKey(segment) === undefined);
  if (position < 0 || segments[position].type !== 'descendant') return undefined;
  const name = soleName(segments[position].selectors);
  if (name === undefined) return undefined;

  const keys = segments.slice(0, position).map(singleKey) as Key[];
  const id = JSON.stringify(keys);
  const names = searches.get(id) ?? new Set();
  searches.set(id, names.add(name));
  const visit = selectKeys([name], compileSegments(segments.slice(position + 1), scope, next));
  const walkAlone = createDescent(visit, name);

  return (root, run) => {
    const start = follow(root, keys, run);
    // With a `limit`, each query stops at a place of its own.
    const isShared = names.size > 1 && run.limit === NO_LIMIT;
    const holders = isShared ? learnOnce(run, names, () => findHolders(start, names, run)) : undefined;
    return holders ? holders.get(name)!.some((holder) => visit(holder, run)) : walkAlone(start, run);
  };
}
