import assert from 'node:assert/strict';
import { compileSpec, ResolveError } from 'typath';
import { randomDocument } from '../../support/grammar';
import type { FuzzTarget, Random } from '../target';

function randomSpec(random: Random, depth: number, roots: string[]): unknown {
  const query = () => random.pick(roots) + random.pick(['', '.a', '[*]', '..b', '[?@.a]']);
  const child = () => randomSpec(random, depth - 1, roots);
  const leaves = [query, () => random.pick([1, null, true]), () => ({ $const: randomDocument(random, 1) })];
  const branches = [
    () => ({ $path: random.below(2) ? query() : random.repeat(1, 2, query), $default: 0, $required: true }),
    () => ({ $each: query(), $map: randomSpec(random, depth - 1, ['$', '@']) }),
    () => random.repeat(0, 2, child),
    () => Object.fromEntries(random.repeat(0, 2, () => [random.pick(['a', '__proto__', 'constructor']), child()])),
  ];
  return random.pick(depth ? [...leaves, ...branches, ...branches] : leaves)();
}

export default {
  generate: (random) => JSON.stringify(randomSpec(random, 3, ['$'])),
  tokens: ['$', '@', 'x', '[', '"$map":1,', '"$path":{},', '"$each":[],', '"$const":"",', '"$required":0,', '"a":"$",'],
  check(input, random, mutated) {
    let spec = input;
    try {
      spec = JSON.parse(input);
    } catch {
      // Text that is not JSON is a spec too: one query.
    }
    try {
      compileSpec(spec)(randomDocument(random));
    } catch (error) {
      if (!mutated || !(error instanceof ResolveError)) throw error;
      assert.ok(error.issues.length > 0);
    }
    assert.deepEqual(Object.keys(Object.prototype), []);
  },
} satisfies FuzzTarget;
