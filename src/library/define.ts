import { createBudget } from '../limits/budget';
import type { Definition, Evaluate } from '../query/functions/definition';
import type { ArgumentType, FunctionExtension, ParameterType } from '../syntax/signatures';

/**
 * A function of `typath/functions`. `library` tells the compiler which one it is, under whatever name it is passed.
 * @example
 * const total: LibraryFunction<'sum'> = sum;
 */
export interface LibraryFunction<Name extends string = string> extends FunctionExtension {
  readonly library: Name;
}

function publicType(type: ArgumentType): ParameterType {
  if (type === 'key') return 'value';
  return type === 'count' ? 'nodes' : type;
}

/** A definition in the form of an extension. The engines find the definition on its `call`. */
export function define<Name extends string>(library: Name, definition: Definition): LibraryFunction<Name> {
  const { parameters, optional, rest, result } = definition;
  const call = (...values: unknown[]): unknown => (definition.evaluate as Evaluate)(createBudget(), ...values);
  return {
    library,
    parameters: parameters.map(publicType),
    ...(optional && { optional: optional.map(publicType) }),
    ...(rest && { rest: publicType(rest) }),
    result,
    call: Object.assign(call, { typathDefinition: definition }),
  };
}
