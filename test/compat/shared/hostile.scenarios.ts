// Bundled, and run in a process of its own with a small heap and no code generation.
import assert from 'node:assert/strict';
import { PathLimitError } from 'typath';
import jp from 'typath/compat/jsonpath';
import { JSONPath } from 'typath/compat/jsonpath-plus';
import legacy from 'typath/compat/jsonpath-plus/legacy';
import { nest } from '../../support/data';

type Runners = Record<string, (json: unknown, path: string) => unknown[]>;

const JSONPATH: Runners = {
  query: jp.query,
  nodes: jp.nodes,
  apply: (json, path) => jp.apply(json, path, (value) => value),
};
const PLUS: Runners = {
  value: (json, path) => JSONPath({ json, path }),
  path: (json, path) => JSONPath({ json, path, resultType: 'path' }),
  all: (json, path) => JSONPath({ json, path, resultType: 'all' }),
  legacy: (json, path) => legacy.eval(json, path),
};
const ALL = { ...JSONPATH, ...PLUS };

function hitLimit(runners: Runners, json: unknown, path: string, message: RegExp) {
  for (const [name, run] of Object.entries(runners)) {
    const isLimit = (error: unknown) => error instanceof PathLimitError && message.test(error.message);
    assert.throws(() => run(json, path), isLimit, `${name} ${path.slice(0, 40)}`);
  }
}

function wrap(depth: number, around: (inner: unknown) => unknown, leaf: unknown = 1) {
  return Array.from({ length: depth }).reduce(around, leaf);
}

