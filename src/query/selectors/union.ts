import { spend } from '../../limits/budget';
import type { Step } from '../run';

/** Several selectors in one pair of brackets (RFC 9535 2.5.1.2). */
export function selectEach(steps: readonly Step[]): Step {
  return (parent, run, at) => {
    for (let index = 0; index < steps.length; index++) {
      spend(run, 1);
      if (steps[index](parent, run, at)) return true;
    }
    return false;
  };
}
