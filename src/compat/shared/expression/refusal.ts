import { PathError } from '../../../errors';

/** The evaluator will not do what an expression asks of the data at hand. No dialect takes this for a failed test. */
export class Refusal extends PathError {}
