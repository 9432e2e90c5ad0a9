import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const BASE = ['limits', 'data'];
const ENGINE = [...BASE, 'syntax', 'query'];

/** The folders of `src/`, each with the folders that it may import. `errors.ts` and `types/` are open to all. */
const LAYERS = {
  limits: [],
  data: ['limits'],
  write: BASE,
  syntax: BASE,
  hints: [...BASE, 'syntax'],
  query: [...BASE, 'syntax'],
  library: ENGINE,
  generator: ENGINE,
  spec: [...ENGINE, 'write', 'library', 'hints'],
  tiny: [...BASE, 'syntax', 'write'],
  dot: [...BASE, 'syntax', 'write'],
  functions: [...ENGINE, 'library'],
  edit: [...ENGINE, 'write'],
  resolve: [...ENGINE, 'library', 'spec'],
  jit: [...ENGINE, 'generator'],
  internal: [...ENGINE, 'dot'],
  compat: [...ENGINE, 'write'],
  cli: [...ENGINE, 'write', 'library', 'hints', 'spec'],
};

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

const layers = Object.entries(LAYERS).map(([layer, allowed]) => {
  const closed = Object.keys(LAYERS)
    .filter((other) => other !== layer && !allowed.includes(other))
    // The entry `functions` has only an index; the other files of that name are those of `query/functions`.
    .map((other) => (other === 'functions' ? 'functions(?!/(?!index))' : other));
  return {
    files: [`src/${layer}/**`],
    rules: forbid(
      { regex: `^(\\.\\./)+(${closed.join('|')})(/|$)`, message: 'Imports point one way: see docs/architecture.md.' },
      { regex: '^typath(/|$)|^(\\.\\./)+index$', message: 'Import the module that defines the name, not an entry.' },
      ...(layer === 'cli' ? [] : [{ regex: '^node:', message: 'Only the command may use Node built-ins.' }]),
    ),
  };
});

export default defineConfig(
  { ignores: ['**/dist', '**/.cache', 'api', '**/node_modules'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**', 'types/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/errors.ts'], rules: forbid({ regex: '.', message: 'errors.ts is the bottom layer.' }) },
  { files: ['types/**'], rules: forbid({ regex: '/src/|^typath', message: 'types/ imports nothing from src/.' }) },
  layers,
);
