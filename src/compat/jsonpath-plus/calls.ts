// The call forms that the current API and the 0.x API share.
import type { JSONPathCallback, Options, OtherTypeCallback, GivenPath } from './options';
import { tokenize } from './tokens';

/** The arguments that may follow the options, or stand in their place. */
export type Positional = [
  path?: GivenPath | null | undefined,
  json?: unknown,
  callback?: JSONPathCallback | null | undefined,
  otherTypeCallback?: OtherTypeCallback | null | undefined,
  unused?: undefined,
];

/** Whether a first argument is the options, as opposed to a path or nothing. */
export function isOptions(value: unknown): value is Options {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The options that the arguments of a call stand for. What the options hold comes before what follows them. */
export function mergeArguments(given: readonly unknown[]): Options {
  const [first] = given;
  if (given.length === 1 && isOptions(first)) return first;
  const hasOptions = first == null || isOptions(first);
  const [path, json, callback, otherTypeCallback] = (hasOptions ? given.slice(1) : given) as Positional;
  if (!isOptions(first)) {
    const options = { path: path ?? undefined, callback, otherTypeCallback };
    return json === undefined ? options : { path: options.path, json, callback, otherTypeCallback };
  }
  return {
    ...(given.length > 2 && { json }),
    ...first,
    ...(first.json === undefined && json !== undefined && { json }),
    path: first.path ?? path ?? undefined,
    callback: first.callback ?? callback,
    otherTypeCallback: first.otherTypeCallback ?? otherTypeCallback,
  };
}

/** The options of one call of `evaluate`: those of the instance, with what the call gives in their place. */
export function overrideOptions(instance: Options, given: readonly unknown[]): Options {
  const [first, json, callback, otherTypeCallback] = given as Positional;
  const overrides = isOptions(given[0]) ? given[0] : { path: first || undefined, json: json || undefined };
  const entries = [...Object.entries({ callback, otherTypeCallback }), ...Object.entries(overrides)];
  return { ...instance, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
}

/** The result of a call with `new`, which can give only an object. */
export function checkConstructed(result: unknown): object {
  if (Object(result) === result) return result as object;
  throw new TypeError('JSONPath should not be called with "new" here: the result is not an object, and would be lost');
}

/**
 * The steps of a path.
 * @example
 * toPathArray('$.a[0]'); // ['$', 'a', '0']
 */
export function toPathArray(path: string): string[] {
  if (typeof path !== 'string') throw new TypeError('"path" must be a string');
  return tokenize(path).map((token) => token.text);
}
