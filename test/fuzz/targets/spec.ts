import assert from 'node:assert/strict';
import { compileSpec, ResolveError } from 'typath';
import { randomDocument } from '../../support/grammar';
import { resolveSlowly } from '../../support/oracle';
import { assertFitsSchema } from '../../support/schema';
import { randomSpec } from '../../support/specs';
import type { FuzzTarget } from '../target';

export default {
  generate: (random) => JSON.stringify(randomSpec(random)),
  tokens: [
    '$',
    '@',
    'x',
    '[',
    '(',
    '"$map":1,',
    '"$path":{},',
    '"$each":[],',
    '"$const":"",',
    '"$required":0,',
    '"a":"$",',
    '"$as":"v",',
    '"$key":"@",',
    '"$else":1,',
    '"$schema":"",',
  ],
  check(input, random, mutated) {
    let spec = input;
    try {
      spec = JSON.parse(input);
    } catch {
      // Text that is not JSON is a spec too: one expression.
    }
    const data = randomDocument(random);
    const options = { variables: { v: randomDocument(random, 2) }, omitUndefined: !random.below(3) };
    let outcome;
    try {
      outcome = { result: compileSpec(spec, options)(data), missing: 0 };
    } catch (error) {
      if (!(error instanceof ResolveError)) throw error;
      assert.ok(error.issues.length > 0);
      const isFaulty = error.issues.some(({ message }) => !message.startsWith('a value is required'));
      if (isFaulty && !mutated) throw error;
      if (isFaulty) return;
      outcome = { missing: error.issues.length };
    }
    const expected = resolveSlowly(data, spec, options);
    assert.deepEqual(outcome, expected.missing ? { missing: expected.missing } : expected);
    assertFitsSchema(spec);
    assert.deepEqual(Object.keys(Object.prototype), []);
  },
} satisfies FuzzTarget;
