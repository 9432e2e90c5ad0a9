import assert from 'node:assert/strict';
import { fromPointer, PathError } from 'typath';
import { JSONPath, type ReturnObject } from 'typath/compat/jsonpath-plus';
import {
  EXPRESSION_TOKENS,
  generateDocument,
  generateExpression,
  generateSlice,
  NAMES,
} from '../../compat/shared/samples';
import type { FuzzTarget } from '../target';

const EXTRA = {
  operands: ['@property', '@parentProperty', '@parent.a', '@root.b', '@path.length', '(typeof @.a)', 'undefined'],
  operators: ['^', '<<'],
};
const ENDINGS = [
  '~',
  '[@number()]',
  '[@object()]',
  '[~]',
  '@string()',
  '@number()',
  '@object()',
  '@array()',
  '@scalar()',
  '@null()',
  '@integer()',
];

export default {
  generate(random) {
    const member = () => random.pick(['a', 'b', 'c', 'a', '*', '*', '0', '1', 'length', '`a']);
    const quoted = () => `'${random.pick(NAMES)}'`;
    const bare = () => random.pick(['a', 'b', '0', '1', '2', '-1', '*', generateSlice(random)]);
    const subscript = () =>
      random.pick([
        quoted,
        bare,
        () => `"${random.pick(NAMES)}"`,
        () => random.repeat(2, 3, random.pick([quoted, bare])).join(),
        () => `?(${generateExpression(random, EXTRA)})`,
        () => random.pick(['(@.length-1)', '(1)', '("a")', '(@parentProperty + "")']),
      ])();
    const step = () =>
      random.pick([
        `.${member()}`,
        `..${member()}`,
        `[${subscript()}]`,
        `${random.pick(['.', '..'])}[${subscript()}]`,
      ]) + (random.below(7) ? '' : '^');
    const ending = random.below(4) ? '' : random.pick([...ENDINGS, '..']);
    return (random.below(6) ? '$' : member()) + random.repeat(0, 3, step).join('') + ending;
  },
  tokens: [...EXPRESSION_TOKENS, '..', '$', '^', '~', '@null()'],
  check(path, random, mutated) {
    const json = generateDocument(random, 2);
    let matches: ReturnObject[];
    try {
      matches = JSONPath({ path, json, resultType: 'all' });
    } catch (error) {
      if (mutated && (error instanceof PathError || /^Unknown value type/.test((error as Error).message))) return;
      throw error;
    }
    assert.deepEqual(
      JSONPath({ path, json }),
      matches.map((match) => match.value),
    );
    if (JSONPath.toPathArray(path).includes('~')) return;
    for (const { path: found, pointer = '', value } of matches.slice(0, 3)) {
      assert.deepEqual(JSONPath({ path: found, json }), [value]);
      assert.deepEqual(JSONPath({ path: ['$', ...fromPointer(pointer)], json }), [value]);
    }
  },
} satisfies FuzzTarget;
