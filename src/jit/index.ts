import type { ValidQuery } from '../../types/query';
import type { CompileOptionsFor, NoOptions, OptionsFor } from '../../types/query/options';
import type { CompiledQuery, CompileFor, Learn, OptionsWith } from '../query/compiled-query';
import type { QueryOptions } from '../query/run';
import { generateQuery } from './generate';

/**
 * Gives a `compile` whose queries are checked and completed against `Data`, and take only that.
 * @example
 * const titles = compile<{ books: { title: string }[] }>()('$.books[*].title');
 */
export function compile<Data>(): CompileFor<Data>;
/**
 * Like `compile` from `typath`, but generates JavaScript for the query; where that is forbidden, it is the same.
 * @example
 * compile('$.tides[?@.m > 2].m').query({ tides: [{ m: 1 }, { m: 4 }] }); // [4]
 */
export function compile<
  P extends string,
  Given extends string = never,
  Known extends string = Given,
  Caller = unknown,
  const Passed = NoOptions<Caller>,
  Options = CompileOptionsFor<P, Passed, Caller>,
>(
  this: Caller,
  path: ValidQuery<unknown, P, Known, Options>,
  options?: OptionsWith<Given> | Learn<Passed>,
): CompiledQuery<P, unknown, OptionsFor<P, Passed, Caller>>;
export function compile(...given: [] | [path: string, options?: QueryOptions | undefined]): unknown {
  if (given.length === 0) return compile;
  const [path, options] = given;
  return generateQuery(path, options);
}
