import { expect, test } from 'vitest';
import { element, libraries, mixedCalls, pullRequest, readsOf } from '../../bench/types/workloads';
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
  [pullRequest.name, 4000, pullRequest],
  [element.name, 3500, element],
])('%s cost at most %i instantiations', (_, budget, workload) => {
  expect(cost(readsOf(workload, libraries.typath), workload.lib)).toBeLessThanOrEqual(budget);
});

test('500 mixed calls cost at most 1,000 instantiations each', () => {
  expect(cost(mixedCalls)).toBeLessThanOrEqual(500_000);
});

test("the cost of a path does not grow with the type's size", () => {
  // The second type has 6^12 times as many paths.
  expect(cost(readDeep(20))).toBeLessThanOrEqual(cost(readDeep(8)) * 1.1);
});
