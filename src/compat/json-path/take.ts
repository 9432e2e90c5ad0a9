import type { Members } from '../../data/children';
import { isIndex } from '../../data/keys';
import { isPolluted } from '../../data/read';
import { type Budget, spend } from '../../limits/budget';
import {
  MAX_INDEX_GAP,
  MAX_PLAIN_FIELDS,
  STEPS_PER_FIELD,
  STEPS_PER_HASHED_FIELD,
  STEPS_PER_INDEX_FIELD,
  STEPS_PER_LOWER_INDEX,
  STEPS_PER_TAKE,
} from '../../limits/dialect-costs';
import type { Field } from './parse';
import { followPointer } from './pointer';

/** The steps that `take` is charged for one object, which makes `maxSteps` a bound on its memory. */
function stepsToBuild(fields: readonly Field[]): number {
  let steps = STEPS_PER_TAKE;
  for (const { name, tokens } of fields) {
    steps += tokens.length;
    if (isIndex(name)) steps += STEPS_PER_INDEX_FIELD + STEPS_PER_LOWER_INDEX * Math.min(Number(name), MAX_INDEX_GAP);
    else steps += fields.length > MAX_PLAIN_FIELDS ? STEPS_PER_HASHED_FIELD : STEPS_PER_FIELD;
  }
  return steps;
}

/** What `take` does: it adds a new object to `found` for each of `items`. */
export function taking(
  fields: readonly Field[],
): (items: readonly unknown[], found: unknown[], budget: Budget) => unknown[] {
  const steps = stepsToBuild(fields);
  // An assignment to `__proto__` would set the prototype, where `Object.fromEntries` makes a member.
  const assignable = fields.every(({ name }) => !(name in Object.prototype));
  return (items, found, budget) => {
    spend(budget, items.length * steps);
    const clean = !isPolluted();
    for (const item of items) {
      if (assignable) {
        const taken: Members = {};
        for (const { name, tokens } of fields) taken[name] = followPointer(item, tokens, clean);
        found.push(taken);
      } else {
        found.push(Object.fromEntries(fields.map(({ name, tokens }) => [name, followPointer(item, tokens, clean)])));
      }
    }
    return found;
  };
}
