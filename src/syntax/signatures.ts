import { PathError } from '../errors';

/** The three types of RFC 9535 2.4.1. */
export type FunctionType = 'value' | 'logical' | 'nodes';

/** What the parser needs to know of a function. */
interface Signature {
  readonly parameters: readonly FunctionType[];
  readonly result: FunctionType;
}

/**
 * A function for filters, with the RFC's types of its parameters and result.
 * @example
 * const lower: FunctionExtension = { parameters: ['value'], result: 'value', call: (text) => text?.toLowerCase?.() };
 */
export interface FunctionExtension extends Signature {
  /** A `value` is any value, or `undefined` for none; a `logical` is a boolean; `nodes` is an array of values. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the arguments come from the data, of any type.
  readonly call: (...values: any[]) => unknown;
}

/** Function extensions by name. */
export type Functions = Readonly<Record<string, FunctionExtension>>;

const STANDARD: Readonly<Record<string, Signature>> = {
  length: { parameters: ['value'], result: 'value' },
  count: { parameters: ['nodes'], result: 'value' },
  match: { parameters: ['value', 'value'], result: 'logical' },
  search: { parameters: ['value', 'value'], result: 'logical' },
  value: { parameters: ['nodes'], result: 'value' },
};

/** The user's function called `name`, if there is one. */
export function extensionOf(name: string, functions: Functions | undefined): FunctionExtension | undefined {
  return functions && Object.hasOwn(functions, name) ? functions[name] : undefined;
}

/** The signature of the standard function or the extension called `name`, if there is one. */
export function signatureOf(name: string, functions: Functions | undefined): Signature | undefined {
  const standard = Object.hasOwn(STANDARD, name) ? STANDARD[name] : undefined;
  const extension = extensionOf(name, functions);
  if (!extension) return standard;
  if (standard) throw new PathError(`the standard function ${name}() cannot be redefined`);
  const { parameters, result, call } = extension;
  if (
    typeof call !== 'function' ||
    !Array.isArray(parameters) ||
    ![...parameters, result].every((type) => /^(value|logical|nodes)$/.test(type))
  ) {
    throw new PathError(`functions.${name} needs call, and parameters and result of 'value', 'logical' or 'nodes'`);
  }
  return extension;
}
