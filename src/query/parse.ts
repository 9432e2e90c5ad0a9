import { parseQuery } from '../syntax/parse';
import type { Functions } from '../syntax/signatures';
import type { QueryTree } from '../syntax/tree';
import { vocabularyOf } from './functions/table';

/**
 * Parses a query into a tree, and throws a `PathSyntaxError` for every fault that can be found without data.
 * @example
 * parse('$.books[0]').segments.length; // 2
 */
export function parse(path: string, options?: { readonly functions?: Functions | undefined }): QueryTree {
  return parseQuery(path, vocabularyOf(options?.functions));
}
