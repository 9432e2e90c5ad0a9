import type { Loose, PlusMatches } from '../../../../types/compat/jsonpath';
import type { ValueOptions } from '../api';
import { checkConstructed, isOptions, mergeArguments, overrideOptions, type Positional, toPathArray } from '../calls';
import { evaluate } from '../evaluate';
import type { GivenPath, JSONPathOptions as CurrentOptions } from '../options';
import { tokenSegment } from '../path-text';
import type { Edition } from '../results';
import { isOperator } from '../tokens';

/**
 * The options of a query in the 0.x API.
 * @example
 * const options: JSONPathOptions = { path: '$.a', json: { a: 1 }, preventEval: true };
 */
export interface JSONPathOptions extends CurrentOptions {
  /** Refuses filters and script subscripts. */
  preventEval?: boolean | undefined;
}

/**
 * A query with its options, as `autostart: false` gives it.
 * @example
 * const query: JSONPathInstance = JSONPath({ autostart: false });
 */
export interface JSONPathInstance extends JSONPathOptions {
  /** Runs the query, with the given arguments or options in place of those of the instance. */
  evaluate(...given: [options: JSONPathOptions] | Positional): Loose;
}

interface Eval {
  (json: unknown, path: GivenPath, options?: JSONPathOptions | null): Loose;
  (options: JSONPathOptions | null, json: unknown, path: GivenPath): Loose;
}

interface JSONPathFunction {
  (options: JSONPathOptions & { autostart: false }): JSONPathInstance;
  <Data, Path extends string>(options: ValueOptions<Data, Path> & { preventEval?: boolean }): PlusMatches<Data, Path>;
  (options: JSONPathOptions | null, json: unknown, path: GivenPath): Loose;
  (...given: [options: JSONPathOptions | null, ...Positional] | Positional): Loose;
  new (options: JSONPathOptions & { autostart: false }): JSONPathInstance;
  new (options: JSONPathOptions | null, ...rest: unknown[]): Loose;
  JSONPath: JSONPathFunction;
  eval: Eval;
  toPathArray: typeof toPathArray;
  toPathString: typeof toPathString;
}

const LEGACY: Edition = { nothing: false, tracksPlurals: false, propertySuffix: '~' };

function run(options: JSONPathOptions): unknown {
  return evaluate(options.preventEval ? { ...options, eval: false } : options, LEGACY);
}

/** How surely `value` is a path rather than data, which may be a string or an array too. */
function likeness(value: unknown): number {
  if (typeof value === 'string') return value[0] === '$' ? 4 : 2;
  return Array.isArray(value) && value[0] === '$' ? 1 : 0;
}

/**
 * Runs a query given as `(json, path, options)`, or as `(options, json, path)`.
 * @example
 * JSONPath.eval({ a: 1 }, '$.a'); // [1]
 */
const evalPath: Eval = (first: unknown, second: unknown, third?: unknown) => {
  const [options, json, path] = likeness(third) > likeness(second) ? [first, second, third] : [third, first, second];
  return run({ ...(options as JSONPathOptions), json, path: path as GivenPath });
};

/**
 * The normalized text of the steps after the first; `~` and type selectors follow it as they are.
 * @example
 * toPathString(['$', 'a', '0', '~']); // "$['a'][0]~"
 */
function toPathString(path: readonly (string | number)[]): string {
  return `$${path.map((step, index) => (index === 0 ? '' : isOperator(step) ? step : tokenSegment(step))).join('')}`;
}

function createFunction(): JSONPathFunction {
  function JSONPath(...given: unknown[]): unknown {
    const [first, second, third, ...rest] = given;
    const isDataFirst = (first == null || isOptions(first)) && likeness(third) > likeness(second);
    const options = mergeArguments(isDataFirst ? [first, third, second, ...rest] : given);
    if (options.autostart === false) return Object.setPrototypeOf({ ...options }, JSONPath.prototype);
    return new.target ? checkConstructed(run(options)) : run(options);
  }
  JSONPath.prototype.evaluate = function (this: JSONPathOptions, ...given: unknown[]): unknown {
    return run(overrideOptions(this, given));
  };
  return Object.assign(JSONPath, {
    JSONPath,
    eval: evalPath,
    toPathArray,
    toPathString,
  }) as unknown as JSONPathFunction;
}

/**
 * Runs a query as the 0.x releases of `jsonpath-plus`, published as `JSONPath`, did.
 * @example
 * JSONPath({ json: { a: 1 }, path: '$.b', wrap: false }); // false
 */
const JSONPath: JSONPathFunction = /* @__PURE__ */ createFunction();

export default JSONPath;
export { evalPath as eval, JSONPath, toPathArray, toPathString };
