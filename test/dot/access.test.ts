import {
  get,
  has,
  PathLimitError,
  PathSyntaxError,
  PathWriteError,
  set,
  setIn,
  toKeys,
  unset,
  unsetIn,
} from 'typath/dot';
import { get as strictGet } from 'typath/tiny';
import { describe, expect, it } from 'vitest';
import { deepFreeze, errorOf, nest } from '../support/data';

describe('toKeys', () => {
  it.each([
    ['users[0].name', ['users', 0, 'name']],
    ['users.0.name', ['users', 0, 'name']],
    ['[0][1].2', [0, 1, 2]],
    ['größe.first name.$ref', ['größe', 'first name', '$ref']],
    [` a .*.it's."\\\n`, [' a ', '*', "it's", '"\\\n']],
    [`a['b.c']["[d]"]['0']['']`, ['a', 'b.c', '[d]', '0', '']],
    [String.raw`['\'\"\\"'].a`, [`'"\\"`, 'a']],
    ['007[007].-1.1e3', ['007', '007', '-1', '1e3']],
    ['9007199254740991.9007199254740993', [9007199254740991, '9007199254740993']],
    [
      ['a.b', 0],
      ['a.b', 0],
    ],
  ])('of %j', (path, keys) => expect(toKeys(path)).toEqual(keys));

  it('gives an array that the caller may change', () => {
    for (let call = 0; call < 3; call++) toKeys('kept.path').pop();
    expect(get({ kept: { path: 1 } }, 'kept.path')).toBe(1);
  });

  it.each([
    ['', 0, 'expected a name'],
    ['.a', 0, 'expected a name'],
    [']', 0, 'expected a name'],
    ['a.', 2, 'expected a name'],
    ['a..b', 2, 'expected a name'],
    ['a.[0]', 2, 'expected a name'],
    ['a]', 1, "expected '.' or '['"],
    ['a[0]b', 4, "expected '.' or '['"],
    ['a[', 2, 'a bracket'],
    ['a[0', 3, 'a bracket'],
    ['a[]', 2, 'a bracket'],
    ['a[b]', 2, 'a bracket'],
    ['a[*]', 2, 'a bracket'],
    ['a[-1]', 2, 'a bracket'],
    ['a[1.5]', 3, 'a bracket'],
    ['a[ 0]', 2, 'a bracket'],
    ["a['b]", 5, 'a bracket'],
    ["a['b'", 5, 'a bracket'],
    [`a['b"]`, 6, 'a bracket'],
    ["a['b\\n']", 4, 'a bracket'],
    [['a', -1], 1, 'key 1'],
    [0, 0, 'a string or an array'],
    [undefined, 0, 'a string or an array'],
  ])('rejects %j at %d', (path, offset, words) => {
    const error = errorOf(() => toKeys(path));
    expect(error).toBeInstanceOf(PathSyntaxError);
    expect([error.offset, error.message]).toEqual([offset, expect.stringContaining(words)]);
  });

  it('points at the fault', () => expect(() => get({}, 'db..port')).toThrow('expected a name\n  db..port\n     ^'));
});

describe('get and has', () => {
  const data = { list: [{ on: false }, null], byId: { 7: 'x', '007': 'y' }, word: 'abc', $: { a: 1 }, 'a.b': 2 };

  it.each([
    ['list[0].on', false],
    ['list.0.on', false],
    ["list['1']", null],
    ['list.length', 2],
    ['byId[7]', 'x'],
    ['byId.7', 'x'],
    ['byId[007]', 'y'],
    [['byId', 7], 'x'],
    ['word.length', 3],
    ['$.a', 1],
    ["['a.b']", 2],
    [[], data],
  ])('reads %j', (path, value) => expect([get(data, path, 'none'), has(data, path)]).toEqual([value, true]));

  it.each(['a.b', 'list.2', 'list.1.on', 'list.map', 'word.0', 'word.length.x', 'constructor', '__proto__'])(
    'finds nothing at %s',
    (path) => expect([get(data, path, 'none'), has(data, path)]).toEqual(['none', false]),
  );

  it('keeps its paths apart from those of the subset', () => {
    for (let call = 0; call < 3; call++) {
      expect([get({ a: 0, ...data }, '$.a'), strictGet({ a: 0, ...data }, '$.a')]).toEqual([1, 0]);
    }
  });

  it('ignores what Object.prototype gains later', () => {
    const read = () => [get({}, 'gained'), get({}, '[3]')];
    expect([read(), read()].flat().filter(Boolean)).toEqual([]);
    Object.assign(Object.prototype, { gained: 1, 3: 1 });
    const found = read();
    delete Object.prototype.gained;
    delete Object.prototype[3];
    expect(found).toEqual([undefined, undefined]);
  });

  it('reads any depth', () => expect(get(nest(20_000, 1), Array(20_000).fill('next').join('.'))).toBe(1));
});

