import { PathLimitError } from 'typath';
import { KEYS, runPath, type tStack } from 'typath/compat/jsxpath';
import { describe, expect, it } from 'vitest';
import { nest } from '../../support/data';

describe('work', () => {
  const SIZE = 200_000;
  const functions = {
    size: (_: tStack, all: tStack) => ({ type: 'number', value: all.value.length }),
    odd: ({ value }: tStack) => ({ type: 'boolean', value: value[0][KEYS.value] % 2 === 1 }),
  };

  // Quadratic work on this much data would also pass the limit on steps, and throw.
  it.each<[string, number]>([
    ['/rows/*[id > 9]', SIZE - 10],
    ['/rows/*[id = /rows/*/id]', SIZE],
    ['/rows/*[/rows/*/id = id + 1]', SIZE - 1],
    ['/rows/*[. = /rows/*]', SIZE],
    ['/rows/*[id != /rows/*/id]', SIZE],
    ['/rows/*[id < /rows/*/id]', SIZE - 1],
    ['/rows/*[id = $ids/*]', SIZE],
    ['/rows/*[id * 2 >= count(//id)]', SIZE / 2],
    ['/rows/*[id = ../*/id]', SIZE],
    ['/rows/*[id + 1 = size(., /rows/*)]', 1],
    ['/rows/*[odd(id)]', SIZE / 2],
    ['//id/../id | //id', SIZE],
  ])('is linear for %s', (path, count) => {
    let reads = 0;
    const rows = new Proxy(
      Array.from({ length: SIZE }, (_, id) => ({ id })),
      { get: (target, key) => (reads++, Reflect.get(target, key)) },
    );
    expect(runPath(path, { json: { rows }, functions, variables: { ids: '$root/rows/*/id' } })).toHaveLength(count);
    expect(reads).toBeLessThan(3 * SIZE);
  });

  it('reads an absolute path in a predicate once, and nothing that is not reached', () => {
    const reads = { limit: 0, other: 0 };
    const json = {
      rows: [1, 2, 3],
      get limit() {
        return ++reads.limit;
      },
      get other() {
        return ++reads.other;
      },
    };
    expect(runPath('/rows/*[. > /limit][odd(.)]', { json, functions })).toEqual([3]);
    expect(reads).toEqual({ limit: 1, other: 0 });
    expect(runPath('/rows/*[. > /limit]', { json })).toEqual([3]);
  });
});

describe('bad input', () => {
  it.each<[string, unknown]>([
    ['/a//end', [true]],
    ['/a = /b', true],
    ['/a = /c', false],
    ['count(/a//*//*)', 9000],
    ['count(/a//*/ancestor::*)', 9002],
    ['count(/a//*[count(. | ..) = 2]/..)', 9001],
    ['concat(/a, "")', 'true'],
  ])('runs %s on 9,000 levels', (path, result) => {
    expect(runPath(path, { json: { a: nest(9000), b: nest(9000), c: nest(9000, { end: 1 }) } })).toEqual(result);
  });

  it('runs long chains of operators', () => {
    expect(runPath(`1${'+1'.repeat(20_000)}`, { json: {} })).toBe(20_001);
    expect(runPath(`${'-'.repeat(20_001)}1`, { json: {} })).toBe(-1);
    expect(runPath(`/a${'|/a'.repeat(10_000)}`, { json: { a: 1 } })).toEqual([1]);
    expect(runPath(`${'/*/..'.repeat(200)}/*[4000000000]`, { json: [1, 2] })).toEqual([]);
  });

  const makeCycle = () => {
    const cycle: Record<string, unknown> = {};
    return Object.assign(cycle, { left: cycle, right: cycle });
  };
  const chain = (link: (next: string) => string, length: number) =>
    Object.fromEntries(Array.from({ length }, (_, at) => [`v${at}`, at < length - 1 ? link(`$v${at + 1}`) : 'x']));

  it.each<[string, string, unknown, object?]>([
    ['deep data', '//end', nest(200_000)],
    ['deep equality', '/*[1] = /*[2]', [nest(200_000), nest(200_000)]],
    ['a cycle', '//end', makeCycle()],
    ['equality of cycles', '/*[1] = /*[2]', [makeCycle(), makeCycle()]],
    ['doubling', '/*'.repeat(60), makeCycle()],
    ['doubling with no results', `${'/*'.repeat(60)}/none`, makeCycle()],
    ['a vast sparse array', '/*', new Array(4e9)],
    ['parentheses', `${'('.repeat(20_000)}1${')'.repeat(20_000)}`, {}],
    ['predicates', 'a['.repeat(20_000), {}],
    ['calls', 'f('.repeat(20_000), {}],
    ['chained comparisons', `1${'=1'.repeat(20_000)}`, {}],
    ['many steps', '/a'.repeat(2000), {}],
    ['a long chain of variables', '$v0', {}, chain((next) => next, 20_000)],
    ['a string that doubles', '$v0', {}, chain((next) => `concat(${next}, ${next})`, 100)],
  ])('stops at %s', (_, path, json, variables) => {
    expect(() => runPath(path, { json, variables })).toThrow(PathLimitError);
  });

  it.each(['/constructor', '/__proto__', '/list/length', '//toString', '$box/constructor'])(
    'finds nothing at %s',
    (path) => {
      expect(runPath(path, { json: { list: [] }, variables: { box: {} } })).toEqual([]);
    },
  );
});
