import { parameterAt } from '../../syntax/signatures';
import type { FunctionCall } from '../../syntax/tree';
import type { Evaluate } from '../functions/definition';
import type { Operand } from '../run';
import { type Scope, useFunction } from '../scope';
import { compileAs } from './expression';

/** Turns a call of any function into one that gives its result. */
export function compileCall(call: FunctionCall, scope: Scope): Operand {
  const definition = useFunction(scope, call.name);
  const evaluate = definition.evaluate as Evaluate;
  const operands = call.arguments.map((argument, index) =>
    compileAs(parameterAt(definition, index)!, argument, scope, definition.enough),
  );
  const [first, second] = operands;
  // Most calls have one or two arguments, and need no array of them.
  if (operands.length === 1) return (value, run, key) => evaluate(run, first(value, run, key));
  if (operands.length === 2) return (value, run, key) => evaluate(run, first(value, run, key), second(value, run, key));
  return (value, run, key) => evaluate(run, ...operands.map((operand) => operand(value, run, key)));
}
