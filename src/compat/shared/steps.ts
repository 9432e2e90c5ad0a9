// The steps that jsonpath and jsonpath-plus share.
// Unlike RFC 9535, both dialects enter every object, a `Buffer` included, and count an `undefined` member as present.
import { elementAt } from '../../data/children';
import { spend } from '../../limits/budget';
import { STEPS_PER_ARRAY_PASS, STEPS_PER_LISTING, STEPS_PER_SLICE } from '../../limits/dialect-costs';
import type { Key } from '../../data/keys';
import { childLocation, type Location } from '../../data/location';
import { sliceRange } from '../../data/slice';
import { isHolder } from '../../data/read';
import type { Run, Step } from './run';

/** Whether `key` is an own member or element of `holder`, where a listing of its keys tells Vue and MobX of a miss. */
export function isOwn(holder: object, key: Key): boolean {
  return Object.prototype.hasOwnProperty.call(holder, key);
}

/** `isOwn` anywhere else. Vue and MobX do not see an own check, so after a miss it asks again in a way that they do. */
export function hasOwnMember(holder: object, key: Key): boolean {
  if (isOwn(holder, key)) return true;
  const mayHave = typeof key === 'number' && Array.isArray(holder) ? key < holder.length : key in holder;
  return mayHave && isOwn(holder, key);
}

/** Applies `next` to each element or enumerable own member of the value at `at`, until it asks to stop. */
export function someChild<State extends Run>(at: Location, run: State, next: Step<State>): boolean {
  const { value } = at;
  if (Array.isArray(value)) {
    const { length } = value;
    spend(run, length + STEPS_PER_ARRAY_PASS);
    for (let index = 0; index < length; index++) {
      if (next(childLocation(at, index, elementAt(value, index)), run)) return true;
    }
  } else if (isHolder(value)) {
    const names = Object.keys(value);
    spend(run, names.length + STEPS_PER_LISTING);
    for (let index = 0; index < names.length; index++) {
      if (next(childLocation(at, names[index], value[names[index]]), run)) return true;
    }
  }
  return false;
}

/** The step that selects every child. */
export function wildcardStep<State extends Run>(next: Step<State>): Step<State> {
  return (at, run) => someChild(at, run, next);
}

/** The step for the text of a slice, such as `1:` or `::-1`. */
export function sliceStep<State extends Run>(text: string, next: Step<State>): Step<State> {
  const [start, end, step = 1] = text.split(':').map((bound) => (bound ? Number(bound) : undefined));
  const slice = { ...(start !== undefined && { start }), ...(end !== undefined && { end }), step };
  return (at, run) => {
    const { value } = at;
    if (!Array.isArray(value)) return false;
    const [first, count] = sliceRange(slice, value.length);
    spend(run, Math.max(count, 0) + STEPS_PER_SLICE);
    for (let taken = 0, index = first; taken < count; taken++, index += step) {
      if (next(childLocation(at, index, elementAt(value, index)), run)) return true;
    }
    return false;
  };
}

/** The step that applies each of `steps` to the same location, in order. */
export function unionStep<State extends Run>(steps: readonly Step<State>[]): Step<State> {
  return (at, run) => {
    spend(run, steps.length);
    for (let index = 0; index < steps.length; index++) if (steps[index](at, run)) return true;
    return false;
  };
}