describe('writes', () => {
  it.each([
    [{}, 'a.0.b', { a: [{ b: 'v' }] }],
    [{ a: null }, 'a[0][0]', { a: [['v']] }],
    [{}, "a['0']", { a: { 0: 'v' } }],
    [{}, ['a', '0', 0], { a: { 0: ['v'] } }],
    [{}, 'a.007', { a: { '007': 'v' } }],
    [{ a: {} }, 'a[0][0]', { a: { 0: ['v'] } }],
    [{ a: {} }, 'a.4000000000', { a: { 4000000000: 'v' } }],
    [{ a: [1] }, "a['1']", { a: [1, 'v'] }],
    [{}, 'constructor.prototype', { constructor: { prototype: 'v' } }],
  ])('sets %j at %j', (data, path, expected) => {
    expect(JSON.stringify(setIn(deepFreeze(structuredClone(data)), path, 'v'))).toBe(JSON.stringify(expected));
    expect(set(data, path, 'v')).toBe(data);
    expect(JSON.stringify(data)).toBe(JSON.stringify(expected));
  });

  it.each([
    [{ a: 0 }, 'a.b.c', PathWriteError],
    [{ a: 'text' }, 'a.0', PathWriteError],
    [{ a: 'text' }, 'a.length', PathWriteError],
    [{ a: [] }, 'a.name', PathWriteError],
    [{ a: [1] }, 'a.length', PathWriteError],
    [{ a: new Map() }, 'a.0', PathWriteError],
    [{}, '__proto__.polluted', PathWriteError],
    [{}, "a.0['__proto__'].polluted", PathWriteError],
    [{}, 'a.b.1000000', PathLimitError],
    [{}, 'a.b.', PathSyntaxError],
  ])('refuses %j at %j and changes nothing', (data, path, Kind) => {
    const before = structuredClone(data);
    expect(() => set(data, path, 1)).toThrow(Kind);
    expect(() => setIn(data, path, 1)).toThrow(Kind);
    expect(data).toStrictEqual(before);
    expect({}).not.toHaveProperty('polluted');
  });

  it.each([
    [{ a: [1, 2, 3] }, 'a.1', { a: [1, 3] }],
    [{ a: { 1: 'x', 2: 'y' } }, 'a[1]', { a: { 2: 'y' } }],
    [{ 0: { b: 1 } }, '0.b', { 0: {} }],
  ])('removes from %j at %j', (data, path, expected) => {
    expect(unsetIn(deepFreeze(structuredClone(data)), path)).toStrictEqual(expected);
    expect([unset(data, path), data]).toStrictEqual([true, expected]);
  });

  it('returns the same root where nothing changes', () => {
    const data = deepFreeze({ byId: { 7: 'x' }, word: 'abc' });
    for (const result of [setIn(data, 'byId.7', 'x'), unsetIn(data, 'byId.8'), unsetIn(data, 'word.length')]) {
      expect(result).toBe(data);
    }
  });
});

it.each([
  ['a.b', "a path starts with '$'; write $.a.b or use typath/dot\n"],
  ['users[0].name', "a path starts with '$'; write $.users[0].name or use typath/dot\n"],
  ['/a/b', "a path starts with '$'\n"],
])('is offered by the strict get for %s only if it fits', (path, message) => {
  expect(() => strictGet({}, path)).toThrow(message);
});
