import assert from 'node:assert/strict';
import lodash from 'lodash';
import { get, PathError, PathSyntaxError, set, toKeys } from 'typath/dot';
import type { FuzzTarget } from '../target';

/** The grammar of a dotted path, production by production. */
const NAME = String.raw`[^.[\]]+`;
const ESCAPE = String.raw`\\['"\\]`;
const BRACKET = String.raw`\[(\d+|'([^'\\]|${ESCAPE})*'|"([^"\\]|${ESCAPE})*")\]`;
const GRAMMAR = new RegExp(`^(${NAME}|${BRACKET})(\\.${NAME}|${BRACKET})*$`);

export default {
  generate(random) {
    const name = () => random.pick(['a', 'b c', '0', '01', '$', 'é', 'length', '__proto__', 'constructor']);
    const bracket = () => `[${random.pick(['0', '012', "''", "'a.\\''", '"]\\\\"', "'0'"])}]`;
    const later = random.repeat(0, 4, () => random.pick([() => `.${name()}`, bracket])());
    return random.pick([name, bracket])() + later.join('');
  },
  tokens: [...'.[]\'"\\-0a \n'],
  check(input) {
    if (!GRAMMAR.test(input)) {
      return assert.throws(
        () => toKeys(input),
        (error) => error instanceof PathSyntaxError && error.offset >= 0 && error.offset <= input.length,
      );
    }
    assert.deepEqual(toKeys(input).map(String), lodash.toPath(input));
    const data = { a: [] };
    try {
      set(data, input, 'v');
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
      return assert.deepEqual(data, { a: [] });
    }
    assert.equal(get(data, input), 'v');
    assert.equal(get(data, toKeys(input)), 'v');
    assert.deepEqual([Object.keys(Object.prototype), Object.keys(Array.prototype)], [[], []]);
  },
} satisfies FuzzTarget;
