import { editor as editors, languages } from 'monaco-editor/editor';
import { type Completion, type Input, type Mode, MODES, type Problem } from '../model';
import { byId, choose } from './dom';
import { createEditor } from './monaco';
import { showProblems } from './problems';

/** What the editor asks of the compiler. */
export interface Assistant {
  complete(input: Input, cursor: number): Promise<readonly Completion[]>;
  describe(input: Input, offset: number): Promise<{ signature: string; comment: string } | undefined>;
}

const LANGUAGES: Readonly<Record<Mode, string>> = { query: 'jsonpath', spec: 'json', code: 'typescript' };

/** What a mode holds until it is written in. Each fits any data. */
const STARTERS: Readonly<Record<Mode, string>> = {
  query: '$.*',
  spec: '{\n  "members": "$.*"\n}',
  code: "import { get, query } from 'typath';\n\nquery(data, '$.*');",
};

const LEAST_HEIGHT = 56;
const MOST_HEIGHT = 400;

/** The editor for the query, the spec or the code, with its problems and its type. */
export class InputPane {
  #mode: Mode = 'query';
  readonly #models = new Map(MODES.map((mode) => [mode, editors.createModel(STARTERS[mode], LANGUAGES[mode])]));
  readonly #editor = createEditor(byId('editor'), {
    model: this.#models.get('query')!,
    ariaLabel: 'Your query, spec or code',
    autoClosingBrackets: 'beforeWhitespace',
    folding: false,
    overviewRulerLanes: 0,
    quickSuggestions: { strings: true, other: true, comments: false },
    suggestLineHeight: 24,
    wordWrap: 'on',
  });

  constructor(onChange: () => void) {
    this.#editor.onDidChangeModelContent(onChange);
    this.#editor.onDidContentSizeChange(() => this.#fit());
    byId('modes').addEventListener('change', ({ target }) => {
      this.#show((target as HTMLInputElement).value as Mode);
      onChange();
    });
  }

  get input(): Input {
    return { mode: this.#mode, text: this.#editor.getValue() };
  }

  /** Shows `input`, and starts the other modes afresh, since they were about other data. */
  set input({ mode, text }: Input) {
    for (const [other, model] of this.#models) model.setValue(other === mode ? text : STARTERS[other]);
    this.#show(mode);
    this.#editor.setPosition(this.#editor.getModel()!.getFullModelRange().getEndPosition());
  }

  showProblems(problems: readonly Problem[]): void {
    showProblems(this.#editor, byId('problems'), problems);
  }

  showType(type: string): void {
    byId('type').textContent = type;
  }

  useAssistant(assistant: Assistant): void {
    const isOurs = (model: editors.ITextModel): boolean => model === this.#editor.getModel();
    languages.registerCompletionItemProvider(Object.values(LANGUAGES), {
      triggerCharacters: ['.', '[', "'", '"'],
      provideCompletionItems: async (model, position) => {
        if (!isOurs(model)) return undefined;
        const { input } = this;
        const cursor = model.getOffsetAt(position);
        const completions = await assistant.complete(input, cursor);
        // An answer to an older text has offsets in that text, so its ranges are measured from the cursor.
        const column = (offset: number): number => position.column + offset - cursor;
        const suggestions = completions.map(({ label, insert, start, end }, index) => ({
          label,
          insertText: insert,
          // The compiler has chosen them already. It may offer a near name, which the editor's filter would drop.
          filterText: insert.startsWith(input.text.slice(start, cursor))
            ? insert
            : input.text.slice(start, cursor) + insert,
          sortText: `${index}`.padStart(`${completions.length}`.length, '0'),
          kind: languages.CompletionItemKind.Field,
          range: {
            startLineNumber: position.lineNumber,
            endLineNumber: position.lineNumber,
            startColumn: column(start),
            endColumn: column(end),
          },
        }));
        return { suggestions, incomplete: true };
      },
    });
    languages.registerHoverProvider(LANGUAGES.code, {
      provideHover: async (model, position) => {
        const about = isOurs(model) && (await assistant.describe(this.input, model.getOffsetAt(position)));
        if (!about) return undefined;
        return { contents: [{ value: `\`\`\`\`typescript\n${about.signature}\n\`\`\`\`` }, { value: about.comment }] };
      },
    });
  }

  #show(mode: Mode): void {
    this.#mode = mode;
    choose(byId('modes'), mode);
    document.body.dataset.mode = mode;
    this.#editor.setModel(this.#models.get(mode)!);
    const isBare = mode === 'query';
    this.#editor.updateOptions({
      fontSize: isBare ? 17 : 14,
      lineNumbers: isBare ? 'off' : 'on',
      lineDecorationsWidth: isBare ? 16 : 14,
      padding: isBare ? { top: 18, bottom: 18 } : { top: 12, bottom: 12 },
      suggestFontSize: 14,
    });
    this.#fit();
  }

  #fit(): void {
    byId('editor').style.height = `${Math.min(Math.max(this.#editor.getContentHeight(), LEAST_HEIGHT), MOST_HEIGHT)}px`;
  }
}
