import { describe, expect, test } from 'vitest';
import { createProject, diagnoseEach, literal, versions } from './support/project';

const project = createProject('limits');
const LENGTH = 500;

/** `start`, then as many of `piece` as fit in 500 characters together with `end`. */
function fill(start: string, piece: string | ((index: number) => string), end = ''): string {
  let text = start;
  for (let index = 0; ; index++) {
    const next = typeof piece === 'string' ? piece : piece(index);
    if (text.length + next.length + end.length > LENGTH) return text + end;
    text += next;
  }
}

/** `middle` inside as many pairs of `open` and `close` as fit in a filter. */
function nest(open: string, middle: string, close: string, end = ''): string[] {
  const most = Math.floor((LENGTH - 4 - middle.length - end.length) / (open.length + close.length));
  return [3, 6, 7, 8, most].map((depth) => `$[?${open.repeat(depth)}${middle}${close.repeat(depth)}${end}]`);
}

const queries = [
  ...['.a', '.*', '..*', '..id', '[0]', '[-1]', '[:]', '[?@]', '[?@.id]', ' ', '.', '['].map((piece) =>
    fill('$', piece),
  ),
  ...['$.', '$..', '$[', '$..*.', '$.*.*.*.*', '$..[?@..id]', '$..[?@[?@.id]]..url', '$[?@.id == 1]..', '$..[?@.'],
  fill('$.', 'a'),
  fill('$.', 'a', '-'),
  fill('$[', ' ', '0]'),
  fill('$[', '9', ']'),
  fill('$[', '0', ']'),
  fill('$[0', ',0', ']'),
  fill('$[0', (index) => `,${index}`, ']'),
  fill("$['", 'a', "']"),
  fill("$['", '\\n', "']"),
  fill("$['", '\\u00e9', "']"),
  fill('$[?@==', '1', ']'),
  fill('$[?@.', 'a', '==1]'),
  fill('$[?@', '.*', ']'),
  fill('$[?@', '||@', ']'),
  fill('$[?@', ',?@', ']'),
  fill('$[?@.id', (index) => `||@.id==${index}`, ']'),
  fill('$[?@.id', (index) => `&&@.id>${index}`, ']'),
  fill('$[?@.id', (index) => `,?@.id>${index}`, ']'),
  fill('$', (index) => `[?@.id>${index}]`),
  fill('$..[?@.id', (index) => `||@.id<${index}`, ']'),
  fill('$[?@.id', (index) => `||@[?@>${index}]`, ']'),
  fill('$[?@.id', (index) => `||${index}<1`, ']'),
  ...nest('(', '@.id', ')'),
  ...nest('!(', '@.id==1', ')'),
  ...nest('@.id&&!(@.url||', '@.id', ')'),
  ...nest('@[?', '@', ']'),
  ...nest('@.id||!@.*[?@.id&&', '@.id==1', ']'),
  ...nest('@..[?', '@.id', ']'),
  ...nest('length(', '@', ')', '>1'),
  ...nest('0<count(@[?', '@', '])'),
];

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

  test.each(['JSON', 'a recursive type', 'pull-request', 'HTMLElement'] as const)('with Paths on %s', (name) => {
    const statements = ["const root: Paths<typeof data> = '$';", "const wrong: Paths<typeof data> = 'a';"];
    const diagnostics = diagnoseEach(project, header(types[name]), statements, version);
    expect(diagnostics.map((found) => found.map(({ code }) => code))).toEqual([[], [2322]]);
  });
});
