import { expect, test } from 'vitest';
import { createProject, diagnoseEach, versions } from './support/project';

const project = createProject('non-strict');

const HEADER = `import type { Deployment } from 'kubernetes-types/apps/v1';
  import { get, set, type PathsTo } from 'typath';
  import * as dot from 'typath/dot';
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function is<Wanted>(): <Found>(value: Found, ...wrong: Same<Found, Wanted> extends true ? [] : [never]) => void;
  declare const deployment: Deployment;
  declare const node: { parent: number | null; none: null; kids: { id: number }[]; byId: Record<string, boolean> };`;

// Without `strictNullChecks`, `unknown` is assignable to each of Kubernetes' types, and `null` to everything.
const valid = [
  "is<number>()(get(deployment, '$.spec.replicas'));",
  "is<string>()(dot.get(deployment, 'spec.template.spec.containers.0.image'));",
  `is<string>()(get(deployment, "$['metadata'].labels.app"));`,
  "is<unknown>()(get(deployment, '' as string));",
  "is<number>()(get(node, '$.parent'));",
  "is<boolean>()(get(node, ['byId', 'a']));",
  "get(node, '$.none');",
  "set(node, '$.parent', null);",
  "set(deployment, '$.metadata.name', 'web');",
  "<T extends Deployment>(data: T): number => get(data, '$.spec.replicas');",
  "<T extends Deployment>(data: Partial<T>[]): string => dot.get(data, '0.metadata.name');",
  "<T>(box: { data?: T }, value: T): T => get(set(box, '$.data', value), '$.data');",
  '<T>(data: T, path: PathsTo<T, number>): T => set(data, path, get(data, path) + 1);',
];

const wrong = [
  "get(deployment, '$.metadata.nmae');",
  "dot.get(deployment, ['spec', 'tempalte']);",
  "get(node, '$.none.id');",
  "set(deployment, '$.spec.replicas', 'three');",
  "set(deployment, '$.metadata', { nmae: 'web' });",
  "<T extends Deployment>(data: T) => get(data, '$.spec.repilcas');",
  "<T>(data: T, path: PathsTo<T, number>) => set(data, path, 'a');",
];

test.each(versions)('get and set are checked and typed without strict on TypeScript %s', (version) => {
  const statements = [...valid, ...wrong];
  const diagnostics = diagnoseEach(project, HEADER, statements, version, { strict: false });
  expect(statements.filter((_, index) => diagnostics[index].length)).toEqual(wrong);
});
