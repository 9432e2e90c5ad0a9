// Reads and writes on the observable data of Vue and MobX.
import { runInThisContext } from 'node:vm';
import { transformSync } from 'esbuild';
import * as mobx from 'mobx';
import { updateIn } from 'typath';
import * as dot from 'typath/dot';
import { get, has, PathWriteError, set, setIn, unset, unsetIn } from 'typath/tiny';
import { describe, expect, it } from 'vitest';
import { reactive, watchEffect } from 'vue';

mobx.configure({ enforceActions: 'never' });

const libraries = {
  Vue: { observe: reactive, effect: (run) => watchEffect(run, { flush: 'sync' }) },
  MobX: { observe: mobx.observable, effect: mobx.autorun },
};

describe.each(Object.entries(libraries))('in %s', (_, { observe, effect }) => {
  /** A function that gives what an effect has last seen of `read`. */
  function watch(read) {
    let seen;
    effect(() => void (seen = read()));
    return () => seen;
  }

  it.each([
    [get, '$.user.name', (state) => (state.user.name = 'v')],
    [get, ['user', 'name'], (state) => (state.user.name = 'v')],
    [get, '$.none.name', (state) => (state.none = { name: 'v' })],
    [get, '$.list[0]', (state) => state.list.push('v')],
    [get, '$.list.0', (state) => state.list.push('v')],
    [get, ['list', '0'], (state) => state.list.push('v')],
    [get, ['list', '1', 'name'], (state) => state.list.push({}, { name: 'v' })],
    [dot.get, 'user.0', (state) => (state.user[0] = 'v')],
    [dot.get, 'list.0', (state) => state.list.push('v')],
    [dot.get, "list['0']", (state) => state.list.push('v')],
  ])('a read sees what is added (%#)', (read, path, add) => {
    const state = observe({ user: {}, list: [] });
    const seen = watch(() => read(state, path));
    add(state);
    expect(seen()).toBe('v');
  });

  it.each(['$.user.name', '$.list[0]', '$.list.0', '$.none.deep[0].name'])('set and unset at %s are seen', (path) => {
    const state = observe({ user: {}, list: [] });
    const value = watch(() => get(state, path));
    const present = watch(() => has(state, path));
    const writes = [() => set(state, path, 1), () => set(state, path, 2), () => unset(state, path)];
    const seen = [...writes, writes[0]].map((write) => (write(), [value(), present()]));
    expect(seen).toEqual([
      [1, true],
      [2, true],
      [undefined, false],
      [1, true],
    ]);
  });

  it('an element that moves down is seen, and so is the length', () => {
    const state = observe({ list: ['a', 'b'] });
    const seen = watch(() => [get(state, '$.list[0]'), get(state, '$.list.length')]);
    unset(state, '$.list[0]');
    expect(seen()).toEqual(['b', 1]);
  });

  it('a copy is plain data, and leaves the original alone', () => {
    const state = observe({ user: { name: 'a', age: 1 }, list: [1, 2] });
    const seen = watch(() => JSON.stringify(state));
    const copy = unsetIn(setIn(state, '$.user.name', 'b'), '$.list[0]');
    set(set(copy, '$.user.age', 50), '$.list[0]', 9);
    expect(structuredClone(copy)).toEqual({ user: { name: 'b', age: 50 }, list: [9] });
    expect([seen(), JSON.stringify(state)]).toEqual(Array(2).fill('{"user":{"name":"a","age":1},"list":[1,2]}'));
  });

  it('a Map gets no stray property', () => {
    expect(() => set(observe({ map: new Map() }), '$.map.a', 1)).toThrow(PathWriteError);
  });
});

it('Vue sees a member that takes a name of Object.prototype', () => {
  const counts = reactive({});
  let seen;
  libraries.Vue.effect(() => void (seen = get(counts, ['constructor'], 0)));
  set(counts, ['constructor'], 1);
  expect(seen).toBe(1);
});

describe.each([
  ['setIn', (store) => setIn({ store }, '$.store.name', 'b').store],
  ['updateIn', (store) => updateIn({ store }, '$.store.name', () => 'b').store],
])('%s on a MobX store', (_, rename) => {
  it.each([false, true])('makes a copy that stands alone (autoBind: %s)', (autoBind) => {
    class Person {
      name = 'a';
      age = 1;
      constructor() {
        mobx.makeAutoObservable(this, {}, { autoBind });
      }
      get title() {
        return this.name.toUpperCase();
      }
      grow() {
        this.age++;
      }
    }
    const store = new Person();
    const copy = rename(store);
    set(copy, '$.age', 50);
    copy.grow();
    expect([copy instanceof Person, mobx.isObservable(copy)]).toEqual([true, false]);
    expect([copy.name, copy.age, copy.title]).toEqual(['b', 51, 'B']);
    mobx.set(mobx.makeObservable(copy, { age: mobx.observable }), 'age', 60);
    expect([store.name, store.age, store.title]).toEqual(['a', 1, 'A']);
  });

  it('does not copy one whose decorators keep its state', () => {
    const source = `class Person {
      name = 'a';
      @mobx.observable accessor age = 1;
    }`;
    const { code } = transformSync(source, { loader: 'ts', target: 'es2022' });
    const store = runInThisContext(`(mobx) => { ${code}; return new Person(); }`)(mobx);
    expect(() => rename(store)).toThrow(/the Person on the way cannot be copied/);
    expect([store.name, store.age]).toEqual(['a', 1]);
  });
});
