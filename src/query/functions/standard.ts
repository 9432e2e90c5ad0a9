import { PathError } from '../../errors';
import type { FunctionExtension } from '../../syntax/signatures';
import { namesOf } from '../../data/compare';
import { isRecord } from '../../data/children';
import { type Budget, spend } from '../../limits/budget';

/** `length()` of RFC 9535 2.4.4: code points, elements or members. */
export function lengthOf(value: unknown, budget: Budget): number | undefined {
  if (Array.isArray(value)) return value.length;
  if (typeof value !== 'string') return isRecord(value) ? namesOf(value, budget).length : undefined;
  spend(budget, value.length >> 6);
  let length = 0;
  for (let index = 0; index < value.length; length++) index += value.codePointAt(index)! > 0xffff ? 2 : 1;
  return length;
}

/** `value()` of RFC 9535 2.4.8. */
export function onlyOf(values: readonly unknown[]): unknown {
  return values.length === 1 ? values[0] : undefined;
}

/** Calls the extension `name`, and holds its result to the type that it declares. */
export function callExtension(name: string, extension: FunctionExtension, values: unknown[]): unknown {
  const result = extension.call(...values);
  if (extension.result === 'nodes' && !Array.isArray(result)) throw new PathError(`${name}() must return an array`);
  return extension.result === 'logical' ? !!result : result;
}
