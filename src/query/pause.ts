// How `iterate` pauses. The steps of a query simply stop, and on the way out a note is made of what each had yet to do.
// What is left of a selector is another selector, so going on needs no second set of rules.
import { descendants } from '../data/descent';
import type { Location } from '../data/location';
import type { Slice } from '../data/slice';
import { spend } from '../limits/budget';
import type { Segment, Selector } from '../syntax/tree';
import { compileTest } from './filter/expression';
import type { Plan } from './plan';
import { keep } from './results';
import type { Meet, Run, Step, Test } from './run';
import type { Scope } from './scope';
import { compileSelector } from './segments';
import { selectChildren } from './selectors/children';
import { selectKeys } from './selectors/keys';
import { selectSlice } from './selectors/slice';

/** A step, and the location to run it at. */
type Task = readonly [at: Location, step: Step];

const pausingSteps = /* @__PURE__ */ new WeakMap<Plan, Step>();

/** Notes what a stop has left to do, the innermost first. */
function leave(run: Run, at: Location, step: Step | undefined): true {
  if (step) (run.host as Task[]).push([at, step]);
  return true;
}

/** Steps that are tried in turn at one location, from the one at `start` on. */
function inTurn(steps: readonly Step[], start = 0): Step {
  return (value, run, at) => {
    for (let index = start; index < steps.length; index++) {
      spend(run, 1);
      if (steps[index](value, run, at)) return leave(run, at!, inTurn(steps, index + 1));
    }
    return false;
  };
}

function pausingSlice(slice: Slice, next: Step): Step {
  return selectSlice(
    slice,
    (value, run, at) => next(value, run, at) && leave(run, at!.parent!, restOfSlice(slice, at!, next)),
  );
}

function restOfSlice(slice: Slice, child: Location, next: Step): Step | undefined {
  const start = (child.key as number) + (slice.step ?? 1);
  return start < 0 ? undefined : pausingSlice({ ...slice, start }, next);
}

/** What is left of a wildcard or filter is a slice of an array, or a list of an object's names. */
function pausingChildren(test: Test | undefined, next: Step): Step {
  const offer: Step = (value, run, at) => (!test || test(value, run, at!.key)) && next(value, run, at);
  const restOf = (child: Location): Step | undefined => {
    const parent = child.parent!.value as object;
    if (Array.isArray(parent)) return restOfSlice({ end: parent.length }, child, offer);
    const names = Object.keys(parent);
    return inTurn(names.slice(names.indexOf(child.key as string) + 1).map((name) => selectKeys([name], offer)));
  };
  return selectChildren(test, (value, run, at) => next(value, run, at) && leave(run, at!.parent!, restOf(at!)));
}

function pausingSelector(selector: Selector, scope: Scope, next: Step): Step {
  switch (selector.type) {
    case 'name':
    case 'index':
      return compileSelector(selector, scope, next);
    case 'slice':
      return pausingSlice(selector, next);
    case 'wildcard':
      return pausingChildren(undefined, next);
    case 'filter':
      return pausingChildren(compileTest(selector.expression, scope), next);
  }
}

/** `..` without recursion, which can go on from where it stopped. */
function pausingDescent(visit: Step): Step {
  return (_, run, start) => {
    const walk = descendants(start!, run);
    const goOn = (): boolean => {
      for (let at = walk.next().value; at; at = walk.next().value) {
        if (visit(at.value, run, at)) return leave(run, start!, goOn);
      }
      return false;
    };
    return goOn();
  };
}

function pausingSegment({ type, selectors }: Segment, scope: Scope, next: Step): Step {
  const steps = selectors.map((selector) => pausingSelector(selector, scope, next));
  const step = steps.length > 1 ? inTurn(steps) : steps[0];
  switch (type) {
    case 'child':
      return step;
    case 'descendant':
      return pausingDescent(step);
  }
}

/** Hands `meet` each location that `plan` finds from `start`, and yields those at which it stops the walk. */
export function* pauseAndResume(plan: Plan, start: Location, run: Run, meet: Meet): Generator<Location, void> {
  if (!pausingSteps.has(plan)) {
    const { tree, scope } = plan;
    pausingSteps.set(
      plan,
      tree.segments.reduceRight<Step>((next, segment) => pausingSegment(segment, scope, next), keep),
    );
  }
  const left: Task[] = [];
  let latest = start;
  run.host = left;
  run.meet = (location) => {
    latest = location;
    return meet(location);
  };
  const tasks: Task[] = [[start, pausingSteps.get(plan)!]];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const [at, step] = task;
    if (!step(at.value, run, at)) continue;
    while (left.length) tasks.push(left.pop()!);
    yield latest;
  }
}
