import { describe, expect, onTestFinished, test } from 'vitest';
import {
  catalogue,
  element,
  libraries,
  mixedCalls,
  pullRequest,
  readsOf,
  translations,
} from '../../bench/types/workloads';
import { openAnyEditor } from './support/language-server';
import { createProject } from './support/project';

const project = createProject('budgets');

const sixKeys = (depth: number): string => (depth ? `Six<${sixKeys(depth - 1)}>` : 'number');
const readDeep = (depth: number) => `import { get } from 'typath';
  interface Six<Child> { a: Child; b: Child; c: Child; d: Child; e: Child; f: Child }
  declare const data: ${sixKeys(depth)};
  get(data, '$.a.b.c.d.e.f.a.b');`;

function cost(source: string, lib = ['ES2022']): number {
  const { diagnostics, instantiations } = project.compile({ 'user.ts': source }, '5.9', { lib });
  expect(diagnostics).toEqual([]);
  return instantiations;
}

test.each([
  [pullRequest.name, 'typath', 4000, pullRequest],
  [element.name, 'typath', 2000, element],
  [pullRequest.name, 'typath/dot', 4000, pullRequest],
  [element.name, 'typath/dot', 2000, element],
] as const)('%s with %s cost at most %i instantiations', (_, entry, budget, workload) => {
  expect(cost(readsOf(workload, libraries[entry]), workload.lib)).toBeLessThanOrEqual(budget);
});

describe.each([60, 1])('a catalogue of 6,000 keys in %i groups', (groups) => {
  test('checks 100 calls for at most 400 instantiations each', () => {
    expect(cost(`${catalogue(groups)}\n${translations(groups)}`)).toBeLessThanOrEqual(40_000);
  });

  test.each(['5.9', '7'] as const)('completes and names the near key on TypeScript %s', async (version) => {
    const editor = openAnyEditor(project, catalogue(groups), version);
    onTestFinished(editor.close);
    expect(await editor.complete("t('page0.|')")).toHaveLength(6000 / groups);
    const [{ message }] = await editor.diagnose("t('page0.text42Lable')");
    expect(message).toContain("did you mean 'text42Label'?");
  });
});

test('generic functions on PathsTo do not make the compiler list paths', () => {
  const source = `import { get, type Paths, type PathsTo, set } from 'typath';
    export const sum = <T>(row: T, paths: PathsTo<T, number>[]) => paths.reduce((sum, path) => sum + get(row, path), 0);
    export const reset = <T>(row: T, path: PathsTo<T, number>): [T, Paths<T>] => [set(row, path, sum(row, [path])), path];`;
  expect(cost(source)).toBeLessThanOrEqual(30_000);
});

test('`..` on HTMLElement, whose wide types have open members, costs at most 100,000 instantiations', () => {
  const source = `import { query } from 'typath';
    declare const data: HTMLElement;
    query(data, '$..id');`;
  expect(cost(source, element.lib)).toBeLessThanOrEqual(100_000);
});

test('500 mixed calls cost at most 1,000 instantiations each', () => {
  expect(cost(mixedCalls)).toBeLessThanOrEqual(500_000);
});

test("the cost of a path does not grow with the type's size", () => {
  // The second type has 6^12 times as many paths.
  expect(cost(readDeep(20))).toBeLessThanOrEqual(cost(readDeep(8)) * 1.1);
});
