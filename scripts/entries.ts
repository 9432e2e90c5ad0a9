import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The folder of the project. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** One importable part of the package. */
export interface Entry {
  /** What a user imports, such as `typath/tiny`. */
  readonly specifier: string;
  /** The path of its source under `src/` and of its builds under `dist/`, without an ending. */
  readonly stem: string;
  /** Whether `require` gives the default export itself, as the package that it replaces does. */
  readonly requiresDefault: boolean;
}

/** A minified build for a `<script>` tag. */
export interface ScriptBuild {
  /** Its path under `dist/`. */
  readonly file: string;
  readonly stem: string;
  /** Each global that it sets, as an expression over `entry`, the module. */
  readonly globals: Readonly<Record<string, string>>;
}

const REQUIRES_DEFAULT = ['typath/compat/jsonpath', 'typath/compat/jsonpath-plus/legacy', 'typath/compat/json-path'];

export const manifest: { version: string; exports: Record<string, unknown> } = JSON.parse(
  readFileSync(`${ROOT}package.json`, 'utf8'),
);

/** The entries, as package.json's `exports` lists them. */
export const ENTRIES: readonly Entry[] = Object.keys(manifest.exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => {
    const specifier = `typath${subpath.slice(1)}`;
    return { specifier, stem: `${subpath}/index`.slice(2), requiresDefault: REQUIRES_DEFAULT.includes(specifier) };
  });

/** The globals are those that the replaced packages document. */
export const SCRIPT_BUILDS: readonly ScriptBuild[] = [
  { file: 'browser/typath.min.js', stem: 'index', globals: { typath: 'entry' } },
  { file: 'browser/tiny-json-path.min.js', stem: 'compat/tiny-json-path/index', globals: { tinyJsonPath: 'entry' } },
  { file: 'browser/jsonpath.min.js', stem: 'compat/jsonpath/index', globals: { jsonpath: 'entry.default' } },
  { file: 'browser/jsonpath-plus.min.js', stem: 'compat/jsonpath-plus/index', globals: { JSONPath: 'entry' } },
  {
    file: 'browser/jsonpath-plus-legacy.min.js',
    stem: 'compat/jsonpath-plus/legacy/index',
    globals: { JSONPath: 'entry.default', jsonPath: '{ eval: entry.default.eval }' },
  },
];
