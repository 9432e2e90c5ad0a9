import { child, isContainer, namesOf } from '../data/children';
import { equal, equalityKey } from '../data/compare';
import { type Budget, spend } from '../limits/budget';

/** How far below an item its digest looks, and how much of a text. Items that differ only beyond that are compared. */
const DIGEST_DEPTH = 6;
const DIGEST_CHARACTERS = 256;
const DIGEST_MULTIPLIER = 31;

function mix(digest: number, part: number): number {
  return (Math.imul(digest, DIGEST_MULTIPLIER) + part) | 0;
}

function digestText(text: string): number {
  let digest = text.length;
  const end = Math.min(text.length, DIGEST_CHARACTERS);
  for (let index = 0; index < end; index++) digest = mix(digest, text.charCodeAt(index));
  return digest;
}

/** A number that equal values share, whatever the order of their members. */
function digestOf(value: unknown, depth: number, budget: Budget): number {
  spend(budget, 1);
  if (typeof value === 'string') return digestText(value);
  if (!isContainer(value)) return Object(value) === value ? 0 : digestText(String(equalityKey(value)));
  if (depth === DIGEST_DEPTH) return 0;
  let digest = 0;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      digest = mix(digest, digestOf(child(value, index), depth + 1, budget));
  } else {
    for (const name of namesOf(value, budget)) {
      digest = (digest + Math.imul(digestText(name) | 1, digestOf(value[name], depth + 1, budget))) | 0;
    }
  }
  return digest;
}

/** The first of each group of equal items. Only items that look alike are compared, so the time is linear. */
export function distinct(items: readonly unknown[], budget: Budget): unknown[] {
  const alike = new Map<unknown, unknown[]>();
  return items.filter((item) => {
    const key = isContainer(item) ? digestOf(item, 0, budget) : equalityKey(item);
    const earlier = alike.get(key) ?? [];
    spend(budget, earlier.length);
    if (earlier.some((other) => equal(other, item, budget))) return false;
    // NaN equals nothing, so there is no need to keep it.
    if (!Number.isNaN(item)) earlier.push(item);
    alike.set(key, earlier);
    return true;
  });
}
