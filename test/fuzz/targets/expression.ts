import assert from 'node:assert/strict';
import { PathError } from 'typath';
import { JSONPath } from 'typath/compat/jsonpath-plus';
import { EXPRESSION_TOKENS, generateDocument, generateExpression } from '../../compat/shared/samples';
import { deepFreeze } from '../../support/data';
import type { FuzzTarget } from '../target';

const EXTRA = {
  operands: ['(typeof @)', 'undefined', '@?.a?.b', '[1, @.a]', '0x10', "'\\u0061'", '/a/.test(@.a)', '(@.a ?? 2)'],
  operators: ['^', '<<', '>>', '>>>'],
};

/** What JavaScript itself makes of an expression; reading a member of nothing gives `undefined`. */
function evaluateNatively(source: string, value: unknown): unknown {
  // eslint-disable-next-line no-new-func -- The reference, run only on what the grammar above makes.
  const evaluate = new Function('value', `return ${source.replaceAll('@', 'value')}`);
  try {
    return evaluate(value);
  } catch {
    return undefined;
  }
}

export default {
  generate: (random) => generateExpression(random, EXTRA),
  tokens: EXPRESSION_TOKENS,
  check(input, random, mutated) {
    const value = random.pick([generateDocument(random, 1), generateDocument(random, 1), 'ab', 1, null]);
    const seen: unknown[] = [];
    const sandbox = { report: (result: unknown) => seen.push(result) };
    try {
      JSONPath({ path: `$[?(report(${input}))]`, json: deepFreeze([value]), sandbox });
    } catch (error) {
      // A mutation may close the filter and go on with a type selector that does not exist.
      if (!mutated || !(error instanceof PathError || /^Unknown value type/.test((error as Error).message)))
        throw error;
    }
    if (!mutated) assert.deepEqual(seen[0], evaluateNatively(input, value));
    for (const result of seen) assert.ok(typeof result !== 'function' && result !== Object.prototype);
  },
} satisfies FuzzTarget;
