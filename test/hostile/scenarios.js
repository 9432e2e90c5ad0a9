// Runs on the built package, in a process of its own with a small heap: node scenarios.js <name>
// A scenario that hangs, overflows the stack or exhausts the heap fails its test.
import assert from 'node:assert/strict';
import process from 'node:process';
import * as typath from 'typath';
import * as pointers from 'typath/compat/json-path';
import { runPath } from 'typath/compat/jsxpath';
import { setTinyJsonPath } from 'typath/compat/tiny-json-path';
import { compile as generate } from 'typath/jit';

const { PathLimitError } = typath;

function nest(depth, wrap = (next) => ({ next })) {
  let value = { end: true };
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

/** Every way to run a JSONPath query to its end. Those that write do no harm, or fail before they write. */
const RUNNERS = {
  query: typath.query,
  nodes: typath.nodes,
  paths: typath.paths,
  iterate: (data, path) => [...typath.iterate(data, path)],
  update: (data, path) => typath.update(data, path, (value) => value),
  updateIn: (data, path) => typath.updateIn(data, path, (value) => value),
  removeIn: typath.removeIn,
  resolve: typath.resolve,
  'jit query': (data, path) => generate(path).query(data),
  'jit nodes': (data, path) => generate(path).nodes(data),
};

function allHitLimit(data, path, message, names = Object.keys(RUNNERS)) {
  for (const name of names) {
    const isLimit = (error) =>
      (error.issues?.[0].cause ?? error) instanceof PathLimitError && message.test(error.message);
    assert.throws(() => RUNNERS[name](data, path), isLimit, name);
  }
}

/** Fails if the heap grows while `use` is given a million distinct numbers. */
function staysFlat(use, count = 1e6) {
  const heapAfter = (from, to) => {
    for (let index = from; index < to; index++) use(index);
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const early = heapAfter(0, count / 10);
  assert.ok(heapAfter(count / 10, count) - early < 20e6);
}

const SCENARIOS = {
  'data 9,000 deep'() {
    const data = [nest(9000), nest(9000)];
    for (const run of Object.values(RUNNERS)) for (const path of ['$..end', '$[?@ == $[1]]']) run(data, path);
    assert.equal(typath.query(data, '$[?@ == $[1]]..end').length, 2);
    assert.equal(typath.nodes(data[0], '$..*').length, 9001);
  },
  'data 200,000 deep'() {
    allHitLimit(nest(200_000), '$..end', /maxDepth/);
    allHitLimit(
      nest(200_000, (next) => [next]),
      '$..*',
      /maxDepth/,
    );
    allHitLimit([nest(200_000), nest(200_000)], '$[?@ == $[1]]', /maxDepth/);
  },
  'a cycle'() {
    const loop = { tag: 1 };
    loop.left = loop.right = loop;
    allHitLimit(loop, '$..*', /cycle/);
    allHitLimit([loop, { ...loop, left: { ...loop } }], '$[?@ == $[1]]', /cycle/);
  },
  'a cycle through a wide object'() {
    const wide = { self: undefined };
    for (let index = 0; index < 50_000; index++) wide[`key${index}`] = index;
    wide.self = wide;
    allHitLimit(wide, '$..tag', /cycle/, ['query', 'nodes']);
  },
  'doubling, with results'() {
    allHitLimit(
      nest(40, (next) => [next]),
      `$${'[0,0]'.repeat(40)}`,
      /maxResults|maxSteps/,
    );
  },
  'doubling, with a new path for each result'() {
    const names = ['nodes', 'paths', 'iterate', 'update', 'removeIn'];
    allHitLimit(
      nest(40, (next) => [next, next]),
      `$${'[*]'.repeat(40)}`,
      /maxResults|maxSteps/,
      names,
    );
    const long = `$${'[0,0]'.repeat(30)}${'[0]'.repeat(30)}`;
    allHitLimit(
      nest(60, (next) => [next]),
      long,
      /maxSteps/,
      ['paths', 'updateIn'],
    );
  },
  'a pipe that doubles'() {
    const steps = ['concat(@, @)', "replace(@, 'a', 'aa')", "join(split(@, ''), 'aa')"];
    for (const step of steps)
      assert.throws(() => typath.resolve('aa', { $pipe: ['$', ...Array(60).fill(step)] }), PathLimitError);
    assert.throws(() => typath.resolve([1], { $pipe: ['$', ...Array(60).fill('@[*,*]')] }), PathLimitError);
  },
  'doubling, without results'() {
    const data = nest(40, (next) => [next]);
    allHitLimit(data, `$${'[0,0]'.repeat(40)}.none`, /maxSteps/, ['query', 'nodes']);
    allHitLimit(data, `$[?count(@${'[*,*]'.repeat(39)}) > 1]`, /maxResults|maxSteps/, ['query']);
    allHitLimit(
      nest(60, (next) => [next, next]),
      '$..none',
      /maxSteps/,
      ['query'],
    );
  },
  'a spec that doubles'() {
    for (const leaf of ['@', '$[*]', { $path: '@.none', $required: true }]) {
      let spec = leaf;
      for (let level = 0; level < 40; level++) spec = { $each: '$[*]', $map: spec };
      assert.throws(() => typath.resolve([1, 2], spec), PathLimitError);
    }
  },
  'a spec with shared parts or long keys'() {
    assert.throws(() => typath.compileSpec(nest(40, (next) => [next, next])), PathLimitError);
    const spec = { $each: '$[*]', $map: { ['k'.repeat(1e4)]: { $path: '@.x', $required: true } } };
    assert.throws(
      () => typath.resolve(Array(1e5).fill(1), spec),
      (error) => error.issues.length === 1e5,
    );
  },
  'many large counts'() {
    const test = `count($[${Array(800).fill(0)}][*]) == 8e6`;
    assert.ok(typath.exists([Array(1e4).fill(1)], `$[?${Array(12).fill(test).join('&&')}]`));
  },
  '20,000 nested parentheses'() {
    allHitLimit([], `$[?${'('.repeat(20_000)}@${')'.repeat(20_000)}]`, /nesting/);
  },
  'an index of four billion'() {
    for (const write of [typath.set, typath.setIn]) assert.throws(() => write([], '$[4000000000]', 1), PathLimitError);
    assert.equal(setTinyJsonPath([], '$[4000000000]', 1), false);
    allHitLimit(new Array(4e9), '$[*]', /maxSteps/, ['query']);
  },
  'the same kinds of input in json-path and jsxpath'() {
    const loop = { tag: 1 };
    loop.left = loop.right = loop;
    const doubling = nest(40, (next) => [next, next]);
    assert.deepEqual(pointers.resolve(nest(9000), '../end'), [true]);
    assert.equal(runPath('/a = /b and count(//end) = 2', { json: { a: nest(9000), b: nest(9000) } }), true);
    for (const json of [nest(200_000), loop]) {
      assert.throws(() => pointers.resolve(json, '../end'), PathLimitError);
      assert.throws(() => runPath('//end', { json }), PathLimitError);
    }
    assert.throws(() => pointers.resolve(doubling, '[*]'.repeat(40)), PathLimitError);
    assert.throws(() => runPath('/*'.repeat(40), { json: doubling }), PathLimitError);
    assert.throws(() => runPath(`${'('.repeat(20_000)}1${')'.repeat(20_000)}`, { json: {} }), PathLimitError);
    staysFlat((index) => pointers.resolve({}, `/n${index >> 1}`));
    staysFlat((index) => runPath(`/n${index >> 1}`, { json: {} }));
  },
  'a million distinct queries'() {
    // Each comes twice, which is what it takes to be cached.
    staysFlat((index) => typath.query([], `$[?@.n == ${index >> 1}]`), 2e6);
    staysFlat((index) => typath.get([], `$.n${index}`));
    staysFlat((index) => typath.exists(['text'], '$[?match(@, $pattern)]', { variables: { pattern: `t.*${index}` } }));
    staysFlat((index) => typath.resolve([], { $each: '$', $map: `@.n${index >> 1}` }), 2e5);
    staysFlat((index) => generate(`$.n${index >> 1}`), 2e5);
    staysFlat((index) => typath.query([], `$[${'0,'.repeat(5000)}${index >> 1}]`), 2000);
  },
};

const name = process.argv[2];
if (name) SCENARIOS[name]();
else process.stdout.write(JSON.stringify(Object.keys(SCENARIOS)));
