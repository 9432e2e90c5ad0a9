import { get, has, PathSyntaxError } from 'typath/tiny';
import { expect, it } from 'vitest';
import { errorOf, nest } from '../support/data';

class Tank {
  #litres = 40;
  get litres() {
    return this.#litres;
  }
}

const data = {
  'user-name': 'ida',
  123: 'digits',
  list: [{ on: false }, null],
  '': { 'a\\n': 1, "'": 2, '"].': 3 },
  tank: new Tank(),
  call: Object.assign(() => 0, { note: 1 }),
  own: JSON.parse('{"__proto__":1,"constructor":2}'),
};

it.each([
  ['$', data],
  ['$ \n', data],
  [[], data],
  ['$.user-name', 'ida'],
  ['$.123', 'digits'],
  ['$\u00a0. list [ 0 ]\t[ "on" ]', false],
  ['$.list[001]', null],
  ['$.list.0.on', false],
  ["$.list['1']", null],
  ['$.list.length', 2],
  ["$['']['a\\n']", 1],
  ['$[""]["\'"]', 2],
  ["$['']['\"].']", 3],
  [['list', 0, 'on'], false],
  [['', "'"], 2],
  ['$.tank.litres', 40],
  ['$.own.__proto__', 1],
  ['$.own.constructor', 2],
])('reads %j', (path, value) => {
  expect(get(data, path, 'fallback')).toBe(value);
  expect(has(data, path)).toBe(true);
});

it.each([
  ['$.none.deeper'],
  ['$.list[2]'],
  ['$.list[1].on'],
  ['$.list[4000000000]'],
  ['$[123]'],
  [[123]],
  ['$.list.map'],
  ['$.user-name.length'],
  ['$.user-name[0]'],
  ['$.call.note'],
  ['$.constructor'],
  ['$.__proto__'],
  ['$.tank.constructor'],
  [['tank', 'toString']],
])('finds nothing at %j', (path) => {
  expect([get(data, path), get(data, path, 5), has(data, path)]).toEqual([undefined, 5, false]);
});

it('falls back through null but not for it', () => {
  expect([get({ pump: null }, '$.pump.rpm', 5), get({ pump: null }, '$.pump', 5)]).toEqual([5, null]);
});

it('ignores a name that Object.prototype gains later', () => {
  expect(get({}, '$.gained')).toBeUndefined();
  Object.prototype.gained = 1;
  const found = get({}, '$.gained');
  delete Object.prototype.gained;
  expect(found).toBeUndefined();
});

it('reads any depth', () => {
  expect(get(nest(20_000, 'end'), `$${'.next'.repeat(20_000)}`)).toBe('end');
});

it.each([
  ['', 0],
  [' $', 0],
  ['a.b', 0],
  ['$a', 1],
  ['$.', 2],
  ['$.a ', 4],
  ['$.größe', 4],
  ['$[a]', 2],
  ['$[0', 3],
  ['$[1.5]', 3],
  ["$['a]", 2],
  ["$['a\n']", 2],
  ["$['a\\'b']", 6],
  [['a', -1], 1],
  [[1.5], 0],
  [[['__proto__']], 0],
  [[Symbol.iterator], 0],
  [null, 0],
])('rejects %j at %d', (path, offset) => {
  const error = errorOf(() => get({}, path));
  expect(error).toBeInstanceOf(PathSyntaxError);
  expect(error.offset).toBe(offset);
});

it.each(['$.*', '$[*]', '$..a', '$[0:2]', '$[:2]', '$[0,1]', '$[?@.a]', '$[-1]'])('points %s to query', (path) => {
  expect(() => get({}, path)).toThrow(/use query/);
});
