import { PathError, PathSyntaxError } from 'typath';
import jp from 'typath/compat/jsonpath';
import { JSONPath } from 'typath/compat/jsonpath-plus';
import { expect, it, vi } from 'vitest';
import { deepFreeze } from '../../support/data';

const rows = deepFreeze([
  { name: 'Oolong', tags: ['a', 'b'], size: 1.25, box: { tons: 8 }, at: new Date(0) },
  { name: 'mate', tags: [], size: '2', box: null },
  null,
  'text',
  7,
]);

const select = (source: string, sandbox = {}) =>
  JSONPath({ path: `$[?(${source})]`, json: rows, sandbox, resultType: 'parentProperty' });

it.each<[string, number[]]>([
  ['@.box.tons > 5', [0]],
  ['!@.box.tons', []],
  ['@.box.tons || true', [0]],
  ['!@.box?.tons', [1, 3, 4]],
  ['@.size == 2', [1]],
  ['@.tags == "a,b"', [0]],
  ['@.tags > "a"', [0]],
  ['typeof @ === "number"', [4]],
  ['"box" in @', [0, 1]],
  ['@.name.match(/^o/i)', [0]],
  ['/[aeo]/g.test(@.name || "")', [0, 1]],
  ['@.startsWith("te")', [3]],
  ['@.name.toLowerCase().indexOf("oo") === 0', [0]],
  ['@.name.replace(/o/g, "").split("").length === 4', [0, 1]],
  ['@.tags.includes("b")', [0]],
  ['@.tags.slice(1).concat(["c"]).join("-") === "b-c"', [0]],
  ['["mate", "rooibos"].includes(@.name)', [1]],
  ['@.size.toFixed(0) === "1"', [0]],
  ['@.at.getTime() === 0 && @.at < 1', [0]],
  ['@.hasOwnProperty("at")', [0]],
  ['@.name === "\\x6d\\u0061\\u{74}e"', [1]],
  ['@.tags[?(@ === "b")] && @.size', [0]],
  ['@["proto" + "type"] || @.map || @.link || @.toFixed', []],
  ['@.match && @.match(/x/)', [3]],
  ['typeof @.toFixed === "function"', [4]],
  ['@.tags.map && @.at.getTime', [0]],
  ['@.toString', [0, 1, 3, 4]],
  ['@.hasOwnProperty("constructor") && @.constructor', []],
  ['var size = @.size; size > 1.5', [1]],
  ['const low = 1, high = low + 0.5; let size = @.size\n size > low && size < high;', [0]],
  ['var none; var n = 1; var n = n + 1; none === undefined && @.size == n', [1]],
  ['@.tags.some(t => t === "b")', [0]],
  ['@.tags.every((t, index, all) => all[index] === t && t < @.name)', [1]],
  ['@.tags.filter(t => @.tags.some(u => u > t)).length === 1', [0]],
  ['@.tags.map(t => t.toUpperCase()).join() === "A,B"', [0]],
  ['@.tags.findIndex(t => t[?(@)] || t === "b") === 1', [0]],
  ['const t = 1; @.tags.find(t => t > "a") === "b" && t === 1', [0]],
  ['@.tags.some(t => { const up = t.toUpperCase(); return /[)B]/.test(up); })', [0]],
  ['@.tags.some(function (t) { return /[)b]/.test(t) })', [0]],
  ['[null, @.box].some(box => box.tons > 5)', [0]],
  ['@.tags.some(() => true)', [0]],
  [Array.from({ length: 3000 }, (_, index) => `@ === ${index}`).join('||'), [4]],
])('selects by case %# in both dialects', (source, indexes) => {
  expect(select(source)).toEqual(indexes);
  expect(jp.paths(rows, `$[?(${source})]`).map((path) => path[1])).toEqual(indexes);
});

it('compares objects that have no usable toString', () => {
  const json = [Object.create(null), { toString: 1 }, 'a'];
  expect(JSONPath({ path: '$[?(@ == "a" || @ > "b")]', json })).toEqual(['a']);
});

it('calls what the sandbox supplies', () => {
  class Scale {
    least = 2;
    heavy(size: number) {
      return size >= this.least;
    }
  }
  const sandbox = { isB: (tag: string) => tag === 'b', Math, Number, scale: new Scale(), names: new Set(['mate']) };
  expect(select('@.tags.some(isB)', sandbox)).toEqual([0]);
  expect(select('Math.floor(@.size) === 1', sandbox)).toEqual([0]);
  expect(select('Number.isInteger(@) && Number(@) < Number.MAX_VALUE', sandbox)).toEqual([4]);
  expect(select('scale.heavy(@.size)', sandbox)).toEqual([1]);
  expect(select('names.has(@.name)', sandbox)).toEqual([1]);
});

it('calls nothing with an argument that is missing', () => {
  const check = vi.fn();
  select('check(@.box.tons)', { check });
  expect(check.mock.calls).toEqual([[8]]);
});

