// What the page and its two workers say to each other.

export const MODES = ['query', 'spec', 'code'] as const;

/** What the editor holds: a bare query or expression, a spec as JSON, or calls in TypeScript. */
export type Mode = (typeof MODES)[number];

/** What the user wrote. */
export interface Input {
  readonly mode: Mode;
  readonly text: string;
}

/** A stretch of text, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Problem extends Span {
  readonly message: string;
  readonly severity: 'error' | 'warning';
}

/** An offer to replace a span by `insert`. */
export interface Completion extends Span {
  readonly label: string;
  readonly insert: string;
}

/** The part of TypeScript that the playground carries out: calls of typath, and what their arguments need. */
export type Term =
  | { readonly kind: 'literal'; readonly value: unknown }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'import'; readonly entry: string; readonly name: string }
  | { readonly kind: 'array'; readonly items: readonly Term[] }
  | { readonly kind: 'object'; readonly members: readonly (readonly [string, Term])[] }
  | { readonly kind: 'call'; readonly callee: Term; readonly arguments: readonly Term[] }
  | { readonly kind: 'callback'; readonly parameter: string | undefined; readonly body: Term }
  | { readonly kind: 'arithmetic'; readonly operator: Operator; readonly left: Term; readonly right: Term }
  | { readonly kind: 'refused'; readonly reason: string };

export const OPERATORS = ['+', '-', '*', '/'] as const;
export type Operator = (typeof OPERATORS)[number];

/** One statement of the user's TypeScript. */
export interface Statement {
  readonly label: string;
  /** The name that it declares. */
  readonly name: string | undefined;
  readonly term: Term;
  readonly type: string;
}

/** What the compiler makes of an input. */
export interface Verdict {
  readonly problems: readonly Problem[];
  readonly statements: readonly Statement[];
}

/** A piece of a printed value, with the class that colours it. */
export type Token = readonly [kind: 'name' | 'string' | 'number' | 'keyword' | 'plain' | 'error', text: string];

/** One line of the results. */
export interface Row {
  readonly label?: string;
  readonly type?: string;
  readonly value: readonly Token[];
  /** Where it is in the data's text. */
  readonly span?: Span | undefined;
}

/** What running an input gives. */
export interface Outcome {
  readonly summary: string;
  readonly rows: readonly Row[];
  readonly highlights: readonly Span[];
  readonly problems: readonly Problem[];
}

/** The data's type as declarations, or why the text is not JSON. */
export interface Loaded {
  readonly declarations: string;
  readonly fault?: Problem;
}
