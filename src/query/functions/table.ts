import { PathError } from '../../errors';
import type { Vocabulary } from '../../syntax/parser';
import type { FunctionExtension, Functions } from '../../syntax/signatures';
import type { Definition, LibraryCall } from './definition';
import { STANDARD } from './standard';

function isResultType(type: string): boolean {
  return type === 'value' || type === 'logical' || type === 'nodes';
}

/** The user's function called `name`, if there is one. */
export function extensionOf(name: string, functions: Functions | undefined): FunctionExtension | undefined {
  return functions && Object.hasOwn(functions, name) ? functions[name] : undefined;
}

/** Throws if `functions` has one called `name`, which is that of a standard function. */
export function refuseRedefinition(name: string, functions: Functions | undefined): void {
  if (extensionOf(name, functions)) throw new PathError(`the standard function ${name}() cannot be redefined`);
}

/** The standard function or the extension called `name`, if there is one. */
export function definitionOf(name: string, functions: Functions | undefined): Definition | undefined {
  if (Object.hasOwn(STANDARD, name)) {
    refuseRedefinition(name, functions);
    return STANDARD[name];
  }
  const extension = extensionOf(name, functions);
  if (!extension) return undefined;
  return (extension.call as LibraryCall | undefined)?.typathDefinition ?? defineExtension(name, extension);
}

/** The functions that a query may call. */
export function vocabularyOf(functions: Functions | undefined): Vocabulary {
  return {
    get: (name) => definitionOf(name, functions),
    advise: (name) => `pass { functions: { ${name} } }, your own or from 'typath/functions'`,
  };
}

function defineExtension(name: string, extension: FunctionExtension): Definition {
  const { parameters, optional = [], rest, result, call } = extension;
  const hasParameters = [parameters, optional, [rest ?? result]].every(
    (types) => Array.isArray(types) && types.every((type) => type === 'list' || isResultType(type)),
  );
  if (typeof call !== 'function' || !hasParameters || !isResultType(result)) {
    throw new PathError(`functions.${name} needs call, and parameters and result of 'value', 'logical' or 'nodes'`);
  }
  const evaluate = (_: unknown, ...values: unknown[]): unknown => {
    const answer = extension.call(...values);
    if (result === 'nodes' && !Array.isArray(answer)) throw new PathError(`${name}() must return an array`);
    return result === 'logical' ? Boolean(answer) : answer;
  };
  return { parameters, optional, rest, result, evaluate, isForeign: true };
}
