/** The three types of RFC 9535 2.4.1. */
export type FunctionType = 'value' | 'logical' | 'nodes';

/** What a function extension can take. A `list` is the matches of any query, or the elements of a value. */
export type ParameterType = FunctionType | 'list';

/** What a built-in function can take besides: the `count` of some nodes, and the `key` of `@`. */
export type ArgumentType = ParameterType | 'count' | 'key';

/** What the parser needs to know of a function. */
export interface Signature<Type extends ArgumentType = ArgumentType> {
  readonly parameters: readonly Type[];
  /** The parameters after those, which a call may leave out. */
  readonly optional?: readonly Type[] | undefined;
  /** A last parameter, which takes any number of further arguments. */
  readonly rest?: Type | undefined;
  readonly result: FunctionType;
}

/**
 * A function for filters and specs, with the types of its parameters and result.
 * @example
 * const odd: FunctionExtension = { parameters: ['value'], result: 'logical', call: (number) => number % 2 === 1 };
 */
export interface FunctionExtension extends Signature<ParameterType> {
  /** A `value` is any value, or `undefined` for none; a `logical` is a boolean; `nodes` and a `list` are arrays. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the arguments come from the data, of any type.
  readonly call: (...values: any[]) => unknown;
}

/** Function extensions by name. */
export type Functions = Readonly<Record<string, FunctionExtension>>;

/** The type of the argument at `index`, or `undefined` where there can be none. */
export function parameterAt({ parameters, optional = [], rest }: Signature, index: number): ArgumentType | undefined {
  return [...parameters, ...optional].at(index) ?? rest;
}

/** How many arguments a function takes, in words. */
export function describeArity({ parameters, optional = [], rest }: Signature): string {
  const least = parameters.length;
  const further = rest ? ' or more' : optional.length ? ` to ${least + optional.length}` : '';
  return `${least}${further} argument${least === 1 && !further ? '' : 's'}`;
}
