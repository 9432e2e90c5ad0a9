import { getTinyJsonPath, setTinyJsonPath } from 'typath/compat/tiny-json-path';
import { expect, it } from 'vitest';

const crew = () => ({ users: [{ name: 'Ida' }, { name: 'Ola' }], 'a b': 1, 'some-key': 2 });

it.each([
  ['$.users[0].name', 'Ida'],
  ["$['users'][1]['name']", 'Ola'],
  ['$ . users [ 1 ] . name', 'Ola'],
  ['$["a b"]', 1],
  ['$.users[0].name \n', 'Ida'],
  ['$["a b"] ', 1],
  ['$.some-key', 2],
  ['$.users[2].name', undefined],
  ['$.users[*]', undefined],
  ['users', undefined],
  [undefined, undefined],
])('reads %s', (path, value) => expect(getTinyJsonPath(crew(), path)).toBe(value));

it('writes, creates and expands', () => {
  const data = crew();
  const paths = ['$.users[1].name', '$.users[2].name', '$.settings.theme ', '$.users[5]'];
  expect(paths.map((path) => setTinyJsonPath(data, path, 'v'))).toEqual([true, true, true, true]);
  expect(data).toEqual({
    ...crew(),
    users: [{ name: 'Ida' }, { name: 'v' }, { name: 'v' }, undefined, undefined, 'v'],
    settings: { theme: 'v' },
  });
});

it.each(['$', '$.', '$..name', '$.some-key.x', '$[0]', '$.__proto__.x', '$.users[4000000000]'])(
  'answers false for %s',
  (path) => {
    const data = crew();
    expect(setTinyJsonPath(data, path, 'v')).toBe(false);
    expect(data).toEqual(crew());
  },
);

it("does not hide an error of the caller's own", () => {
  const fail = () => JSON.parse('{');
  const data = Object.defineProperty({}, 'a', { get: fail, set: fail });
  expect(() => getTinyJsonPath(data, '$.a')).toThrow(SyntaxError);
  expect(() => setTinyJsonPath(data, '$.a', 1)).toThrow(SyntaxError);
});
