import { fromPointer, PathSyntaxError, toPath, toPointer } from 'typath';
import { expect, it } from 'vitest';

it.each([
  [[], '$', ''],
  [['a', 0, '0'], "$['a'][0]['0']", '/a/0/0'],
  [['', 'a/b', '~1'], "$['']['a/b']['~1']", '//a~1b/~01'],
  [['\'"\\'], "$['\\'\"\\\\']", '/\'"\\'],
  [['\n\u000b\u007f😀'], "$['\\n\\u000b\u007f😀']", '/\n\u000b\u007f😀'],
])('converts %j', (keys, path, pointer) => {
  expect([toPath(keys), toPointer(keys)]).toEqual([path, pointer]);
  expect(fromPointer(pointer)).toEqual(keys.map(String));
});

it('reads a pointer as a fragment', () => {
  expect([fromPointer('#'), fromPointer('#/a%20b/%C3%A9~0')]).toEqual([[], ['a b', 'é~']]);
});

it.each(['a', '/~', '/~2', '#a', '#/%', '#/%C3', 7])('rejects the pointer %j', (text) => {
  expect(() => fromPointer(text)).toThrow(PathSyntaxError);
});

it.each([['a'], [[-1]], [[1.5]], [[null]], [[['a']]], [new Array(1)]])('rejects the keys %j', (keys) => {
  expect(() => toPath(keys)).toThrow(PathSyntaxError);
  expect(() => toPointer(keys)).toThrow(PathSyntaxError);
});
