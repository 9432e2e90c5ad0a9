import { describe, expect, it } from 'vitest';
import { engines } from '../support/engines';

class Crate {
  weight = 3;
  get label() {
    throw new Error('a query ran a class getter');
  }
}

const digits = [0, 1, 2, 3, 4];
const shared = { tag: 't' };
const holey = Object.assign(new Array(4), { 0: 'a', 2: undefined, 3: 'd' });
const leaves = [
  Object.assign(new Date(0), { note: 1 }),
  new Map([['note', 1]]),
  new Uint8Array(2),
  /x/,
  Object('ab'),
  Object.assign(() => 0, { note: 1 }),
];

const CASES: Record<string, [query: string, data: unknown, result: unknown[]][]> = {
  names: [
    ['$', 0, [0]],
    ['$', undefined, []],
    ['$.a.b', { a: { b: null } }, [null]],
    ['$.a.b', { a: 'text' }, []],
    ['$["a\\n\\u00e9\\"\'"]', { 'a\né"\'': 1 }, [1]],
    ["$['']", { '': 1 }, [1]],
    ["$['0']", ['x'], []],
    ['$.length', [1], []],
    ['$.length', 'text', []],
    ['$ .a\n[0]', { a: [1] }, [1]],
  ],
  'indices and slices': [
    ['$[0, -1, 5, -6, -5]', digits, [0, 4, 0]],
    ['$[0]', { 0: 'x' }, []],
    ['$[4000000000]', digits, []],
    ['$[1:3]', digits, [1, 2]],
    ['$[-2:]', digits, [3, 4]],
    ['$[::2]', digits, [0, 2, 4]],
    ['$[::-1]', digits, [4, 3, 2, 1, 0]],
    ['$[3:0:-2]', digits, [3, 1]],
    ['$[9:-9:-3]', digits, [4, 1]],
    ['$[::0]', digits, []],
    ['$[3:1]', digits, []],
    ['$[:9007199254740991]', digits, digits],
    ['$[:]', { a: 1 }, []],
  ],
  'wildcards and descendants': [
    ['$.*', { b: 1, a: 2 }, [1, 2]],
    ['$[*, 0]', [1, 2], [1, 2, 1]],
    ['$.*', 'text', []],
    ['$..a', { b: { a: 1, c: [{ a: 2 }] }, a: 0, d: { a: 3 } }, [0, 1, 2, 3]],
    ['$..*', [[1], 2], [[1], 2, 1]],
    ['$..[0]', [[1], { a: [2] }], [[1], 1, 2]],
    ['$..a..a', { a: { a: { a: 1 } } }, [{ a: 1 }, 1, 1]],
    ['$..[?@ > 1]', { a: 2, b: [1, 3] }, [2, 3]],
  ],
  filters: [
    ['$[?@.a]', [{ a: false }, { a: null }, {}], [{ a: false }, { a: null }]],
    ['$[?!@.a]', { x: { a: 0 }, y: 1 }, [1]],
    ['$[?@.*]', [[], [0], {}, 1], [[0]]],
    ['$[?@ != 1]', [1, '1', true], ['1', true]],
    ['$[?@ <= 1]', [0, 1, 2, '0', null], [0, 1]],
    ['$[?1 < @]', [1, 2], [2]],
    ['$[?@ >= null]', [null, 0], [null]],
    ["$[?@ > '\\uffff']", ['\uffff', '😀', 'z'], ['😀']],
    ["$[?@ < 'ab']", ['a', 'ab', 'abc', ''], ['a', '']],
    ['$[?@.x == @.y].n', [{ n: 1 }, { n: 2, x: null }], [1]],
    [
      '$[?@ == $[0]]',
      [{ a: [1], b: 2 }, { b: 2, a: [1] }, { a: [1] }, { a: { 0: 1 }, b: 2 }],
      Array(2).fill({ a: [1], b: 2 }),
    ],
    ['$[?@ == 1 || @ == 2 && @ == 3]', [1, 2, 3], [1]],
    ['$[?!(@ == 1 || @ == 2)]', [1, 2, 3], [3]],
    ['$[?@[?@ > 1]]', [[1], [2]], [[2]]],
  ],
  functions: [
    ['$[?length(@) == 2]', ['😀a', [1, 2], { a: 1, b: 2 }, 22, 'a'], ['😀a', [1, 2], { a: 1, b: 2 }]],
    ['$[?length(@) == @.nothing]', [1, 'a'], [1]],
    ['$[?count(@..*) == 2]', [[[1]], [1]], [[[1]]]],
    ['$[?count(@[?count(@.*) == 2]) == 1]', [[[1, 2], [3]], [[1]]], [[[1, 2], [3]]]],
    ['$[?@ == 1 || @ == 2 || @ == 3]', [3, 4], [3]],
    ['$[?@ > 1 && @ > 2 && @ != 4]', [2, 3, 4], [3]],
    ['$[?value(@.*) == 1]', [[1], [1, 1], []], [[1]]],
    ["$[?match(@, 'a.')]", ['ab', 'abc', 1], ['ab']],
    ["$[?search(@, 'b.')]", ['ab', 'abc', 1], ['abc']],
    [
      '$[?match(@[0], @[1])][0]',
      [
        ['a', '[a]'],
        ['b', '[b'],
      ],
      ['a'],
    ],
  ],
  'data as JSON sees it': [
    ['$.*', { a: undefined, b: 1 }, [1]],
    ['$[*]', holey, ['a', 'd']],
    ['$[:]', holey, ['a', 'd']],
    ['$[1, 2]', holey, []],
    ['$[?length(@) == 0]', [{ a: undefined }], [{ a: undefined }]],
    ['$[?@ == $[0]].n', [{ n: 1 }, { n: 1, a: undefined }], [1, 1]],
    ['$..*', new Crate(), [3]],
    ["$['weight', 'label', 'constructor']", new Crate(), [3]],
    ['$..label', [new Crate()], []],
    ["$['a', 'toString', '__proto__']", Object.create({ a: 1 }), []],
    ['$.*', Object.create({ a: 1 }), []],
    ['$.a', Object.assign(Object.create(null), { a: 1 }), [1]],
    ['$.a', { constructor: Date, a: 1 }, [1]],
    ['$.__proto__.a', JSON.parse('{"__proto__":{"a":1}}'), [1]],
    ['$..*', leaves, leaves],
    ["$[*]['note', '0', 'length', 'lastIndex', 0]", leaves, []],
    ['$[?length(@) >= 0]', leaves, []],
    ['$[?@ == 2]', [2n, 2, '2', 3n], [2n, 2]],
    ['$[?@ < 2.5]', [2n, 3n], [2n]],
    ['$[?@ == 9007199254740993]', [9007199254740993n, 9007199254740992n, 2 ** 53], [9007199254740993n, 2 ** 53]],
    ['$[?@ == $[0]]', [[1n], [1]], [[1n], [1]]],
    ['$[?@ <= 1 || @ > 1]', [NaN], []],
  ],
  'inputs that break other libraries': [
    ["$['depth[cm]','bay#4','@unit']", { '@unit': 'm', 'bay#4': 7, 'depth[cm]': 12 }, [12, 7, 'm']],
    ['$.λιμάνι.größe', { λιμάνι: { größe: 3 } }, [3]],
    [
      "$[?(@.mark=='up)]down')].n",
      [
        { mark: 'up)]down', n: 1 },
        { mark: 'up', n: 2 },
      ],
      [1],
    ],
    ['$[?(@.hull.tons>5)].id', [null, { id: 1 }, { id: 2, hull: { tons: 8 } }], [2]],
    ['$[?@==0]', [3, 0, false, '', null], [0]],
    ['$.tides[?@.m>$.limit].m', { limit: 2, tides: [{ m: 1 }, { m: 4 }] }, [4]],
    ["$..['hue','gloss']", { tile: { hue: 'teal' } }, ['teal']],
    ['$..tag', { a: shared, b: shared }, ['t', 't']],
    ["$[?match(@,'(a*)*b')]", ['a'.repeat(40)], []],
  ],
};

