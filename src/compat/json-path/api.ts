import type { PointerValue } from '../../../types/compat/json-path';
import type { Functions, Selector } from './functions';
import { execute, fromSelectors, type Plan, planOf, toSelectors } from './plan';

/**
 * A function for each statement of a path, to run with `executeSelectors`.
 * @example
 * parseSelector('/books[*]/title').length; // 3
 */
export function parseSelector(path: string): Selector[] {
  return toSelectors(planOf(path));
}

/**
 * What a list of selectors selects from `data`, each one taking the results of the one before.
 * @example
 * executeSelectors(shop, parseSelector('/books[*]/title')); // ['Tides', 'Kilns']
 */
export function executeSelectors(data: unknown, selectors: readonly Selector[], functions?: Functions): unknown[] {
  return execute(fromSelectors(selectors), data, functions);
}

/**
 * The values that a path selects from `data`; `functions` serves its `[@]` and `[@name]` statements.
 * @example
 * resolve(shop, '/books[*]/title'); // ['Tides', 'Kilns']
 */
export function resolve<Data, Path extends string>(
  data: Data,
  path: Path,
  functions?: Functions,
): PointerValue<Data, Path>[];
export function resolve(data: unknown, path: string, functions?: Functions): unknown[] {
  return execute(planOf(path).stages, data, functions);
}

/**
 * A parsed path; the class is the default export, and has the named exports as its static members.
 * @example
 * new JsonPath('/books[count]').resolve(shop); // [2]
 */
export class JsonPath<Path extends string = string> {
  static readonly create = create;
  static readonly executeSelectors = executeSelectors;
  static readonly parseSelector = parseSelector;
  static readonly resolve = resolve;

  readonly #plan: Plan;
  #selectors: Selector[] | undefined;

  constructor(path: Path) {
    this.#plan = planOf(path);
  }

  /** Returns this class. It never takes a global name, so it has none to give back. */
  static noConflict(): typeof JsonPath {
    return JsonPath;
  }

  /** The statements of the path, as `parseSelector` gives them. */
  get selectors(): Selector[] {
    return (this.#selectors ??= toSelectors(this.#plan));
  }

  /** The values that the path selects from `data`. */
  resolve<Data>(data: Data, functions?: Functions): PointerValue<Data, Path>[];
  resolve(data: unknown, functions?: Functions): unknown[] {
    // Once the list is out, the caller may have added to it.
    return execute(this.#selectors ? fromSelectors(this.#selectors) : this.#plan.stages, data, functions);
  }
}

/**
 * Parses a path once, for use on any data.
 * @example
 * create('/books[*]/title').resolve(shop); // ['Tides', 'Kilns']
 */
export function create<Path extends string>(path: Path): JsonPath<Path> {
  return new JsonPath(path);
}
