import type { Loose, PlusMatches } from '../../../types/compat/jsonpath';
import { pointerSegment } from '../../data/path-text';
import { checkConstructed, isOptions, mergeArguments, overrideOptions, type Positional, toPathArray } from './calls';
import { checkRequired, evaluate } from './evaluate';
import type { JSONPathCallback, JSONPathOptions, OtherTypeCallback, PathType } from './options';
import { tokenSegment } from './path-text';
import { clearPlans } from './plans';
import type { Edition } from './results';
import { isOperator } from './tokens';

const CURRENT: Edition = { nothing: undefined, tracksPlurals: true, propertySuffix: '' };

function start(options: JSONPathOptions): unknown {
  checkRequired(options);
  return evaluate(options, CURRENT);
}

/**
 * A query with its options, as `autostart: false` gives it; the options are its members, and may be changed.
 * @example
 * new JSONPathClass({ autostart: false, wrap: false }).evaluate('$.a', { a: 1 }); // 1
 */
export class JSONPathClass implements JSONPathOptions {
  json: Loose;
  path: PathType | undefined;
  resultType: JSONPathOptions['resultType'] = 'value';
  flatten: boolean | undefined = false;
  wrap: boolean | undefined = true;
  sandbox: JSONPathOptions['sandbox'] = {};
  eval: JSONPathOptions['eval'] = 'safe';
  ignoreEvalErrors: boolean | undefined = false;
  parent: unknown = null;
  parentProperty: JSONPathOptions['parentProperty'] = null;
  callback: JSONPathOptions['callback'] = null;
  otherTypeCallback: JSONPathOptions['otherTypeCallback'] = null;
  customTypes: JSONPathOptions['customTypes'] = {};

  constructor(...given: [options: JSONPathOptions | null, ...Positional] | Positional) {
    const options = mergeArguments(given);
    if (options.autostart !== false) return checkConstructed(start(options)) as this;
    for (const name of Object.keys(this) as (keyof JSONPathOptions)[]) {
      if (options[name] !== undefined) Object.assign(this, { [name]: options[name] });
    }
  }

  /** Runs the query, with the given arguments or options in place of those of the instance. */
  evaluate<Result = Loose>(...given: [options: JSONPathOptions] | Positional): Result {
    const options = overrideOptions(this, given);
    if (isOptions(given[0])) checkRequired(options);
    return evaluate(options, CURRENT) as Result;
  }
}

/** Options that leave the result as the array of the matched values, which is what can be inferred. */
export interface ValueOptions<Data, Path extends string> extends JSONPathOptions {
  path: Path;
  json: Data;
  autostart?: true | undefined;
  flatten?: false | undefined;
  resultType?: 'value' | undefined;
  wrap?: true | undefined;
}

interface JSONPathFunction {
  (options: JSONPathOptions & { autostart: false }, ...rest: Positional): JSONPathClass;
  <Data, Path extends string>(options: ValueOptions<Data, Path>): PlusMatches<Data, Path>;
  <Data, Path extends string>(
    path: Path,
    json: Data,
    callback?: JSONPathCallback | null,
    otherTypeCallback?: OtherTypeCallback | null,
  ): PlusMatches<Data, Path>;
  <Result = Loose>(path: PathType, ...rest: Positional extends [unknown?, ...infer Rest] ? Rest : never): Result;
  <Result = Loose>(options: JSONPathOptions | null, ...rest: Positional): Result;

  new (options: JSONPathOptions & { autostart: false }, ...rest: Positional): JSONPathClass;
  new <Data, Path extends string>(options: ValueOptions<Data, Path>): PlusMatches<Data, Path>;
  new (...given: [options: JSONPathOptions | null, ...Positional] | Positional): Loose;

  readonly prototype: JSONPathClass;
  /**
   * Forgets the compiled paths. The cache is bounded, so nothing needs this.
   * @example
   * JSONPath.clearCache();
   */
  clearCache(): void;
  /**
   * The steps of a path.
   * @example
   * JSONPath.toPathArray('$.a[0]'); // ['$', 'a', '0']
   */
  toPathArray(path: string): string[];
  /**
   * The normalized text of the steps after the first, without `^`, `~` and type selectors.
   * @example
   * JSONPath.toPathString(['$', 'a', '0']); // "$['a'][0]"
   */
  toPathString(path: readonly (string | number)[]): string;
  /**
   * The JSON Pointer of the steps after the first, without `^`, `~` and type selectors.
   * @example
   * JSONPath.toPointer(['$', 'a/b', '0']); // '/a~1b/0'
   */
  toPointer(path: readonly (string | number)[]): string;
}

function writeSteps(path: readonly (string | number)[], segment: (step: string | number) => string): string {
  if (!Array.isArray(path)) throw new TypeError('"path" must be an array, as toPathArray gives it');
  return path.map((step, index) => (index === 0 || isOperator(step) ? '' : segment(step))).join('');
}

function createFunction(): JSONPathFunction {
  function JSONPath(...given: unknown[]): unknown {
    const options = mergeArguments(given);
    return new.target || options.autostart === false ? new JSONPathClass(options) : start(options);
  }
  return Object.assign(JSONPath, {
    prototype: JSONPathClass.prototype,
    clearCache: clearPlans,
    toPathArray,
    toPathString: (path: readonly (string | number)[]) => `$${writeSteps(path, tokenSegment)}`,
    toPointer: (path: readonly (string | number)[]) => writeSteps(path, pointerSegment),
  }) as unknown as JSONPathFunction;
}

/**
 * Runs a query in the dialect of `jsonpath-plus`, with or without `new`.
 * @example
 * JSONPath({ path: '$.a[?(@ > 1)]', json: { a: [1, 2] } }); // [2]
 */
export const JSONPath: JSONPathFunction = /* @__PURE__ */ createFunction();
