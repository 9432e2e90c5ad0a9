export const AXES = [
  'child',
  'descendant',
  'descendant-or-self',
  'self',
  'parent',
  'ancestor',
  'ancestor-or-self',
  'sibling',
] as const;

export type Axis = (typeof AXES)[number];
export type Comparator = '=' | '!=' | '<' | '<=' | '>' | '>=';
export type Arithmetic = '+' | '-' | '*' | 'div' | 'mod';

/** An expression in brackets. `size` is the number of its operands and steps, which is what one test costs. */
export interface Predicate {
  readonly test: Expression;
  readonly size: number;
}

/** One step of a path. */
export interface Step {
  readonly axis: Axis;
  /** `undefined` for `*`. */
  readonly name: string | undefined;
  readonly predicates: readonly Predicate[];
  /** Whether `//` comes before it. */
  readonly deep: boolean;
}

/** Steps from the nodes of `start` that pass `predicates`. */
export interface Path {
  readonly kind: 'path';
  readonly start: Expression;
  readonly predicates: readonly Predicate[];
  readonly steps: readonly Step[];
}

export interface FunctionCall {
  readonly kind: 'call';
  readonly name: string;
  readonly operands: readonly Expression[];
  readonly offset: number;
}

/** A subtraction that is written like one name, as `first-name` and `utf-8` are. */
export interface Hyphenated {
  readonly name: string;
  readonly offset: number;
}

/** Chains of operators are flat lists, so that a long one takes no stack. */
export type Expression =
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  | { readonly kind: 'root' | 'context' }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'or' | 'and' | 'union'; readonly operands: readonly Expression[] }
  | {
      readonly kind: 'arithmetic';
      readonly operators: readonly Arithmetic[];
      readonly operands: readonly Expression[];
      readonly hyphenated?: Hyphenated | undefined;
    }
  | {
      readonly kind: 'comparison';
      readonly operator: Comparator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | FunctionCall
  | Path;
