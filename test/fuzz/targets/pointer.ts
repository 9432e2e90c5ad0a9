import assert from 'node:assert/strict';
import { fromPointer, PathSyntaxError, toPointer } from 'typath';
import type { FuzzTarget } from '../target';

export default {
  generate(random) {
    const token = () =>
      random.repeat(0, 3, () => random.pick(['a', '0', '~0', '~1', '1', '%25', '%C3%A9', ' '])).join('');
    return random.pick(['', '#']) + random.repeat(0, 4, () => `/${token()}`).join('');
  },
  tokens: [...'/~%#012'],
  check(input) {
    let pointer = input;
    try {
      if (input[0] === '#') pointer = decodeURIComponent(input.slice(1));
    } catch {
      pointer = 'undecodable';
    }
    if (/^(\/([^~/]|~[01])*)*$/.test(pointer)) assert.equal(toPointer(fromPointer(input)), pointer);
    else assert.throws(() => fromPointer(input), PathSyntaxError);
  },
} satisfies FuzzTarget;
