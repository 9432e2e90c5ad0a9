// The text of one expression, as specs and the command take it.
import type { PathSyntaxError } from '../errors';
import { withHint } from '../hints';
import { functions as library } from '../library/all';
import { BoundedCache } from '../limits/cache';
import { STANDARD } from '../query/functions/standard';
import { definitionOf, extensionOf } from '../query/functions/table';
import { callsSame } from '../query/plan';
import type { Scope } from '../query/scope';
import { findWarnings, type Warning } from '../query/warnings';
import { parseExpression, parseTest } from '../syntax/parse';
import type { Listener, Vocabulary } from '../syntax/parser';
import type { Functions } from '../syntax/signatures';
import { type Expression, isQuery, isSingular } from '../syntax/tree';
import { nearest } from './nearest';
import { usesKey, variablesIn } from './survey';

/** How a text is read: as any expression, or as the test of a filter. */
export type Reading = 'any' | 'test';

export interface ParsedExpression {
  readonly text: string;
  readonly reading: Reading;
  readonly tree: Expression;
  /** What it gives: one value or none, an array, or a boolean. */
  readonly form: 'one' | 'many' | 'test';
  /** The offset of its first `@` outside a filter, if it has one. */
  readonly currentAt: number | undefined;
  /** Whether it asks for the key of that `@`. */
  readonly usesKey: boolean;
  readonly variables: readonly string[];
  readonly calls: Scope['calls'];
}

const caches: Readonly<Record<Reading, BoundedCache<ParsedExpression>>> = {
  any: /* @__PURE__ */ new BoundedCache(),
  test: /* @__PURE__ */ new BoundedCache(),
};

/** The library, with the user's functions over it. */
export function withLibrary(functions: Functions | undefined): Functions {
  return functions ? { ...library, ...functions } : library;
}

function vocabularyOf(functions: Functions): Vocabulary {
  return {
    get: (name) => definitionOf(name, functions),
    advise(name) {
      const known = Object.keys({ ...STANDARD, ...functions }).sort();
      const near = nearest(name, known);
      return near ? `did you mean ${near}()?` : `the functions are ${known.join(', ')}`;
    },
  };
}

function parseAs(
  reading: Reading,
  text: string,
  functions: Functions,
  listener?: Listener,
): { tree: Expression; isTest: boolean } {
  const vocabulary = vocabularyOf(functions);
  return reading === 'test'
    ? { tree: parseTest(text, vocabulary, listener), isTest: true }
    : parseExpression(text, vocabulary, listener);
}

function formOf(operand: Expression, functions: Functions): ParsedExpression['form'] {
  if (isQuery(operand)) return isSingular(operand) ? 'one' : 'many';
  if (operand.type !== 'function') return 'one';
  return ({ value: 'one', nodes: 'many', logical: 'test' } as const)[definitionOf(operand.name, functions)!.result];
}

/** Parses `text`, or throws a `PathError`. */
export function parseText(text: string, reading: Reading, functions: Functions): ParsedExpression {
  const cached = caches[reading].get(text);
  if (cached && callsSame(cached, functions)) return cached;
  const called = new Set<string>();
  let currentAt: number | undefined;
  const { tree, isTest } = parseAs(reading, text, functions, (operand, offset, segments) => {
    if (operand.type === 'function') called.add(operand.name);
    if (operand.type === 'query' && operand.root === '@' && !segments) currentAt ??= offset;
  });
  return caches[reading].set(text, {
    text,
    reading,
    tree,
    form: isTest ? 'test' : formOf(tree, functions),
    currentAt,
    usesKey: usesKey(tree, functions),
    variables: variablesIn(tree),
    calls: Array.from(called, (name) => [name, extensionOf(name, functions)]),
  });
}

/** `error`, or one that says what to write if it comes from a habit of another dialect. Bare names start from `current`. */
export function explain(
  error: PathSyntaxError,
  reading: Reading,
  functions: Functions,
  current: '$' | '@',
  aliases: readonly string[] = [],
): PathSyntaxError {
  return withHint(error, {
    current,
    aliases,
    isTest: reading === 'test',
    parse: (text) => parseAs(reading, text, functions),
  });
}

export function warningsOf({ text, reading }: ParsedExpression, functions: Functions): Warning[] {
  return findWarnings(functions, (listener) => parseAs(reading, text, functions, listener));
}
