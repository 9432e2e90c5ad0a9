import type { QueryValue } from '../../types/query';
import type { FunctionExtension } from '../syntax/signatures';
import type { PathNode } from '../data/path-writer';
import type { RunOptions } from './run';

/** `QueryOptions`, in a form from which the compiler learns the names of the functions. */
export interface OptionsWith<Names extends string> extends RunOptions {
  /** Functions for filters, beside the five of the RFC. */
  readonly functions?: { readonly [Name in Names]: FunctionExtension } | undefined;
}

/**
 * A query that is parsed once and can run on any data.
 * @example
 * const titles = compile('$.books[*].title');
 * titles.query({ books: [{ title: 'Sult' }] }); // ['Sult']
 */
export interface CompiledQuery<P extends string = string> {
  /** Whether the query has only names and indices, and so matches at most once. */
  readonly singular: boolean;
  /** The values that match. */
  query<Data>(data: Data, options?: RunOptions): QueryValue<Data, P>[];
  /** The first value that matches, or `undefined`. */
  first<Data>(data: Data, options?: RunOptions): QueryValue<Data, P> | undefined;
  /** Whether anything matches. */
  exists(data: unknown, options?: RunOptions): boolean;
  /** The matches, each with its place. */
  nodes<Data>(data: Data, options?: RunOptions): PathNode<QueryValue<Data, P>>[];
  /** The normalized paths of the matches. */
  paths(data: unknown, options?: RunOptions): string[];
  /** The matches, each with its place, found as they are asked for. */
  iterate<Data>(data: Data, options?: RunOptions): IterableIterator<PathNode<QueryValue<Data, P>>>;
}
