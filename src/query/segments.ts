import { createDescent } from '../data/descent';
import type { Key } from '../data/keys';
import { type Segment, type Selector, singleKey, soleName } from '../syntax/tree';
import { compileTest } from './filter/expression';
import type { Step } from './run';
import type { Scope } from './scope';
import { selectChildren } from './selectors/children';
import { selectKeys } from './selectors/keys';
import { selectSlice } from './selectors/slice';
import { selectEach } from './selectors/union';

/** Turns segments into one step, built from the last to the first, that hands each match to `next`. */
export function compileSegments(segments: readonly Segment[], scope: Scope, next: Step): Step {
  // Names and indices in a row become one step.
  let keys: Key[] = [];
  for (let index = segments.length - 1; index >= 0; index--) {
    const key = singleKey(segments[index]);
    if (key === undefined) {
      next = compileSegment(segments[index], scope, keys.length ? selectKeys(keys, next) : next);
      keys = [];
    } else {
      keys.unshift(key);
    }
  }
  return keys.length ? selectKeys(keys, next) : next;
}

function compileSegment({ type, selectors }: Segment, scope: Scope, next: Step): Step {
  const steps = selectors.map((selector) => compileSelector(selector, scope, next));
  const step = steps.length > 1 ? selectEach(steps) : steps[0];
  switch (type) {
    case 'child':
      return step;
    case 'descendant':
      return createDescent(step, soleName(selectors));
  }
}

/** The step for one selector, which hands what it selects to `next`. */
export function compileSelector(selector: Selector, scope: Scope, next: Step): Step {
  switch (selector.type) {
    case 'name':
      return selectKeys([selector.name], next);
    case 'index':
      return selectKeys([selector.index], next);
    case 'slice':
      return selectSlice(selector, next);
    case 'wildcard':
      return selectChildren(undefined, next);
    case 'filter': {
      const test = compileTest(selector.expression, scope);
      return scope.shortcuts?.filter(selector.expression, test, next) ?? selectChildren(test, next);
    }
  }
}
