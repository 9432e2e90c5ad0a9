import { PathLimitError } from 'typath';
import { describe, expect, it } from 'vitest';
import { errorOf, nest } from '../support/data';
import { engines } from '../support/engines';

describe.each(engines)('$engine', ({ compile }) => {
  const expectLimit = (path, data, options, message) => {
    const compiled = compile(path, options);
    for (const run of [compiled.query, compiled.nodes, compiled.paths, (value) => [...compiled.iterate(value)]]) {
      const error = errorOf(() => run(data));
      expect(error).toBeInstanceOf(PathLimitError);
      expect(error.message).toMatch(message);
    }
  };

  it.each([3, 47, 48, 49, 200])('walks exactly maxDepth %d levels', (maxDepth) => {
    expect(compile('$..end').query(nest(maxDepth), { maxDepth })).toEqual([true]);
    expect(compile('$..end').nodes(nest(maxDepth), { maxDepth })).toHaveLength(1);
    expectLimit('$..end', nest(maxDepth + 1), { maxDepth }, /maxDepth/);
  });

  it('keeps document order where the walk stops recursing', () => {
    let data = { n: 100 };
    for (let n = 99; n >= 0; n--) data = { deeper: data, n, after: [{ n: 200 - n }] };
    const ascending = Array.from({ length: 201 }, (_, index) => index);
    expect(compile('$..n').query(data)).toEqual(ascending);
  });

  it('walks and compares any depth that the limit allows', () => {
    const options = { maxDepth: Infinity };
    expect(compile('$..end').query(nest(200_000), options)).toEqual([true]);
    const data = [nest(9000), nest(9000), nest(9000, { end: false })];
    expect(compile('$[?@ == $[0]]').paths(data)).toEqual(['$[0]', '$[1]']);
    expectLimit('$[?@ == $[0]]', [nest(10_001), nest(10_001)], undefined, /maxDepth/);
  });

  it('names a cycle, and still gives its first results', () => {
    const loop = { tag: 1 };
    loop.self = loop;
    expectLimit('$..tag', loop, undefined, /cycle/);
    expectLimit('$..none', loop, { maxDepth: Infinity }, /cycle/);
    expect(compile('$..tag').query(loop, { limit: 500 })).toHaveLength(500);
    expect(compile('$.self.self.tag').query(loop)).toEqual([1]);
  });

  it.each(['$[*]', '$[?@ == 1]', '$[:]', '$..x', '$[?count($[*]) == 0]'])('counts the steps of %s', (path) => {
    const data = Array(1000).fill(0);
    expectLimit(path, data, { maxSteps: 500 }, /500 nodes \(maxSteps\)/);
    expect(() => compile(path).query(data, { maxSteps: 5000 })).not.toThrow();
  });

  it.each([
    ['a long chain', `$[?${Array(900).fill('@').join('&&')}]`, Array(100).fill(1)],
    ['an ordering of long strings', '$[?@ < @]', Array(100).fill('x'.repeat(1e5))],
    ['an equality of long strings', '$[?@ == @]', Array(100).fill('x'.repeat(1e5))],
  ])('counts the work of %s', (_, path, data) => expectLimit(path, data, { maxSteps: 1000 }, /maxSteps/));

  it('iterates over a long list with no look-ahead', () => {
    let count = 0;
    for (const _ of compile('$[*]').iterate(Array(1e6).fill(0), { maxResults: 500_000 }))
      if (++count === 300_000) break;
    expect(count).toBe(300_000);
  });

  it('charges an early stop only for what it visits', () => {
    expect(compile('$..x').first(Array(1000).fill({ x: 1 }), { maxSteps: 10 })).toBe(1);
  });

  it('allows exactly maxResults results, and does not count those of a sub-query', () => {
    expect(compile('$[*]').query([1, 2], { maxResults: 2 })).toEqual([1, 2]);
    expectLimit('$[*]', [1, 2, 3], { maxResults: 2 }, /2 results \(maxResults\)/);
    expect(compile('$[*]').query([1, 2, 3], { maxResults: 2, limit: 2 })).toEqual([1, 2]);
    expect(compile('$[?count(@.*) == 3]').query([[1, 2, 3]], { maxResults: 1 })).toHaveLength(1);
  });

  it.each(['.next', '.*', '..next', "['next', 'x']", '[?@]', '..[?@.next, 0]'])(
    'runs 1,000 segments of %s',
    (segment) => {
      const compiled = compile(`$${segment.repeat(1000)}`);
      expect(compiled.exists(nest(1100))).toBe(true);
      expect(compiled.iterate(nest(1100)).next().value.keys).toHaveLength(1000);
    },
  );

  it('runs the deepest nesting that parses', () => {
    const filters = `$${'..[?@.next.*.*.*.*.*.*'.repeat(128)}${']'.repeat(128)}`;
    expect(compile(filters).exists(nest(1100))).toBe(true);
    expect(compile(`$[?${'!('.repeat(127)}@.x${')'.repeat(127)}]`).query([1])).toEqual([1]);
    expect(compile(`$[?${Array(8000).fill('@.a==2').join('||')}||@]`).query([1])).toEqual([1]);
    expect(compile(`$${'[?@'.repeat(128)}${']'.repeat(128)}`).paths(nest(200))).toEqual(["$['next']"]);
    expect(compile(`$${'..*'.repeat(680)}`).exists(nest(700))).toBe(true);
    for (const size of [1000, 30_000]) {
      expect(compile(`$[${Array(size).fill('*').join()}]`).paths([1])).toHaveLength(size);
    }
  });
});
