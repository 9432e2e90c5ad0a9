import assert from 'node:assert/strict';
import { get, PathError, PathSyntaxError, set } from 'typath/tiny';
import type { FuzzTarget } from '../target';

/** The grammar of the subset, production by production. */
const GRAMMAR = /^\$\s*(\s*(\.\s*[A-Za-z0-9_-]+|\[\s*("[^"\n\r\u2028\u2029]*"|'[^'\n\r\u2028\u2029]*'|[0-9]+)\s*\]))*$/;

export default {
  generate(random) {
    const blank = () => random.pick(['', '', '', ' ', '\n', '\u00a0']);
    const dot = () => `.${blank()}${random.pick(['a', 'b-c', '0', '_', '__proto__', 'constructor', 'prototype'])}`;
    const bracket = () => `[${blank()}${random.pick(['0', '012', "''", "'a\\'", '"\']"', "'é'"])}${blank()}]`;
    return `$${blank()}${random.repeat(0, 4, () => blank() + random.pick([dot, bracket])()).join('')}`;
  },
  tokens: [...'$.[]\'"*-0a:,?'],
  check(input) {
    if (!GRAMMAR.test(input)) return assert.throws(() => get({}, input), PathSyntaxError);
    const data = { a: [] };
    get(data, input);
    try {
      set(data, input, 'v');
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
      return assert.deepEqual(data, { a: [] });
    }
    assert.equal(get(data, input), 'v');
    assert.deepEqual([Object.keys(Object.prototype), Object.keys(Array.prototype)], [[], []]);
  },
} satisfies FuzzTarget;
