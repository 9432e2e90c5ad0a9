import { spend } from '../../limits/budget';
import { PathError } from '../../errors';
import { readKey } from '../../data/read';
import { callFor } from './current';
import { derive, type Operand } from './operand';
import { distinct } from './places';
import { CONTEXT, type Evaluate, remember, type Run, type Value } from './run';
import { catalogueOf, entryOf } from './tuples';
import type { tStack } from './types';

type Custom = (...items: tStack[]) => tStack | undefined;

/** The function that the caller gave as `name`, if any. */
export function findCustom(functions: unknown, name: string): Custom | undefined {
  const found = readKey(functions, name);
  return typeof found === 'function' ? (found as Custom) : undefined;
}

function toItem(value: Value, run: Run): tStack {
  if (typeof value !== 'object') return { type: typeof value as 'string' | 'number' | 'boolean', value };
  const catalogue = catalogueOf(run);
  return { type: 'nodes', value: value.map((node) => catalogue.tupleOf(node)) };
}

function fromItem(item: tStack | undefined, name: string, run: Run): Value {
  const { type, value } = item ?? {};
  if (type === 'nodes' && Array.isArray(value)) {
    spend(run.budget, value.length);
    const nodes = value.map((tuple) => entryOf(tuple).place.node);
    return distinct(nodes, run);
  }
  if ((type === 'string' || type === 'number' || type === 'boolean') && typeof value === type) return value;
  throw new PathError(
    `${name}() must return { type, value }: 'nodes', 'string', 'number' or 'boolean', and such a value`,
  );
}

/** A call of one of the caller's functions. It may have effects, so it is made each time, even with fixed arguments. */
export function compileCustom(name: string, operands: readonly Operand[], isRepeated: boolean): Operand {
  const items = operands.map(({ evaluate, reach }): Evaluate<tStack> => {
    return remember((context, run) => toItem(evaluate(context, run), run), isRepeated ? reach : CONTEXT);
  });
  const call: Evaluate<Value> = (context, run) => {
    const given = items.map((item) => ({ ...item(context, run) }));
    const result = callFor(run, () => findCustom(run.functions, name)?.apply(run.functions, given));
    return fromItem(result, name, run);
  };
  return { ...derive('any', operands, call), reach: CONTEXT };
}
