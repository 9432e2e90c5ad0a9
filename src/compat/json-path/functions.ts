import { PathError } from '../../errors';
import { readKey } from '../../data/read';

/* eslint-disable @typescript-eslint/no-explicit-any -- Code written for json-path reads its items without checks. */

/**
 * What `[@]` calls for each item: it adds what it selects to `accumulator`, and returns that.
 * @example
 * const cheap: Selector = (book, kept) => (book.price < 10 ? [...kept, book] : kept);
 */
export type Selector = (item: any, accumulator: any[], functions?: Functions) => unknown[] | void;

/**
 * The function for `[@]`, or the functions for `[@name]` by name; `RESOLVER` supplies those that are not listed.
 * @example
 * const functions: Functions = { cheap, RESOLVER: (name: string) => plugins.get(name) };
 */
export type Functions =
  | Selector
  | {
      readonly RESOLVER?: (name: string) => Selector | undefined;
      // One signature for both kinds of member, so that the parameters of each are typed by context.
      readonly [name: string]: ((item: any, accumulator: any[], functions?: Functions) => unknown) | undefined;
    };

/** The function that `[@name]` calls; `name` is empty for `[@]`. */
export function findSelector(functions: Functions | undefined, name: string): Selector {
  let found = typeof functions === 'function' && !name ? functions : readKey(functions, name);
  if (found == null) {
    const resolver = readKey(functions, 'RESOLVER');
    if (typeof resolver === 'function') found = resolver.call(functions, name);
  }
  if (typeof found === 'function') return found as Selector;
  throw new PathError(`Missing user-supplied function: \`${name || '@'}\`.`);
}
