import assert from 'node:assert/strict';
import { PathError } from 'typath';
import { JSONPath } from 'typath/compat/jsonpath-plus';
import { EXPRESSION_TOKENS, generateDocument, generateExpression } from '../../compat/shared/samples';
import { deepFreeze } from '../../support/data';
import type { FuzzTarget, Random } from '../target';

const EXTRA = {
  operands: ['(typeof @)', 'undefined', '@?.a?.b', '[1, @.a]', '0x10', "'\\u0061'", '/a/.test(@.a)', '(@.a ?? 2)'],
  operators: ['^', '<<', '>>', '>>>'],
};

const METHODS = ['every', 'filter', 'find', 'findIndex', 'map', 'some'];

/** An expression that may declare variables, and give functions to array methods. */
function generateProgram(random: Random, names: string[] = [], depth = 2): string {
  const plain = () => generateExpression(random, { ...EXTRA, operands: [...EXTRA.operands, ...names, ...names] });
  if (!depth || random.below(2)) return plain();
  const [item, index, local] = ['item', 'index', 'local'].map((name) => name + depth);
  // JavaScript gives up on the whole expression where one element has no member, and the evaluator on that element.
  const inner = (...added: string[]) =>
    generateProgram(random, [...names, ...added], depth - 1)
      .replace(/@\.?(?=[[a-z])/g, '@?.')
      .replaceAll('.a.b', '.a?.b');
  const callback = random.pick([
    () => `${item} => ${inner(item, `${item}?.a`)}`,
    () => `(${item}, ${index}) => ${inner(item, index)}`,
    () => `${item} => { const ${local} = ${inner(item)}; return ${inner(local)}; }`,
    () => `function (${item}) { var ${local} = ${inner()}; return ${inner(item, local)} }`,
  ])();
  const list = random.repeat(0, 3, () => random.pick(['@', '1', '"a"', 'null', '[2]', ...names]));
  return `[${list.join()}].${random.pick(METHODS)}(${callback})`;
}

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
  generate: (random) => generateProgram(random),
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
