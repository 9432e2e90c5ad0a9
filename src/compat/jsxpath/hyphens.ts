// jsxpath reads `first-name` as a subtraction. Where that gives no number, a key with a hyphen was meant.
import { PathSyntaxError } from '../../errors';
import { SELECT } from './axes';
import type { Operand } from './operand';
import { type Evaluate, FIXED, remember } from './run';
import type { Hyphenated } from './tree';

/**
 * `difference`, but with an error in place of `NaN`. In a predicate, `NaN` may just mean that one node lacks an
 * operand, so there it is an error only if the data has a key of the whole name.
 */
export function guardHyphen(
  difference: Operand,
  { name, offset }: Hyphenated,
  text: string,
  isRepeated: boolean,
): Operand {
  const findKey: Evaluate<boolean> = (_, run) => {
    const documents = [run.root];
    for (const { value } of run.bindings?.values() ?? []) if (typeof value === 'object') documents.push(...value);
    return documents.some((document) => SELECT.descendant([document], name, run).length > 0);
  };
  const isKey = remember(findKey, FIXED);
  const evaluate: Operand['evaluate'] = (context, run) => {
    const value = difference.evaluate(context, run);
    if (!Number.isNaN(value) || (isRepeated && !isKey(context, run))) return value;
    const reason = `'${name}' is read as a subtraction, which gives no number; for a key, write *[name() = "${name}"]`;
    throw new PathSyntaxError(reason, text, offset);
  };
  return { ...difference, evaluate };
}
