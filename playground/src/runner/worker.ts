// The worker that holds the data and runs typath's build on it.
import type { Loaded, Outcome, Statement } from '../model';
import { serve } from '../remote';
import { MOST_DATA } from '../sizes';
import { declarationsOf } from './data-type';
import { formatJson, readJson } from './json-text';
import { type Document, runStatements, runText } from './outcomes';

let document: Document = { text: 'null', value: null };

const runner = {
  load(text: string): Loaded {
    const { value, fault } = readJson(text);
    if (fault) return { declarations: 'type Data = unknown;\n', fault };
    document = { text, value };
    return { declarations: declarationsOf(value) };
  },
  format: (): string | undefined => formatJson(document.text, MOST_DATA),
  runText: (mode: 'query' | 'spec', text: string): Outcome => runText(document, mode, text),
  runStatements: (statements: readonly Statement[]): Outcome => runStatements(document, statements),
};

export type Runner = typeof runner;
serve(runner);
