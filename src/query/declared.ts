import type { Declared } from '../../types/data/declared';

export type { Declared };

/**
 * Returns `data`, with your word that `..` meets only the members that its type declares, so that results are exact.
 * @example
 * query(declared(deployment), '$..containers[*].image'); // string[], where it would be unknown[]
 */
export function declared<Data>(data: Data): Declared<Data>;
export function declared(data: unknown): unknown {
  return data;
}
