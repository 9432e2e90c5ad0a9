// Monaco, with only the features that the page uses.
import { editor, Range } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/placeholderText/register';
import 'monaco-editor/features/wordOperations/register';
import type { Span } from '../model';
import './grammars';

export type Editor = editor.IStandaloneCodeEditor;

Object.assign(globalThis, { MonacoEnvironment: { getWorker: () => new EditorWorker() } });

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

/** The value of one of theme.css's variables, so that the editors and the page share their colours. */
function variable(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** Monaco takes only six digits, and the build shortens those that it can to three. */
function colour(name: string): string {
  return variable(name).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
}

function applyTheme(): void {
  const tokens = { '': 'text', name: 'name', string: 'string', number: 'number', keyword: 'keyword' };
  const more = { comment: 'faint', delimiter: 'faint', 'type.identifier': 'accent', type: 'accent' };
  editor.defineTheme('typath', {
    base: darkScheme.matches ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries({ ...tokens, ...more }).map(([token, name]) => ({ token, foreground: colour(name) })),
    colors: {
      'editor.background': colour('card'),
      'editor.foreground': colour('text'),
      'editor.placeholder.foreground': colour('faint'),
      'editorLineNumber.foreground': colour('faint'),
      'editorLineNumber.activeForeground': colour('text'),
      'editorIndentGuide.background1': colour('line'),
      'editorError.foreground': colour('error'),
      'editorWarning.foreground': colour('warning'),
      'editorWidget.background': colour('raised'),
      'editorWidget.border': colour('border'),
      'editorSuggestWidget.selectedBackground': colour('accent-soft'),
      'editorSuggestWidget.selectedForeground': colour('text'),
      'editorSuggestWidget.selectedIconForeground': colour('accent'),
      'editorSuggestWidget.highlightForeground': colour('accent'),
      'editorSuggestWidget.focusHighlightForeground': colour('accent'),
      focusBorder: colour('accent'),
    },
  });
  editor.setTheme('typath');
}

applyTheme();
darkScheme.addEventListener('change', applyTheme);

export function createEditor(host: HTMLElement, options: editor.IStandaloneEditorConstructionOptions): Editor {
  return editor.create(host, {
    automaticLayout: true,
    'bracketPairColorization.enabled': false,
    fixedOverflowWidgets: true,
    fontFamily: variable('mono'),
    fontSize: 13,
    hideCursorInOverviewRuler: true,
    lineNumbersMinChars: 4,
    minimap: { enabled: false },
    overviewRulerBorder: false,
    padding: { top: 12, bottom: 12 },
    renderLineHighlight: 'none',
    scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, verticalScrollbarSize: 10 },
    scrollBeyondLastLine: false,
    // Tab leaves an editor, as it leaves any other field.
    tabFocusMode: true,
    tabSize: 2,
    wordBasedSuggestions: 'off',
    wrappingIndent: 'indent',
    ...options,
  } as editor.IStandaloneEditorConstructionOptions);
}

export function rangeOf(model: editor.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}
