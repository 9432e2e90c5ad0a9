import { PathError } from '../errors';
import type { QueryOptions } from '../query/run';
import { findOrInventTargets } from './create';
import { findTargets, type Targets } from './targets';

/** The options of `update` and `updateIn`, plainly typed. */
export interface PlainUpdateOptions extends QueryOptions {
  readonly create?: boolean | undefined;
}

/** The places that an update writes. */
export function findUpdateTargets(data: unknown, path: string, options: PlainUpdateOptions | undefined): Targets {
  const create = options?.create ?? false;
  if (typeof create !== 'boolean') throw new PathError('the option create must be true or false');
  return create ? findOrInventTargets(data, path, options) : findTargets(data, path, options);
}
