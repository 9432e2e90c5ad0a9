import { describe, expect, test } from 'vitest';
import { nest, queries } from './long-queries';
import { createProject, diagnoseEach, literal, versions } from './support/project';

const project = createProject('limits');

const types = {
  unknown: 'unknown',
  JSON: 'Json',
  'a recursive type': 'Loop',
  'pull-request': "components['schemas']['pull-request']",
  'all schemas': "components['schemas']",
  HTMLElement: 'HTMLElement',
};

const header = (type: string) => `/// <reference lib="dom" />
  import type { components } from '@octokit/openapi-types';
  import { get, type Paths, query, resolve } from 'typath';
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  interface Loop { a: Loop; id: number; url: Loop[] }
  declare const data: ${type};`;

/** A wrong path is "not assignable". Any other error is a limit of the compiler. */
const REFUSALS = [2322, 2345, 2820];

describe.each(versions)('TypeScript %s hits no limit', (version) => {
  test.each(Object.entries(types))('on %s', (_, type) => {
    const statements = [
      ...queries.flatMap((text) => [`query(data, ${literal(text)});`, `get(data, ${literal(text)});`]),
      ...nest('@[?', '@.id', ']').map(
        (text) => `resolve(data, { a: [{ $each: '$', $map: { $path: ['${text}'] } }] }).a[0][0];`,
      ),
    ];
    const diagnostics = diagnoseEach(project, header(type), statements, version);
    const limits = statements.filter((_, index) => diagnostics[index].some(({ code }) => !REFUSALS.includes(code)));
    expect(limits).toEqual([]);
  });

  test('on a deep spec and a long tuple', () => {
    const deep = (open: string, close: string) => `${open.repeat(20)}'$.id'${close.repeat(20)}`;
    const statements = [
      `resolve(data, ${deep('{ a: ', ' }')})${'.a'.repeat(20)}.toFixed();`,
      `resolve(data, ${deep('[', ']')})${'[0]'.repeat(20)}.toFixed();`,
      `resolve(data, ${deep("{ $each: '$.url[*]', $map: ", ' }')})${'[0]'.repeat(20)}.toFixed();`,
      `query(${literal(Array.from({ length: 1200 }, (_, index) => index))} as const, '$[-2, 5:1:-1]')[0].toFixed();`,
    ];
    expect(diagnoseEach(project, header('Loop'), statements, version).flat()).toEqual([]);
  });

  test.each(['JSON', 'a recursive type', 'pull-request', 'HTMLElement'] as const)('with Paths on %s', (name) => {
    const statements = ["const root: Paths<typeof data> = '$';", "const wrong: Paths<typeof data> = 'a';"];
    const diagnostics = diagnoseEach(project, header(types[name]), statements, version);
    expect(diagnostics.map((found) => found.map(({ code }) => code))).toEqual([[], [2322]]);
  });
});