export const SCENARIOS: Record<string, () => void> = {
  'data 9,000 deep'() {
    const lists = wrap(9000, (inner) => [inner]);
    for (const run of Object.values(ALL)) {
      assert.equal(run(nest(9000), '$..end').length, 1);
      assert.equal(run(nest(9000), '$..*').length, 9001);
      assert.equal(run([lists], '$[?(@ == 1)]').length, 1);
    }
  },
  'data 200,000 deep'() {
    hitLimit(ALL, nest(200_000), '$..*', /maxDepth/);
    hitLimit(ALL, [wrap(200_000, (inner) => [inner])], '$[?(@ == 1)]', /maxDepth/);
  },
  'a cycle'() {
    const loop: Record<string, unknown> = { tag: 1 };
    loop.left = loop.right = loop;
    hitLimit(ALL, loop, '$..*', /cycle/);
    for (let index = 0; index < 50_000; index++) loop[`key${index}`] = index;
    hitLimit(ALL, loop, '$..tag', /cycle/);
  },
  'doubling, with results'() {
    const shared = wrap(40, (inner) => [inner, inner]);
    hitLimit(ALL, shared, `$${'[*]'.repeat(40)}`, /maxResults|paths of the results/);
    const tailed = wrap(30, (inner) => [inner, inner], nest(200));
    hitLimit({ nodes: ALL.nodes, all: ALL.all }, tailed, `$${'[*]'.repeat(30)}${'.next'.repeat(200)}`, /paths of/);
  },
  'doubling, without results'() {
    const shared = wrap(40, (inner) => [inner, inner]);
    hitLimit({ query: ALL.query, value: ALL.value }, shared, `$${'[0,1]'.repeat(40)}.none`, /maxSteps/);
    hitLimit({ query: ALL.query }, shared, `$${'[0:,1]'.repeat(40)}.none`, /maxSteps/);
    hitLimit({ value: ALL.value }, [[1]], `$${'[0,0]^'.repeat(40)}.none`, /maxSteps/);
    hitLimit({ value: ALL.value }, shared, `$${'[?(@'.repeat(30)}.none${')]'.repeat(30)}`, /maxSteps/);
    hitLimit({ query: ALL.query }, nest(60), `$${'..*'.repeat(30)}.none`, /maxSteps/);
  },
  'deep expressions'() {
    for (const [open, close] of [
      ['(', ')'],
      ['[', ']'],
      ['!', ''],
      ['1?', ':1'],
      ['', '.a'],
      ['', '+1'],
      ['', '()'],
    ]) {
      hitLimit(ALL, [], `$[?(${open.repeat(16_000)}@${close.repeat(16_000)})]`, /nesting/);
    }
    hitLimit(ALL, [], `$[?(${'('.repeat(20_000)}@${')'.repeat(20_000)})]`, /nesting/);
    hitLimit(ALL, [], `$${'.a'.repeat(20_000)}`, /segments/);
  },
  'the longest queries'() {
    const lists = wrap(3000, (inner) => [inner]);
    const filter = `[?(${'!!'.repeat(10)}@)]`;
    for (const segment of ['[*]', '[0:]', '[0:,0]', "[('0:,1')]", filter, '..*', '..[0:,0]', `..${filter}`]) {
      assert.ok(jp.value(lists, `$${segment.repeat(1024)}`), segment);
    }
    for (const segment of ['[*]', '[0:,1]', "[('0:,1')]", filter]) {
      assert.equal(PLUS.value(lists, `$${segment.repeat(1024)}`).length, 1, segment);
    }
  },
  'expressions that build too much'() {
    const growths = [
      '.repeat(1e9)',
      '.padEnd(5e8)',
      ".split('').join('aaaaaaaa')".repeat(20),
      '.replaceAll("", "$\'")'.repeat(9),
    ];
    for (const growth of growths) hitLimit(ALL, ['aaaa'], `$[?(@${growth})]`, /building/);
    hitLimit({ value: ALL.value }, [wrap(40, (inner) => [inner, inner])], "$[?(@ + '')]", /building/);
  },
  'functions and variables that run away'() {
    const runners = { query: ALL.query, value: ALL.value };
    const json = [Array.from({ length: 1000 }, (_, index) => index)];
    hitLimit(runners, json, `$[?(${'@.some(a => '.repeat(20)}false${')'.repeat(20)})]`, /maxSteps/);
    for (const item of ['a + 0.5', '[a]', '/a/.exec("a")', 'a.toFixed(99)']) {
      hitLimit(runners, json, `$[?(@.map(a => @.map(b => @.map(c => ${item}))))]`, /building/);
    }
    for (const [first, next] of [
      ['"ab"', 'a + a'],
      ['[1]', 'a.concat(a)'],
      ['[1]', '[a, a]'],
    ]) {
      hitLimit(runners, json, `$[?(var a = ${first}; ${`var a = ${next}; `.repeat(60)}a + '')]`, /building/);
    }
    hitLimit(runners, [], `$[?(${'a=>'.repeat(16_000)}1)]`, /nesting/);
    hitLimit(runners, [], `$[?(${'a=>{var b='.repeat(6000)}1)]`, /nesting/);
    assert.equal(ALL.value(json, `$[?(${'var a=@;'.repeat(8000)}a)]`).length, 1);
    const words = [Array.from({ length: 2e6 }, () => 'Word')];
    assert.equal(ALL.value(words, '$[?(@.every(word => word.toLowerCase() === "word"))]').length, 1);
  },
  'an index of four billion'() {
    for (const path of ['$.a[4000000000]', '$.b.c[4000000000].d']) {
      assert.throws(() => jp.value({ a: [] }, path, 1), PathLimitError);
    }
    hitLimit(ALL, new Array(4e9), '$[*]', /maxSteps/);
  },
  'a million distinct queries'() {
    const heapAfter = (from: number, to: number) => {
      for (let index = from; index < to; index++) {
        const path = index % 10 ? `$.n${index}` : `$[?(@.n == ${index})]`;
        jp.query([], path);
        JSONPath({ json: [], path });
      }
      globalThis.gc?.();
      return process.memoryUsage().heapUsed;
    };
    const early = heapAfter(0, 1e5);
    assert.ok(heapAfter(1e5, 1e6) - early < 20e6);
  },
};
