import assert from 'node:assert/strict';
import { compile, parse, PathSyntaxError, stringify } from 'typath';
import { compile as generate } from 'typath/jit';
import { randomDocument, randomQuery } from '../../support/grammar';
import type { FuzzTarget } from '../target';

const variables = new Proxy({}, { get: () => 1, getOwnPropertyDescriptor: () => ({ configurable: true }) });

export default {
  generate: randomQuery,
  tokens: [...'$@.[]()?*:,\'"!=<>-01e', '..', '&&', '||', '==', '\\u', 'length(', 'count(', 'null', '$x'],
  check(input, random, mutated) {
    let tree;
    try {
      tree = parse(input);
    } catch (error) {
      if (!mutated || !(error instanceof PathSyntaxError)) throw error;
      return assert.ok(error.offset >= 0 && error.offset <= input.length);
    }
    assert.deepEqual(parse(stringify(tree)), tree);
    const data = randomDocument(random);
    const compiled = compile(input, { variables });
    const values = compiled.query(data);
    const nodes = compiled.nodes(data);
    assert.deepEqual(
      nodes.map((node) => node.value),
      values,
    );
    if (random.below(8)) return;
    const generated = generate(input, { variables });
    assert.deepEqual([generated.query(data), generated.nodes(data)], [values, nodes]);
  },
} satisfies FuzzTarget;
