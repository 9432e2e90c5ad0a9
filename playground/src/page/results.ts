import type { Outcome, Row, Span } from '../model';
import { button, byId, element } from './dom';

function rowOf({ label, type, value, span }: Row, reveal: (span: Span) => void): HTMLElement {
  const row = element('li', '');
  if (label && span) {
    const link = button('path', () => reveal(span), label);
    row.append(Object.assign(link, { title: 'Show it in the data', tabIndex: -1 }));
  } else if (label) {
    row.append(
      element('div', 'statement', element('code', '', label), ...(type ? [element('code', 'type', type)] : [])),
    );
  }
  const pieces = value.map(([kind, text]) => (kind === 'plain' ? text : element('span', kind, text)));
  row.append(element('pre', '', ...pieces));
  return row;
}

/** The list of results. It is one stop for Tab, and the arrow keys go from path to path. */
export class Results {
  readonly #list = byId('results');

  constructor(private readonly reveal: (span: Span) => void) {
    this.#list.addEventListener('keydown', (event) => {
      const paths = [...this.#list.querySelectorAll('button')];
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      const next = step && paths[paths.indexOf(event.target as HTMLButtonElement) + step];
      if (!next) return;
      event.preventDefault();
      next.focus();
    });
  }

  show({ summary, rows }: Outcome): void {
    this.#setBusy(false);
    byId('summary').textContent = summary;
    this.#list.replaceChildren(...rows.map((row) => rowOf(row, this.reveal)));
  }

  /** Says why there are no results. */
  explain(summary: string, sentence: string): void {
    this.#setBusy(false);
    byId('summary').textContent = summary;
    this.#list.replaceChildren(element('li', 'empty', sentence));
  }

  /** Dims the last results, and offers to stop the work on the next. */
  showBusy(): void {
    this.#setBusy(true);
  }

  #setBusy(busy: boolean): void {
    byId('stop').hidden = !busy;
    this.#list.ariaBusy = `${busy}`;
  }
}
