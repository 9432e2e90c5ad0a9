import { editor as editors, MarkerSeverity } from 'monaco-editor/editor';
import type { Problem } from '../model';
import { button, element } from './dom';
import { type Editor, rangeOf } from './monaco';

/** Underlines `problems` in `editor` and writes them in `list`, where each leads to its place. */
export function showProblems(editor: Editor, list: HTMLElement, problems: readonly Problem[]): void {
  const model = editor.getModel()!;
  const placed = problems.map((problem) => ({ ...problem, range: rangeOf(model, problem) }));
  editors.setModelMarkers(
    model,
    'typath',
    placed.map(({ message, severity, range }) => ({
      ...range,
      message,
      severity: severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
    })),
  );
  list.replaceChildren(
    ...placed.map(({ message, severity, range }) => {
      const goThere = (): void => {
        editor.setSelection(range);
        editor.revealRangeInCenterIfOutsideViewport(range);
        editor.focus();
      };
      const place = `Line ${range.startLineNumber}, column ${range.startColumn}`;
      return element('li', severity, button('', goThere, element('span', '', message), element('small', '', place)));
    }),
  );
}
