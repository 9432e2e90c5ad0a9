import type { Loose, PlusMatches, Settled } from '../../../types/compat/jsonpath';
import { checkConstructed, isOptions, mergeArguments, overrideOptions, type Positional, toPathArray } from './calls';
import { checkRequired, evaluate } from './evaluate';
import type { EvalValue, GivenPath, JSONPathCallback, Options, OtherTypeCallback } from './options';
import { toPathString, toPointer } from './path-text';
import { clearPlans } from './plans';
import type { Edition } from './results';

const CURRENT: Edition = { nothing: undefined, tracksPlurals: true, propertySuffix: '' };

let exposedCache: unknown = {};

function start(options: Options): unknown {
  checkRequired(options);
  return evaluate(options, CURRENT);
}

/**
 * A query with its options, as `autostart: false` gives it; the options are its members, and may be changed.
 * @example
 * new JSONPathClass({ autostart: false, wrap: false }).evaluate('$.a', { a: 1 }); // 1
 */
export class JSONPathClass implements Options {
  json: Loose;
  path: Loose;
  resultType: Loose = 'value';
  flatten: boolean | undefined = false;
  wrap: boolean | undefined = true;
  sandbox: Loose = {};
  eval: EvalValue = 'safe';
  ignoreEvalErrors = false;
  parent: Loose = null;
  parentProperty: Options['parentProperty'] = null;
  callback: Options['callback'] = null;
  otherTypeCallback: Options['otherTypeCallback'] = null;
  customTypes: Record<string, OtherTypeCallback> = {};

  constructor(...given: [options: Options | null, ...Positional] | Positional) {
    const options = mergeArguments(given);
    if (options.autostart !== false) return checkConstructed(start(options)) as this;
    for (const name of Object.keys(this) as (keyof Options)[]) {
      if (options[name] !== undefined) Object.assign(this, { [name]: options[name] });
    }
  }

  /** Runs the query, with the given arguments or options in place of those of the instance. */
  evaluate<Result = Loose>(...given: [options: Options | undefined] | Positional): Result {
    const options = overrideOptions(this, given);
    if (isOptions(given[0])) checkRequired(options);
    return evaluate(options, CURRENT) as Result;
  }

  /** An empty object, in place of the cache of version 10. Assigning to it forgets the compiled paths. */
  get cache(): Loose {
    return exposedCache;
  }

  set cache(cache: Loose) {
    exposedCache = cache;
    clearPlans();
  }

  /**
   * The steps of a path.
   * @example
   * JSONPath.toPathArray('$.a[0]'); // ['$', 'a', '0']
   */
  toPathArray(path: string): string[] {
    return toPathArray(path);
  }

  /**
   * The normalized text of the steps after the first, without `^`, `~` and type selectors.
   * @example
   * JSONPath.toPathString(['$', 'a', '0']); // "$['a'][0]"
   */
  toPathString(path: readonly (string | number)[]): string {
    return toPathString(path);
  }

  /**
   * The JSON Pointer of the steps after the first, without `^`, `~` and type selectors.
   * @example
   * JSONPath.toPointer(['$', 'a/b', '0']); // '/a~1b/0'
   */
  toPointer(path: readonly (string | number)[]): string {
    return toPointer(path);
  }
}

/** Options that leave the result as the array of the matched values, which is what can be inferred. */
export interface ValueOptions<Data, Path extends string> extends Options {
  path: Path;
  json: Data;
  autostart?: true | undefined;
  flatten?: false | undefined;
  resultType?: 'value' | undefined;
  wrap?: true | undefined;
}

/**
 * The ways to call `JSONPath`.
 * @example
 * const run: JSONPathCallable = JSONPath;
 */
export interface JSONPathCallable {
  <_Result = Loose>(options: Options & { autostart: false }, ...rest: Positional): JSONPathClass;
  <Result = Loose>(path: GivenPath, ...rest: Positional extends [unknown?, ...infer Rest] ? Rest : never): Result;
  <Result = Loose>(options: Options | null, ...rest: Positional): Result;
}

/**
 * The type of `JSONPath`. As version 10 declares, it has the members of an instance too.
 * @example
 * const { toPointer }: JSONPathType = JSONPath;
 */
export interface JSONPathType extends JSONPathCallable, JSONPathClass {
  // `Result` is inferred from the type that the caller expects, if there is one: see `Match`.
  <Data, Path extends string, Result = PlusMatches<Data, Path>>(
    options: ValueOptions<Data, Path> & Settled<PlusMatches<Data, Path>>,
  ): Result;
  <Data, Path extends string, Result = PlusMatches<Data, Path>>(
    path: Path & Settled<PlusMatches<Data, Path>>,
    json: Data,
    callback?: JSONPathCallback | null,
    otherTypeCallback?: OtherTypeCallback | null,
  ): Result;

  new (options: Options & { autostart: false }, ...rest: Positional): JSONPathClass;
  new <Data, Path extends string>(options: ValueOptions<Data, Path>): PlusMatches<Data, Path>;
  new (...given: [options: Options | null, ...Positional] | Positional): Loose;

  readonly prototype: JSONPathClass;
  /**
   * Forgets the compiled paths. The cache is bounded, so nothing needs this.
   * @example
   * JSONPath.clearCache();
   */
  clearCache(): void;
}

function createFunction(): JSONPathType {
  function JSONPath(...given: unknown[]): unknown {
    const options = mergeArguments(given);
    return new.target || options.autostart === false ? new JSONPathClass(options) : start(options);
  }
  const { prototype } = JSONPathClass;
  const defaults = new JSONPathClass({ autostart: false });
  Object.defineProperty(JSONPath, 'cache', Object.getOwnPropertyDescriptor(prototype, 'cache')!);
  return Object.assign(JSONPath, {
    prototype,
    clearCache: clearPlans,
    evaluate: prototype.evaluate.bind(defaults),
    toPathArray,
    toPathString,
    toPointer,
  }) as unknown as JSONPathType;
}

/**
 * Runs a query in the dialect of `jsonpath-plus`, with or without `new`.
 * @example
 * JSONPath({ path: '$.a[?(@ > 1)]', json: { a: [1, 2] } }); // [2]
 */
export const JSONPath: JSONPathType = /* @__PURE__ */ createFunction();
