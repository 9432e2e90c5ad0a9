import { autorun, observable, runInAction } from 'mobx';
import { compile } from 'typath/jit';
import { beforeAll, describe, expect, it } from 'vitest';
import { effect, reactive } from 'vue';
import { compileCalls } from './bundle';

const start = () => ({ user: { id: 1 }, list: [], rows: [{ id: 1 }], byId: { x: {} } });

const setName = (state) => (state.user.name = 'Ida');
const push = (state) => state.list.push('Ida');
const setOnRow = (state) => (state.rows[0].name = 'Ida');

/** A path, a change, and what it finds before and after. */
const QUERIES = [
  ['$.user.name', setName, [], ['Ida']],
  ['$.user.id', (state) => (state.user.id = 2), [1], [2]],
  ['$.user.id', (state) => delete state.user.id, [1], []],
  ['$.boat.name', (state) => (state.boat = { name: 'Ida' }), [], ['Ida']],
  ["$.user['name', 'nick']", setName, [], ['Ida']],
  ['$.byId.x.*', (state) => (state.byId.x.name = 'Ida'), [], ['Ida']],
  ['$.list[0]', push, [], ['Ida']],
  ['$.list[-1]', push, [], ['Ida']],
  ['$.list[*]', push, [], ['Ida']],
  ['$.list[:2]', push, [], ['Ida']],
  ['$..name', setName, [], ['Ida']],
  ["$..['name', 'nick']", setOnRow, [], ['Ida']],
  ["$.user..['name', 'id']", setName, [1], ['Ida', 1]],
  ['$.rows[*].name', setOnRow, [], ['Ida']],
  ['$.rows[?@.name].id', setOnRow, [], [1]],
  ["$.rows[?@.name == 'Ida'].id", setOnRow, [], [1]],
  ['$.rows[?$.user.name].id', setName, [], [1]],
  ['$.rows[?length(@) == 2].id', setOnRow, [], [1]],
] as const;

const READS = [
  ['typath', '$.user.name', setName],
  ['typath', '$.list[0]', push],
  ['typath', ['list', '0'], push],
  ['typath/dot', 'user.name', setName],
  ['typath/dot', 'list.0', push],
  ['typath/dot', "list['0']", push],
] as const;

/** Each gives what `read` last saw, before and after `change`. */
const WATCHERS = {
  Vue(read, change) {
    const state = reactive(start());
    let seen;
    effect(() => (seen = read(state)));
    const before = seen;
    change(state);
    return [before, seen];
  },
  MobX(read, change) {
    const state = observable(start());
    let seen;
    const stop = autorun(() => (seen = read(state)));
    const before = seen;
    runInAction(() => change(state));
    stop();
    return [before, seen];
  },
};

let calls;
beforeAll(async () => {
  const paths = QUERIES.map(([path]) => path);
  calls = await compileCalls('typath', ['query', 'first'], paths);
});

describe.each(Object.entries(WATCHERS))('%s', (_, watch) => {
  it.each(QUERIES.map((row, index) => [...row, index] as const))('tracks %s', (path, change, before, after, index) => {
    for (const { query, first } of [calls[index], compile(path as string)]) {
      expect(watch(query, change)).toEqual([before, after]);
      expect(watch(first, change)).toEqual([before[0], after[0]]);
    }
    expect(
      watch(
        (state) =>
          compile(path as string)
            .nodes(state)
            .map(({ value }) => value),
        change,
      ),
    ).toEqual([before, after]);
  });

  it.each(READS)('tracks get and has of %s at %j', async (entry, path, change) => {
    const [{ get, has }] = await compileCalls(entry, ['get', 'has'], [path]);
    expect(watch(get, change)).toEqual([undefined, 'Ida']);
    expect(watch(has, change)).toEqual([false, true]);
  });
});
