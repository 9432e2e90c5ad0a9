/** A seeded source of choices. */
export interface Random {
  /** A whole number from 0 up to, but not including, `bound`. */
  below(bound: number): number;
  /** One of `items`. */
  pick<Item>(items: readonly Item[]): Item;
  /** From `least` to `most` results of `make`. */
  repeat<Item>(least: number, most: number, make: () => Item): Item[];
}

/** Something to fuzz. Each file in `targets/` has one as its default export. */
export interface FuzzTarget {
  /** An input made by the grammar. The runner checks it as it is, and again after mutation. */
  generate(random: Random): string;
  /** Pieces of syntax that a mutation may insert. */
  tokens: readonly string[];
  /** Throws if the product mishandles `input`. `mutated` is false for an input straight from `generate`. */
  check(input: string, random: Random, mutated: boolean): void;
}
