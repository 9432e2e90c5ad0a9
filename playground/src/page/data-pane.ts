import { editor as editors } from 'monaco-editor/editor';
import type { Loaded, Span } from '../model';
import { describeSize, MOST_DATA } from '../sizes';
import { byId, choose, notify } from './dom';
import { createEditor, rangeOf } from './monaco';
import { showProblems } from './problems';

/** Wrapping and folding read every line on the page's own thread, so they are only for data up to this size. */
const MOST_LAID_OUT = 300_000;

const LONGEST_LINE = 10_000;

/** Windows tools save UTF-16, with a byte-order mark. */
async function readText(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  return new TextDecoder(first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8').decode(bytes);
}

/** The editor for the JSON, with the ways to fill it, and the view of its type. */
export class DataPane {
  readonly #editor = createEditor(byId('data-editor'), {
    model: editors.createModel('', 'json'),
    ariaLabel: 'Your data, as JSON',
    placeholder: 'Paste or drop JSON here',
    quickSuggestions: false,
    suggestOnTriggerCharacters: false,
    maxTokenizationLineLength: LONGEST_LINE,
    stopRenderingLineAfter: LONGEST_LINE,
  });
  readonly #typeViewer = createEditor(byId('type-viewer'), {
    language: 'typescript',
    ariaLabel: 'The type of your data',
    readOnly: true,
  });
  readonly #model = this.#editor.getModel()!;
  readonly #highlights = this.#editor.createDecorationsCollection();
  readonly #chosen = this.#editor.createDecorationsCollection();

  /** `onMinified` hears of large data that arrives with lines too long to be drawn. */
  constructor(
    onChange: () => void,
    private readonly onMinified: () => void,
  ) {
    byId('most').textContent = describeSize(MOST_DATA);
    this.#model.onDidChangeContent(() => {
      this.#layOutFor(this.length);
      byId('size').textContent = describeSize(this.length);
      onChange();
    });
    byId('views').addEventListener('change', ({ target }) => this.#view((target as HTMLInputElement).value));
    byId('data-editor').addEventListener('paste', (event) => this.#paste(event), { capture: true });

    const picker = byId<HTMLInputElement>('file');
    byId('open').addEventListener('click', () => picker.click());
    picker.addEventListener('change', () => void this.#open(picker.files![0]).finally(() => (picker.value = '')));
    this.#takeDrops();
  }

  get length(): number {
    return this.#model.getValueLength();
  }

  get text(): string {
    return this.#model.getValue();
  }

  set text(text: string) {
    this.#layOutFor(Math.max(this.length, text.length));
    this.#model.setValue(text);
    this.#editor.setScrollPosition({ scrollTop: 0, scrollLeft: 0 });
  }

  showLoaded({ declarations, fault }: Loaded): void {
    if (this.#typeViewer.getValue() !== declarations) this.#typeViewer.setValue(declarations);
    showProblems(this.#editor, byId('data-problems'), fault && this.length ? [fault] : []);
    byId<HTMLButtonElement>('format').disabled = fault !== undefined;
  }

  highlight(spans: readonly Span[]): void {
    const overviewRuler = { color: '#f59e0b', position: editors.OverviewRulerLane.Right };
    this.#chosen.clear();
    this.#highlights.set(
      spans.map((span) => ({ range: rangeOf(this.#model, span), options: { className: 'match', overviewRuler } })),
    );
  }

  /** Scrolls to one match, and sets it off from the others. */
  reveal(span: Span): void {
    const range = rangeOf(this.#model, span);
    this.#view('json');
    this.#chosen.set([{ range, options: { className: 'chosen-match' } }]);
    this.#editor.revealRangeNearTopIfOutsideViewport(range);
    byId('data').scrollIntoView({ block: 'nearest' });
  }

  #view(view: string): void {
    choose(byId('views'), view);
    byId('data-editor').hidden = view !== 'json';
    byId('type-viewer').hidden = view === 'json';
    this.#editor.layout();
  }

  #layOutFor(length: number): void {
    const isSmall = length <= MOST_LAID_OUT;
    this.#editor.updateOptions({
      wordWrap: isSmall ? 'on' : 'off',
      folding: isSmall,
      matchBrackets: isSmall ? 'always' : 'never',
    });
  }

  /** Says so if `size` is too much. */
  #refuses(what: string, size: number): boolean {
    if (size <= MOST_DATA) return false;
    const sizes = `${what} is ${describeSize(size)}, and the playground takes up to ${describeSize(MOST_DATA)}`;
    notify(`${sizes}. The typath command reads larger files.`);
    return true;
  }

  #take(text: string): void {
    this.text = text;
    this.#view('json');
    if (this.length > MOST_LAID_OUT && this.length > this.#model.getLineCount() * LONGEST_LINE) this.onMinified();
  }

  async #open(file: File): Promise<void> {
    if (this.#refuses(file.name, file.size)) return;
    try {
      this.#take(await readText(file));
    } catch {
      notify(`${file.name} cannot be read as a file.`);
    }
  }

  /** The editor's own paste is slow on megabytes, and knows no limit. */
  #paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (pasted.length <= MOST_LAID_OUT && this.length + pasted.length <= MOST_DATA) return;
    event.preventDefault();
    event.stopPropagation();
    const selection = this.#editor.getSelection()!;
    const start = this.#model.getOffsetAt(selection.getStartPosition());
    const end = this.#model.getOffsetAt(selection.getEndPosition());
    if (this.#refuses('With that paste the data', this.length - (end - start) + pasted.length)) return;
    const { text } = this;
    this.#take(text.slice(0, start) + pasted + text.slice(end));
  }

  #takeDrops(): void {
    const onFiles = (type: 'dragover' | 'dragleave' | 'drop', handle?: (files: FileList) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        byId('data').classList.toggle('dropping', type === 'dragover');
        handle?.(event.dataTransfer.files);
      };
      addEventListener(type, listener, { capture: true });
    };
    onFiles('dragover');
    onFiles('dragleave');
    onFiles('drop', (files) => void this.#open(files[0]));
  }
}
