// The types that describe a query. Where versions 10 and 11 of the package disagree, each takes the code of both.
import type { Loose } from '../../../types/compat/jsonpath';

/**
 * A path as text, or as the array that `JSONPath.toPathArray` gives.
 * @example
 * const path: PathType = ['$', 'books', '*'];
 */
export type PathType = string | Loose[];

/** A path as a call takes it. */
export type GivenPath = string | readonly Loose[];

/**
 * What a query gives for each match; at run time any letter case will do.
 * @example
 * const resultType: ResultType = 'pointer';
 */
export type ResultType = 'value' | 'path' | 'pointer' | 'parent' | 'parentProperty' | 'all';

/**
 * Everything about one match, as `resultType: 'all'` gives it.
 * @example
 * const match: ReturnObject = { path: "$['a']", value: 1, parent: { a: 1 }, parentProperty: 'a', pointer: '/a' };
 */
export interface ReturnObject<Value = Loose> {
  /** A string. */
  path: Loose;
  value: Value;
  parent: Loose;
  parentProperty: string | number | null;
  /** True where the way to the match could have led to several. */
  hasArrExpr?: boolean | undefined;
  /** Only with `resultType: 'all'`. */
  pointer?: string | undefined;
  /** Never set: the package uses these two while it walks. */
  isParentSelector?: boolean | undefined;
  expr?: (string | number)[] | undefined;
}

/**
 * Is told of each match as it is found: its result, `'value'` or `'property'`, and its `ReturnObject`.
 * @example
 * const callback: JSONPathCallback = (result, type, match) => console.log(match.path, result);
 */
export type JSONPathCallback = (result: Loose, type: Loose, match: Loose) => Loose;

/**
 * Decides whether a value is of the type that `@other()` or a custom type selector names.
 * @example
 * const isDate: OtherTypeCallback = (value) => value instanceof Date;
 */
export type OtherTypeCallback = (
  value: Loose,
  path: Loose[],
  parent: Loose,
  parentProperty: Loose,
  argument: Loose,
) => Loose;

/**
 * Evaluates an expression, in whose text and context `@` is `_$_v`, `@path` is `_$_path`, and so on.
 * @example
 * const evaluate: EvalCallback = (code, context) => context._$_v === code;
 */
export type EvalCallback = (code: string, context: Loose) => Loose;

/**
 * Evaluates expressions as `vm.Script` does: made once from the code, and run with a context for each element.
 * @example
 * const evaluator: ScriptConstructor = vm.Script;
 */
export type ScriptConstructor = new (code: string) => { runInNewContext(context: Loose): Loose };

/**
 * The values of the option `eval`.
 * @example
 * const evaluator: EvalValue = 'safe';
 */
export type EvalValue = 'safe' | 'native' | boolean | EvalCallback | ScriptConstructor;

/** The options as a call takes them. */
export interface Options {
  /** The query. */
  path?: GivenPath | undefined;
  /** The data. */
  json?: Loose;
  /** With `false`, the call gives an object whose `evaluate` runs the query. */
  autostart?: boolean | undefined;
  /** Spreads the results that are arrays into the list of results. */
  flatten?: boolean | undefined;
  /** What to give for each match; `'value'` by default. */
  resultType?: ResultType | Uppercase<ResultType> | (string & {}) | undefined;
  /** The values and functions that expressions may use by name. */
  sandbox?: Record<string, Loose> | undefined;
  /** With `false`, no match gives `undefined`, and the match of a path that can have only one is not in an array. */
  wrap?: boolean | undefined;
  /** `false` refuses expressions and a function or class evaluates them; any other choice is the closed evaluator. */
  eval?: EvalValue | undefined;
  /** Takes an expression that throws as no match. */
  ignoreEvalErrors?: boolean | undefined;
  /** The parent to report for the root. */
  parent?: unknown;
  /** The key to report for the root. */
  parentProperty?: string | number | null | undefined;
  /** Is told of each match as it is found. */
  callback?: JSONPathCallback | null | undefined;
  /** Decides what `@other()` selects. */
  otherTypeCallback?: OtherTypeCallback | null | undefined;
  /** Further type selectors: `{ even }` gives `@even()`. */
  customTypes?: Record<string, OtherTypeCallback> | undefined;
}

/**
 * The options of a query. The members that the package's versions type differently are `any`.
 * @example
 * const options: JSONPathOptions = { path: '$.a', json: { a: 1 }, wrap: false };
 */
export interface JSONPathOptions extends Options {
  path?: Loose;
  resultType?: Loose;
  sandbox?: Loose;
  parent?: Loose;
  parentProperty?: Loose;
}
