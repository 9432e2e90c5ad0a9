// How the editors colour JSON and JSONPath. The kinds of token are those that monaco.ts gives a colour.
import { languages } from 'monaco-editor/editor';
import 'monaco-editor/languages/definitions/typescript/register';

const NUMBER = /-?\d+(\.\d+)?([eE][-+]?\d+)?/;

languages.register({ id: 'json' });
languages.setMonarchTokensProvider('json', {
  tokenPostfix: '',
  tokenizer: {
    root: [
      [/"([^"\\]|\\.)*"(?=\s*:)/, 'name'],
      [/"([^"\\]|\\.)*"?/, 'string'],
      [NUMBER, 'number'],
      [/true|false|null/, 'keyword'],
      [/[{}[\],:]/, 'delimiter'],
    ],
  },
});
languages.setLanguageConfiguration('json', {
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
  autoClosingPairs: ['{}', '[]', '""'].map(([open, close]) => ({ open, close, notIn: ['string'] })),
});

languages.register({ id: 'jsonpath' });
languages.setMonarchTokensProvider('jsonpath', {
  tokenPostfix: '',
  unicode: true,
  tokenizer: {
    root: [
      [/'([^'\\]|\\.)*'?|"([^"\\]|\\.)*"?/u, 'string'],
      [/(\.\.?)([\p{L}_][\p{L}\p{N}_]*)/u, ['delimiter', 'name']],
      [/[a-z][a-z\d_]*(?=\()/u, 'type'],
      [NUMBER, 'number'],
      [/\$\w*|[@?*]|true|false|null/u, 'keyword'],
      [/[[\]().,:]/u, 'delimiter'],
    ],
  },
});
languages.setLanguageConfiguration('jsonpath', {
  brackets: [
    ['[', ']'],
    ['(', ')'],
  ],
  autoClosingPairs: [],
});
