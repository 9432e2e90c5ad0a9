import { readFileSync } from 'node:fs';
import { type Entry, ROOT } from './entries';

/** One use of an entry, as source text, for the checks that run outside the project. */
export interface Sample {
  /** The export that it uses. */
  readonly name: string;
  /** What follows the export's name in the expression. */
  readonly use: string;
  readonly result: unknown;
  /** The type that the compiler must infer, where the entry promises one. */
  readonly type?: string;
}

const DATA = "{ tides: [{ m: 1, at: 'dawn' }, { m: 4, at: 'dusk' }] }";
const SCRIPT_FILTER = "'$.tides[?(@.m > 2)].at'";
const GET = { use: `(${DATA}, '$.tides[1].m')`, result: 4, type: 'number | undefined' };
const PLUS = { use: `({ json: ${DATA}, path: ${SCRIPT_FILTER} })`, result: ['dusk'] };
const POINTER = { use: `(${DATA}, '/tides[*]/m')`, result: [1, 4] };
const XPATH = { use: `('sum(/tides/*/m)', { json: ${DATA} })`, result: 5 };

const SAMPLES: Readonly<Record<string, readonly Sample[]>> = {
  typath: [
    { name: 'get', ...GET },
    { name: 'query', use: `(${DATA}, "$..[?match(@.at, 'd.*k')].m")`, result: [4], type: 'number[]' },
    { name: 'updateIn', use: "({ m: [1] }, '$.m[*]', () => 2)", result: { m: [2] }, type: '{ m: number[] }' },
    { name: 'resolve', use: `(${DATA}, { all: '$..m' })`, result: { all: [1, 4] }, type: '{ all: number[] }' },
    { name: 'nodes', use: "([7], '$[0]')", result: [{ value: 7, path: '$[0]', keys: [0], parent: [7] }] },
    { name: 'compileSpec', use: "({ m: '$.m' })({ m: 1 })", result: { m: 1 }, type: '{ m: number }' },
    { name: 'resolve', use: `(${DATA}, { all: 'sum($..m)' })`, result: { all: 5 }, type: '{ all: number }' },
  ],
  'typath/tiny': [
    { name: 'get', ...GET },
    { name: 'set', use: "({ m: 1 }, '$.m', 2)", result: { m: 2 }, type: '{ m: number }' },
  ],
  'typath/dot': [
    { name: 'get', ...GET, use: `(${DATA}, 'tides.1.m')` },
    { name: 'set', use: "({ m: [1] }, 'm[0]', 2)", result: { m: [2] }, type: '{ m: number[] }' },
  ],
  'typath/functions': [
    { name: 'upper', use: ".call('dusk')", result: 'DUSK' },
    { name: 'functions', use: '.sum.library', result: 'sum', type: "'sum'" },
  ],
  'typath/jit': [
    { name: 'compile', use: `(${SCRIPT_FILTER}).query(${DATA})`, result: ['dusk'], type: 'string[]' },
    { name: 'compile', use: "('$[0]').paths([7])", result: ['$[0]'], type: 'string[]' },
  ],
  'typath/internal': [{ name: 'member', use: "({ m: 1 }, 'm')", result: 1 }],
  'typath/compat/tiny-json-path': [{ name: 'getTinyJsonPath', ...GET }],
  'typath/compat/jsonpath': [
    { name: 'default', use: `.query(${DATA}, ${SCRIPT_FILTER})`, result: ['dusk'] },
    { name: 'default', use: `.query(${DATA}, '$.tides[(@.length - 1)].m')`, result: [4] },
  ],
  'typath/compat/jsonpath-plus': [{ name: 'JSONPath', ...PLUS }],
  'typath/compat/jsonpath-plus/legacy': [
    { name: 'default', ...PLUS },
    { name: 'default', use: `.eval(${DATA}, ${SCRIPT_FILTER})`, result: ['dusk'] },
  ],
  'typath/compat/json-path': [
    { name: 'resolve', ...POINTER },
    { name: 'default', ...POINTER, use: `.resolve${POINTER.use}` },
  ],
  'typath/compat/jsxpath': [
    { name: 'runPath', ...XPATH },
    { name: 'default', ...XPATH, use: `.runPath${XPATH.use}` },
  ],
};

/** What `typath/spec.schema.json` must hold. */
export const SCHEMA: unknown = JSON.parse(readFileSync(`${ROOT}spec.schema.json`, 'utf8'));

/** TypeScript that names the types of an entry, for those whose CommonJS declarations the build rewrites. */
export const TYPE_USES: Readonly<Record<string, string>> = {
  'typath/compat/jsonpath': `
    import { JSONPath, type JSONPathNode } from 'typath/compat/jsonpath';
    import type * as all from 'typath/compat/jsonpath';
    export const instance: JSONPath = new JSONPath();
    export const found: JSONPathNode<number> = { path: ['$'], value: 1 };
    export const component: Same<all.PathComponent, string | number> = true;`,
  'typath/compat/jsonpath-plus/legacy': `
    import { JSONPath, type JSONPathOptions } from 'typath/compat/jsonpath-plus/legacy';
    export const options: JSONPathOptions = { wrap: false };
    export const waiting = JSONPath({ autostart: false });`,
};

/** The samples of `entry`. An entry without any is an error, so that none goes unchecked. */
export function samplesOf({ specifier }: Entry): readonly Sample[] {
  if (!SAMPLES[specifier]) throw new Error(`scripts/samples.ts has no sample for ${specifier}`);
  return SAMPLES[specifier];
}
