import { spend } from '../../limits/budget';
import type { Step } from '../run';

/** Several selectors in one pair of brackets (RFC 9535 2.5.1.2), from the one at `start` on. */
export function selectEach(steps: readonly Step[], start = 0): Step {
  return (parent, run, at) => {
    for (let index = start; index < steps.length; index++) {
      spend(run, 1);
      if (steps[index](parent, run, at)) {
        if (at) run.pause?.later(at, selectEach(steps, index + 1));
        return true;
      }
    }
    return false;
  };
}
