import assert from 'node:assert/strict';
import { compile, compileSpec, parse, ResolveError, stringify } from 'typath';
import { functions as library } from 'typath/functions';
import { compile as generate } from 'typath/jit';
import { randomDocument } from '../../support/grammar';
import { resolveSlowly } from '../../support/oracle';
import { randomExpression } from '../../support/specs';
import type { FuzzTarget } from '../target';

/** What a function with one parameter of `type` is handed for `text`, on the engine of `make`. */
function handed(make, type, text, data, variables) {
  const seen = [];
  const functions = { ...library, take: { parameters: [type], result: 'logical', call: (value) => seen.push(value) } };
  const path = `$[?take(${text})]`;
  const tree = parse(path, { functions });
  assert.deepEqual(parse(stringify(tree), { functions }), tree);
  make(path, { functions, variables }).query(data);
  return seen;
}

export default {
  generate: randomExpression,
  tokens: [..."$@.[]()?*,'!<-01 ", '..', '&&', '==', '$v', 'sum(', 'key(@)', 'list(', 'null'],
  check(input, random, mutated) {
    const data = randomDocument(random);
    const variables = { v: randomDocument(random, 2) };
    let result;
    try {
      result = compileSpec(input)(data, { variables });
    } catch (error) {
      if (!mutated || !(error instanceof ResolveError)) throw error;
      return;
    }
    assert.deepEqual(result, resolveSlowly(data, input, { variables }).result);
    if (random.below(8)) return;
    const outcomes = [compile, generate].map((make) => {
      try {
        return handed(make, 'list', input, data, variables);
      } catch (error) {
        if (error.name !== 'PathSyntaxError') throw error;
        return handed(make, 'logical', input, data, variables);
      }
    });
    assert.deepEqual(outcomes[1], outcomes[0]);
  },
} satisfies FuzzTarget;
