// Keeps the problems, the type and the results in step with what the two editors hold.
import type { Checker } from './checker/worker';
import type { Completion, Input, Loaded, Outcome, Verdict } from './model';
import type { DataPane } from './page/data-pane';
import type { Assistant, InputPane } from './page/input-pane';
import type { Results } from './page/results';
import { Remote, Stopped } from './remote';
import type { Runner } from './runner/worker';

/** After how long work is shown as under way. */
const NOTICEABLE_MS = 400;

/** How long a worker may have been on older text before an edit restarts it. The compiler is slow to start. */
const RUNNER_PATIENCE_MS = 3000;
const CHECKER_PATIENCE_MS = 20_000;

export class Session implements Assistant {
  readonly #runner = new Remote<Runner>(
    () => new Worker(new URL('./runner/worker.ts', import.meta.url), { type: 'module', name: 'runner' }),
  );
  readonly #checker = new Remote<Checker>(
    () => new Worker(new URL('./checker/worker.ts', import.meta.url), { type: 'module', name: 'checker' }),
  );
  #loading: Promise<Loaded> | undefined;
  /** Counts the edits, so that an answer to an older text is dropped. */
  #turn = 0;

  constructor(
    private readonly inputPane: InputPane,
    private readonly dataPane: DataPane,
    private readonly results: Results,
  ) {}

  /** Drops the answers that are on their way. */
  outdate(what: 'input' | 'data'): void {
    this.#turn++;
    if (what === 'data') this.#loading = undefined;
  }

  stop(): void {
    this.#turn++;
    if (this.#runner.busyFor) this.#stopRunner();
    if (this.#checker.busyFor) {
      this.#checker.stop();
      this.inputPane.showType('');
    }
    this.#showNothing('Stopped', 'Change the text to run it again.');
  }

  async update(): Promise<void> {
    const turn = ++this.#turn;
    const isCurrent = (): boolean => turn === this.#turn;
    if (this.#runner.busyFor > RUNNER_PATIENCE_MS) this.#stopRunner();
    if (this.#checker.busyFor > CHECKER_PATIENCE_MS) this.#checker.stop();
    const { mode, text } = this.inputPane.input;
    try {
      // The standard allows no blank after a query, but one that was pasted often has a line break there.
      await this.#answer({ mode, text: text.trimEnd() }, isCurrent);
    } catch (error) {
      if (!isCurrent() || error instanceof Stopped) return;
      this.#showNothing('Failed', (error as Error).message);
    }
  }

  async complete(input: Input, cursor: number): Promise<readonly Completion[]> {
    return (await this.#ask((declarations) => this.#checker.call('complete', declarations, input, cursor))) ?? [];
  }

  describe(input: Input, offset: number): ReturnType<Assistant['describe']> {
    return this.#ask((declarations) => this.#checker.call('describe', declarations, input, offset));
  }

  /** The data with a line for each value; `undefined` if that would be too large. */
  async formatData(): Promise<string | undefined> {
    const { text } = this.dataPane;
    try {
      return (await this.#load()).fault ? text : await this.#runner.call('format');
    } catch (error) {
      if (error instanceof Stopped) return text;
      throw error;
    }
  }

  async #answer(input: Input, isCurrent: () => boolean): Promise<void> {
    const { mode, text } = input;
    /** Waits for `work`, shows that it does if that takes long, and gives up if the text has changed since. */
    const awaited = async <Result>(work: Promise<Result>, showWait = this.#showBusy): Promise<Result> => {
      const timer = setTimeout(() => isCurrent() && showWait(), NOTICEABLE_MS);
      const result = await work.finally(() => clearTimeout(timer));
      if (!isCurrent()) throw new Stopped();
      return result;
    };

    const loaded = await awaited(this.#load());
    this.dataPane.showLoaded(loaded);
    if (loaded.fault || !text) return this.#showWanted(loaded.fault ? 'data' : 'input');

    const checking = this.#checker.call('check', loaded.declarations, input);
    // Its failure is met below, or no longer matters.
    checking.catch(() => {});
    // Only TypeScript needs the compiler to be run, so other results do not wait for it.
    const outcome = await awaited(
      mode === 'code'
        ? this.#runner.call('runStatements', (await awaited(checking)).statements)
        : this.#runner.call('runText', mode, text),
    );
    this.#showOutcome(outcome);
    this.#showVerdict(await awaited(checking, () => this.inputPane.showType('Checking…')), outcome);
  }

  #load(): Promise<Loaded> {
    this.#loading ??= this.#runner.call('load', this.dataPane.text);
    return this.#loading;
  }

  #stopRunner(): void {
    this.#runner.stop();
    this.#loading = undefined;
  }

  async #ask<Answer>(question: (declarations: string) => Promise<Answer>): Promise<Answer | undefined> {
    try {
      return await question((await this.#load()).declarations);
    } catch (error) {
      if (error instanceof Stopped) return undefined;
      throw error;
    }
  }

  readonly #showBusy = (): void => this.results.showBusy();

  #showWanted(what: 'data' | 'input'): void {
    this.inputPane.showProblems([]);
    this.inputPane.showType('');
    const forData = this.dataPane.length ? 'The data is not valid JSON.' : 'Paste or drop some JSON to query.';
    this.#showNothing('', what === 'data' ? forData : 'Write something above. A query starts with $.');
  }

  #showNothing(summary: string, sentence: string): void {
    this.results.explain(summary, sentence);
    this.dataPane.highlight([]);
  }

  #showOutcome(outcome: Outcome): void {
    if (outcome.problems.length) this.inputPane.showProblems(outcome.problems);
    if (isRefused(outcome)) return this.#showNothing('', 'Fix the problem above to see results.');
    if (!outcome.rows.length) return this.#showNothing(outcome.summary, 'Nothing in the data matches.');
    this.results.show(outcome);
    this.dataPane.highlight(outcome.highlights);
  }

  /** Where the parser refuses the text too, it has the more exact place. */
  #showVerdict({ problems, statements }: Verdict, outcome: Outcome): void {
    this.inputPane.showProblems(isRefused(outcome) || !problems.length ? outcome.problems : problems);
    this.inputPane.showType(isRefused(outcome) || problems.length ? '' : (statements.at(-1)?.type ?? ''));
  }
}

function isRefused({ problems }: Outcome): boolean {
  return problems.some(({ severity }) => severity === 'error');
}
