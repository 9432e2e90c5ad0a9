import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { createProject, root, versions } from './support/project';

// Under plain `tsc`, tsd's `expectType` checks assignability only. This one demands the same type.
const EXACT = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export declare function expectType<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;`;

/** Turns each `expectType<T>(value)` into `expectType<T>()(value)`, so that the value's own type is inferred. */
function makeExact(text: string): string {
  const ends: number[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'expectType') {
      ends.push(node.arguments.pos - 1);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('test.ts', text, ts.ScriptTarget.Latest));
  for (const end of ends.sort((a, b) => b - a)) text = `${text.slice(0, end)}()${text.slice(end)}`;
  return text.replace("from 'tsd'", "from './exact'").replace("from '../types/", "from './typath/types/");
}

const project = createProject('exact');
const names = readdirSync(join(root, 'test-d')).filter((name) => name.endsWith('.ts'));
const files = Object.fromEntries(
  names.map((name) => [name, makeExact(readFileSync(join(root, 'test-d', name), 'utf8'))]),
);
const strictest = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };

describe.each(versions)('TypeScript %s', (version) => {
  test.each([
    ['strict', {}],
    ['strictest', strictest],
  ])('passes the tests in test-d with exact types, under the %s options', (_, options) => {
    const control = makeExact("import { expectType } from 'tsd'; expectType<string | number>('' as string);");
    const { diagnostics } = project.compile({ ...files, 'exact.ts': EXACT, 'control.ts': control }, version, options);
    expect(diagnostics.filter(({ file }) => file !== 'control.ts')).toEqual([]);
    expect(diagnostics).toHaveLength(1);
  });

  test.each([false, true])('checks the declarations alone, with exactOptionalPropertyTypes %s', (exact) => {
    const source = `import { set } from 'typath'; import 'typath/jit';
      set({} as { note?: string }, '$.note', undefined);`;
    const options = { skipLibCheck: false, exactOptionalPropertyTypes: exact, noUncheckedIndexedAccess: exact };
    const { diagnostics } = project.compile({ 'user.ts': source }, version, options);
    // An optional member takes `undefined` exactly where an assignment does.
    expect(diagnostics.map(({ file, line }) => `${file}:${line}`)).toEqual(exact ? ['user.ts:2'] : []);
  });

  test('infers without the strict options too', () => {
    const source = `import { expectType } from 'tsd';
      import { get, query, resolve, set } from 'typath';
      import { type Cat, shop } from './shop';
      expectType<string>(get(shop, "$['books'][0].isbn"));
      expectType<number[]>(query(shop, '$..books[1:, ?@.isbn && @.id != 1].price'));
      expectType<Cat[]>(query(shop, "$.pets[?@.kind == 'cat' || @.lives]"));
      expectType<{ text: string }>(resolve(shop, { text: '$.note.text' }));
      set(shop, '$.note.text', 'closed today');`;
    const user = { 'user.ts': makeExact(source), 'shop.ts': files['shop.ts'], 'exact.ts': EXACT };
    expect(project.compile(user, version, { strict: false }).diagnostics).toEqual([]);
  });

  test("a user's own declarations need only the public names", () => {
    const source = `import * as typath from 'typath';
      export const pick = <T, P extends typath.Path>(data: T, path: typath.ValidPath<T, P>) => typath.get(data, path, 0);
      export const find = <T, P extends string>(data: T, path: typath.ValidQuery<T, P>) => typath.nodes(data, path);
      export const view = <T, const S>(data: T, spec: typath.ValidSpec<T, S>) => typath.resolve(data, spec);
      export const count = <T extends { a: number }>(data: T) => typath.get(data, '$.a', 1);
      export const either = <T extends { a: 1; b: 2 }>(data: T, path: '$.a' | '$.b') => typath.get(data, path);
      export const head = <T extends { a: number[] }>(data: T) => typath.get(data, ['a', 0]);
      export const each = <T extends { a: number[] }>(data: T) => typath.query(data, '$.a[*]');
      export const shape = <T extends { a: number[] }>(data: T) => typath.resolve(data, { all: '$.a[*]' });
      export const setting = <P extends string>(path: typath.ValidPath<{ a: 1 }, P>) => typath.get({ a: 1 as const }, path);
      export class Store {
        state = { count: 0 };
        count() { return typath.get(this, '$.state.count'); }
      }
      export const method = typath.compile('$.a[*]').query;
      export const names = typath.compile('$[*].name');
      export const toName = typath.compileSpec({ name: '$.name' });
      export const result = typath.resolve({ a: [1] }, { $each: '$.a[*]', $map: { b: { $path: '@', $default: [] } } });`;
    const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: '.', outDir: 'emitted' };
    expect(project.compile({ 'user.ts': source }, version, emit).diagnostics).toEqual([]);
    const emitted = readFileSync(join(project.directory, 'emitted/user.d.ts'), 'utf8');
    expect(emitted).toContain('typath.PathValue<T, P>');
    expect(emitted).not.toMatch(/import\(|infer /);
  });
});
