import { createDescent } from '../../data/descent';
import type { Step } from '../run';

/** `..` (RFC 9535 2.5.2): hands `visit` each array and object at and below a value. It may pass over those without `name`. */
export function selectDescendants(visit: Step, name: string | undefined): Step {
  const descend = createDescent(visit, name);
  return (value, run, at) => (at && run.pause ? run.pause.descend(at, visit) : descend(value, run, at));
}
