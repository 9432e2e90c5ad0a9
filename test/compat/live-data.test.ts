// A read inside a Vue or MobX reaction must be tracked, whether or not it finds anything.
import { autorun, observable, runInAction } from 'mobx';
import { resolve } from 'typath/compat/json-path';
import jp from 'typath/compat/jsonpath';
import { JSONPath } from 'typath/compat/jsonpath-plus';
import { runPath } from 'typath/compat/jsxpath';
import { getTinyJsonPath } from 'typath/compat/tiny-json-path';
import { describe, expect, it } from 'vitest';
import { computed, reactive } from 'vue';

interface State {
  user: { name?: string };
  list: string[];
}

const PATHS = [
  '$.user.name',
  "$['user']['name','age']",
  '$..name',
  '$.user.*',
  '$[?(@.name)].name',
  '$[?("name" in @)].name',
  '$[?(@.hasOwnProperty("name"))].name',
  '$.user[("name")]',
  '$.list[0]',
  '$.list[-1:]',
  '$.list[?(@)]',
];

type Read = [name: string, read: (state: State) => unknown];

const READS: Read[] = [
  ...PATHS.map((path): Read => [`jsonpath ${path}`, (state) => jp.query(state, path)]),
  ...PATHS.map((path): Read => [`jsonpath-plus ${path}`, (json) => JSONPath({ path, json })]),
  ...['/user/name', '/user[*]', '/list/0', '/list[last]', '../name'].map((path): Read => [
    `json-path ${path}`,
    (state) => resolve(state, path),
  ]),
  ...['/user/name', '//name', '/list/*[1]', '/*[name]/name'].map((path): Read => [
    `jsxpath ${path}`,
    (json) => runPath(path, { json }),
  ]),
  ...['$.user.name', '$.list[0]'].map((path): Read => [
    `tiny-json-path ${path}`,
    (state) => [getTinyJsonPath(state, path)].filter(Boolean),
  ]),
];

function fill(state: State) {
  state.user.name = 'Ida';
  state.list.push('Ida');
}

describe.each(READS)('%s', (_, read) => {
  it('is tracked by Vue', () => {
    const state = reactive<State>({ user: {}, list: [] });
    const result = computed(() => read(state));
    expect(result.value).toEqual([]);
    fill(state);
    expect(result.value).toEqual(['Ida']);
  });

  it('is tracked by MobX', () => {
    const state = observable<State>({ user: {}, list: [] });
    const seen: unknown[] = [];
    const stop = autorun(() => seen.push(read(state)));
    runInAction(() => fill(state));
    stop();
    expect(seen).toEqual([[], ['Ida']]);
  });
});
