import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The folders of `src/`, each with the folders that it may import. `errors.ts` and `types/` are open to all. */
const LAYERS = {
  tiny: [],
  syntax: [],
  engine: ['syntax'],
  edit: ['tiny', 'syntax', 'engine'],
  resolve: ['syntax', 'engine'],
  jit: ['syntax', 'engine'],
  compat: ['tiny', 'syntax', 'engine'],
  cli: ['syntax', 'engine', 'resolve'],
};

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

const layers = Object.entries(LAYERS).map(([layer, allowed]) => {
  const closed = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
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
  { ignores: ['dist', '.cache', 'api', '**/node_modules'] },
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
