import assert from 'node:assert/strict';
import { PathError } from 'typath';
import jp from 'typath/compat/jsonpath';
import {
  EXPRESSION_TOKENS,
  generateDocument,
  generateExpression,
  generateSlice,
  NAMES,
} from '../../compat/shared/samples';
import type { FuzzTarget } from '../target';

export default {
  generate(random) {
    const member = () => random.pick(['a', 'b', 'c', 'a', '*', '*', '0', '1', 'length']);
    const key = () => random.pick([`${random.below(4) - 1}`, `'${random.pick(NAMES)}'`, `"${random.pick(NAMES)}"`]);
    const listable = () => (random.below(3) ? key() : generateSlice(random));
    const subscript = () =>
      random.pick([
        () => '*',
        listable,
        () => random.repeat(2, 3, listable).join(),
        () => `?(${generateExpression(random)})`,
        () => random.pick(['(@.length-1)', '(1)', '(2-2)', `("'a'")`]),
      ])();
    const component = () => random.pick([`.${member()}`, `..${member()}`, `[${subscript()}]`, `..[${subscript()}]`]);
    return (random.below(6) ? '$' : random.pick(['a', 'b', '0'])) + random.repeat(0, 3, component).join('');
  },
  tokens: [...EXPRESSION_TOKENS, '..', '$'],
  check(input, random, mutated) {
    const data = generateDocument(random, 2);
    let nodes;
    try {
      nodes = jp.nodes(data, input);
    } catch (error) {
      if (mutated && error instanceof PathError) return;
      throw error;
    }
    assert.deepEqual(
      jp.query(data, input),
      nodes.map((node) => node.value),
    );
    for (const { path, value } of nodes.slice(0, 3)) assert.equal(jp.value(data, path), value);
    if (!mutated && input[0] === '$') assert.deepEqual(jp.nodes(data, jp.stringify(jp.parse(input))), nodes);
  },
} satisfies FuzzTarget;
