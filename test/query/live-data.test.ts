import { autorun, makeAutoObservable, observable, runInAction } from 'mobx';
import { remove, resolve, update, updateIn } from 'typath';
import { functions } from 'typath/functions';
import { describe, expect, it } from 'vitest';
import { effect, reactive } from 'vue';
import { engines } from '../support/engines';

const LIBRARIES = [
  { library: 'Vue', wrap: reactive, watch: effect, act: (change) => change() },
  { library: 'MobX', wrap: observable, watch: autorun, act: runInAction },
];

const start = () => ({ user: {}, list: [], rows: [{ id: 1 }], twin: {} });

/** A query, and a change that gives it another result. */
const CHANGES: [string, (state) => unknown][] = [
  ['$.user.name', (state) => (state.user.name = 'Ida')],
  ['$.extra.name', (state) => (state.extra = { name: 'Ida' })],
  ["$.user['name', 'nick']", (state) => (state.user.nick = 'I')],
  ['$.rows[0].id', (state) => delete state.rows[0].id],
  ['$.rows[0].id', (state) => state.rows[0].id++ && state.rows.unshift({})],
  ['$.list[0]', (state) => state.list.push(1)],
  ['$.list[-1]', (state) => state.list.push(1)],
  ['$.list[:2]', (state) => state.list.push(1)],
  ['$.user.*', (state) => (state.user.name = 'Ida')],
  ['$..name', (state) => (state.rows[0].name = 'Ida')],
  ['$.rows[?@.done].id', (state) => (state.rows[0].done = false)],
  ["$.rows[?@.kind == 'a'].id", (state) => (state.rows[0].kind = 'a')],
  ['$.rows[?@.size.kg > 1].id', (state) => (state.rows[0].size = { kg: 2 })],
  ['$.rows[?@.id == $.user.id].id', (state) => (state.user.id = 1)],
  ['$.rows[?$.user == $.twin].id', (state) => (state.twin.name = 'Ida')],
  ['$.rows[?length($.user) > 0].id', (state) => (state.user.name = 'Ida')],
  ['$.rows[?sum($.list) > 0].id', (state) => state.list.push(1)],
];

describe.each(LIBRARIES)('$library', ({ wrap, watch, act }) => {
  const expectTracked = (read, change) => {
    const state = wrap(start());
    let latest;
    watch(() => (latest = read(state)));
    const before = latest;
    act(() => change(state));
    expect(latest).not.toEqual(before);
    expect(latest).toEqual(read(state));
  };

  describe.each(engines)('$engine', ({ compile }) => {
    it.each(CHANGES)('tracks %s', (path, change) => {
      const compiled = compile(path, { functions });
      for (const method of ['query', 'first', 'exists', 'paths']) expectTracked(compiled[method], change);
      expectTracked((state) => [...compiled.iterate(state)].map((node) => node.path), change);
    });
  });

  it.each(CHANGES)('tracks %s in a spec', (path, change) => {
    expectTracked((state) => resolve(state, [path, '$..other']), change);
  });

  it('sees writes by query, and the parents that they create', () => {
    const names = (state) => resolve(state, '$.rows[*].meta.tag.name');
    expectTracked(names, (state) => update(state, '$.rows[*].meta.tag.name', () => 'new', { create: true }));
    expectTracked(
      (state) => resolve(state, '$.rows[*].id'),
      (state) => remove(state, '$.rows[?@.id == 1]'),
    );
  });
});

it('leaves a MobX store alone when its copy is written', () => {
  const store = makeAutoObservable(
    new (class {
      name = 'a';
      age = 1;
    })(),
  );
  const copy = updateIn(store, '$.name', () => 'b');
  update(copy, '$.age', () => 50);
  expect([store.name, store.age, copy.name, copy.age]).toEqual(['a', 1, 'b', 50]);
});
