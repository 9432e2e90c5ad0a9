// `create: true`: the names and indices that end a query are followed by the rules of `set`, and need not be there.
import type { Key } from '../data/keys';
import { childLocation, keysOf, type Location, rootLocation } from '../data/location';
import { readKey } from '../data/read';
import { createBudget, spend } from '../limits/budget';
import { STEPS_PER_SHAPE } from '../limits/costs';
import { type Plan, planOf } from '../query/plan';
import { keep } from '../query/results';
import type { QueryOptions } from '../query/run';
import { compileSegments } from '../query/segments';
import { singleKey } from '../syntax/tree';
import { checkWrite, refuse } from '../write/check';
import { newParent } from '../write/in-place';
import { findMatches, type Targets, toTargets } from './targets';

/** A query as the plan for what must match, and the keys below that. */
interface Split {
  readonly head: Plan;
  readonly tail: readonly Key[];
}

const splits = /* @__PURE__ */ new WeakMap<Plan, Split>();

function split(plan: Plan): Split {
  const segments = [...plan.tree.segments];
  const tail: Key[] = [];
  while (segments.length && singleKey(segments.at(-1)!) !== undefined) tail.unshift(singleKey(segments.pop()!)!);
  return { head: { ...plan, step: compileSegments(segments, plan.scope, keep) }, tail };
}

/** The location at `tail` below `at`. It throws where `set` could not write there. */
function extend(at: Location, tail: readonly Key[]): Location {
  const keys = [...keysOf(at), ...tail];
  for (const step of tail) {
    const parent = at.value ?? newParent(step);
    const isFromEnd = typeof step === 'number' && step < 0 && Array.isArray(parent);
    const key = isFromEnd ? step + parent.length : step;
    if (isFromEnd && (key as number) < 0) refuse(keys, `[${step}] lies before the start of the array`);
    checkWrite(parent, key, keys);
    at = childLocation(at, key, readKey(parent, key));
  }
  return at;
}

/** The places that a query matches, or would match if its last names and indices were there. */
export function findOrInventTargets(data: unknown, path: string, options: QueryOptions | undefined): Targets {
  const plan = planOf(path, options?.functions);
  if (!splits.has(plan)) splits.set(plan, split(plan));
  const { head, tail } = splits.get(plan)!;
  const matches = findMatches(head, data, options);
  // No query matches a document that is missing, but `setIn` creates one.
  const isRootMissing = data === undefined && tail.length === plan.tree.segments.length && options?.limit !== 0;
  if (isRootMissing) matches.push(rootLocation(undefined));
  // A long tail below many matches builds far more than the query has read. The last key takes no new parent.
  spend(createBudget(options), matches.length * Math.max(tail.length - 1, 0) * STEPS_PER_SHAPE);
  return toTargets(
    plan.tree.segments,
    matches.map((match) => extend(match, tail)),
    true,
  );
}
