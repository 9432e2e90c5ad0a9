import type { ValidQuery } from '../../types/query';
import type { BoundQuery } from '../query/bind';
import type { CompiledQuery, OptionsWith } from '../query/compiled-query';
import type { QueryOptions } from '../query/run';
import { generateQuery } from './generate';

/**
 * Like `compile` from `typath`, but generates JavaScript for the query; where that is forbidden, it is the same.
 * @example
 * compile('$.tides[?@.m > 2].m').query({ tides: [{ m: 1 }, { m: 4 }] }); // [4]
 */
export function compile<P extends string, Given extends string = never, Known extends string = Given>(
  path: ValidQuery<unknown, P, Known>,
  options?: OptionsWith<Given>,
): CompiledQuery<P>;
export function compile(path: string, options?: QueryOptions): BoundQuery {
  return generateQuery(path, options);
}
