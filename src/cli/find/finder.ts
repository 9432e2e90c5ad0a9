import type { LimitOptions } from '../../limits/budget';
import type { Variables } from '../variables';

/** Gives the things to print for one document. */
export interface Finder {
  /** Whether a document has at most one result, which then needs no array around it. */
  readonly givesOne: boolean;
  /** It may give more than `limit`, but need not. */
  find(data: unknown, limit: number): Iterable<unknown>;
}

/** What every query, test and spec of one command runs with. */
export interface Bindings extends LimitOptions {
  readonly variables: Variables;
}

/** The finder for a function that gives one value, or `undefined` for none. */
export function findOne(resolve: (data: unknown) => unknown, givesOne: boolean): Finder {
  return {
    givesOne,
    find(data) {
      const result = resolve(data);
      return result === undefined ? [] : [result];
    },
  };
}

/** `finder`, with the elements of each array that it gives as results of their own. */
export function findEach(finder: Finder): Finder {
  return {
    givesOne: false,
    *find(data) {
      for (const result of finder.find(data, Infinity)) {
        if (Array.isArray(result)) yield* result;
        else yield result;
      }
    },
  };
}
