import type { ArgumentType, FunctionType } from '../../syntax/signatures';
import { collectList, keep } from '../results';
import type { Run } from '../run';
import { selectChildren } from '../selectors/children';

/** Turns a result of one type into an argument of another. */
export type Convert = (result: unknown, run: Run, enough?: number) => unknown;

const keepElements = /* @__PURE__ */ selectChildren(undefined, keep);

/** A value as a list: the elements of an array, any other value alone, and nothing for none. */
export function listOf(value: unknown, run: Run, enough?: number): unknown[] {
  if (Array.isArray(value)) return collectList(keepElements, value, run, enough);
  return value === undefined ? [] : [value];
}

/** The conversion from a result of type `given` to `wanted`, where one is needed (RFC 9535 2.4.2). */
export function converterOf(given: FunctionType, wanted: ArgumentType): Convert | undefined {
  if (given !== 'nodes') return wanted === 'list' ? listOf : undefined;
  if (wanted === 'logical') return (nodes) => (nodes as unknown[]).length > 0;
  return wanted === 'count' ? (nodes): number => (nodes as unknown[]).length : undefined;
}