it.each([
  '@.size = 1',
  '@.size += 1',
  'x = 1; x',
  '@.size @.name',
  'tag => tag',
  '(() => 1)()',
  'var f = t => t; @.tags.some(f)',
  'var f = @.run; f()',
  '@.tags.some(t => t())',
  '@.tags.some(t => t.push(1))',
  '@.tags.some(t => t = 1)',
  '@.tags.some(({ a }) => a)',
  '@.tags.some((a = 1) => a)',
  '@.tags.some(t => { if (t) return 1 })',
  '@.tags.includes(t => t)',
  '@.name.replace(/a/, m => m)',
  'var x = 1',
  'var x = 1 x',
  'var x = 1; x = 2; x',
  'var @ = 1; @',
  'var null = 1; @',
  'const { a } = @; a',
  '`a`',
  '@ instanceof Array',
  '({}).a',
  'this',
  '@unknown',
  '@.tags.push(1)',
  '@.tags["pu" + "sh"](1)',
  '@.constructor.constructor("return process")()',
  '"".sub.call(1)',
  '@.__defineGetter__("a", 1)',
  '@()',
  '/(/.test(@)',
])('refuses %s before it looks at the data', (source) => {
  expect(() => JSONPath({ path: `$.none[?(${source})]`, json: {} })).toThrow(PathSyntaxError);
  expect(() => jp.query({}, `$.none[?(${source})]`)).toThrow(PathSyntaxError);
});

it.each([
  'process',
  'globalThis',
  'toString',
  'f.constructor("return 1")',
  'f.call(1)',
  'f.bind(1)',
  'list.push(1)',
  'names.clear()',
  'box.__lookupGetter__("__proto__")',
  'box["constr" + "uctor"](1)',
])('cannot reach %s through the sandbox', (source) => {
  const sandbox = { f() {}, list: [], names: new Set([1]), box: {} };
  expect(() => select(source, sandbox)).toThrow(PathError);
  expect([sandbox.list.length, sandbox.names.size]).toEqual([0, 1]);
});

it.each(['prototype', 'constructor', '__proto__'])('reads no %s from a function', (name) => {
  expect(() => select(`Date.${name}`, { Date })).toThrow(`cannot read the built-in '${name}'`);
});

it.each([
  ['@.constructor.name === "Array"', "'constructor'"],
  ['@.none.x || @["constr" + "uctor"]', "'constructor'"],
  ['@.__proto__', "'__proto__'"],
  ['@.toString.constructor', "'constructor'"],
  ['@.constructor[?(@)]', "'constructor'"],
  ['var list = @.list; list.some(item => item.constructor)', "'constructor'"],
  ['@.bytes.includes(1)', 'own method'],
  ['@.list.some(1)', 'needs a function'],
  ['@.list.some(@.toString)', 'only a function of the sandbox'],
  ['@.list.map(item => @.toString)', 'cannot return a function'],
])('names the cause where %s is refused for the data', (source, cause) => {
  const [path, json] = [`$[?(${source})]`, [{ list: [1], bytes: new Uint8Array([1]) }]];
  expect(() => JSONPath({ path, json })).toThrow(cause);
  expect(() => jp.query(json, path)).toThrow(cause);
});

it.each([
  ['new Date(@) > 0', "'new'"],
  ['delete @.a', "'delete'"],
  ['@ instanceof Date', "'instanceof'"],
  ['`a`', 'template'],
  ['@.a += 1', 'assign'],
  ['@.a.replace("a", a => a)', 'only as the first argument of every, filter'],
  ['@.a.sort()', "'sort'"],
])('names the cause where %s is refused', (source, cause) => {
  expect(() => jp.query([], `$[?(${source})]`)).toThrow(cause);
});

it('reads data that is called constructor', () => {
  const json = [{ constructor: 'Lotus' }, { constructor: 'March' }];
  expect(JSONPath({ path: '$[?(@.constructor === "Lotus")]', json })).toEqual([json[0]]);
});

it('lets a variable hide a name of the sandbox, without its rights', () => {
  const sandbox = { size: 7, isB: (tag: string) => tag === 'b' };
  expect(select('const least = size; var size = @; size === least', sandbox)).toEqual([4]);
  expect(select('@.tags.some(tag => isB(tag))', sandbox)).toEqual([0]);
  expect(() => select('@.tags.some(isB => isB(1))', sandbox)).toThrow(PathSyntaxError);
  expect(sandbox.size).toBe(7);
});

it.each([
  '@.run()',
  '[1].map(@.run)',
  '"a".replace("a", @.run)',
  'list.concat([@.run])[0]()',
  'list.map(_ => @)[0].run()',
  'list.map(_ => [@.run])[0][0]()',
  'var list = @; list.run()',
])('does not call a function of the data by %s', (source) => {
  const run = vi.fn();
  expect(() => JSONPath({ path: `$[?(${source})]`, json: [{ run }], sandbox: { list: [1] } })).toThrow(PathError);
  expect(run).not.toHaveBeenCalled();
});