describe.each(engines)('$engine', ({ compile }) => {
  describe.each(Object.keys(CASES))('%s', (group) => {
    it.each(CASES[group].map(([path, data, result]) => ({ path, data, result })))('$path', ({ path, data, result }) => {
      expect(compile(path).query(data)).toEqual(result);
      expect(
        compile(path)
          .nodes(data)
          .map((node) => node.value),
      ).toEqual(result);
    });
  });

  it('returns all of a long array', () => {
    const ticks = Array.from({ length: 300_000 }, (_, index) => index);
    expect(compile('$.ticks[*]').query({ ticks })).toEqual(ticks);
    expect(compile('$.ticks[*]').paths({ ticks }).at(-1)).toBe("$['ticks'][299999]");
  });

  it('escapes a quote in a path, which selects the node again', () => {
    const [path] = compile('$.*').paths({ "o'clock": 1 });
    expect(path).toBe("$['o\\'clock']");
    expect(compile(path).query({ "o'clock": 1 })).toEqual([1]);
  });

  it('sees nothing that a polluted prototype supplies', () => {
    const compiled = ['$..extra', '$[*].extra', '$[*].*', '$[*][?@]', '$[*][1]', '$[*][:]'].map((path) =>
      compile(path),
    );
    const data = [{}, new Array(2)];
    const run = () => compiled.flatMap((each) => [...each.query(data), ...each.paths(data)]);
    // Enough calls for V8 to optimize on the clean prototype.
    for (let round = 0; round < 5000; round++) run();
    Object.assign(Object.prototype, { extra: 'x', 1: 'y' });
    let found;
    try {
      found = run();
    } finally {
      delete Object.prototype.extra;
      delete Object.prototype[1];
    }
    expect(found).toEqual([]);
  });
});
