import { expect, test } from 'vitest';
import { paletteFor } from '../../src/cli/colour';
import { printed, typath } from './command';

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [false, { FORCE_COLOR: '' }, false],
  [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
])('on a terminal: %s, with %j: %s', (terminal, env, coloured) => expect(!!paletteFor(terminal, env)).toBe(coloured));

test('names and each kind of value have a colour, and a raw string has none', () => {
  const paint = (style: string, text: string): string => `\x1b[${style}m${text}\x1b[0m`;
  const values = [paint('32', '"b"'), paint('36', '1'), paint('35', 'true'), paint('2', 'null')];
  expect(typath(['-r', '$[*]'], { '-': '["raw",{"a":["b",1,true,null]}]' }, { FORCE_COLOR: '1' })).toEqual(
    printed(`raw\n{${paint('1;34', '"a"')}:[${values}]}\n`),
  );
});
