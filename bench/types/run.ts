// Prints what typath's types and their peers cost the compiler. With --publish it writes the figures into the manual.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openEditor } from '../../test/types/support/editor';
import { createProject, root, type Version, versions } from '../../test/types/support/project';
import { publish } from '../publish.js';
import { table } from '../report.js';
import {
  catalogue,
  element,
  libraries,
  mixedCalls,
  pullRequest,
  readsOf,
  translations,
  type Workload,
} from './workloads';

const SECONDS = 40;
const ROUNDS = 9;

const formPackage = join(root, 'bench/node_modules/react-hook-form');
if (!existsSync(formPackage)) throw new Error('react-hook-form is missing; run `npm ci --prefix bench` first');

const project = createProject('bench', SECONDS);
const paths = { ...(project.options.paths as object), 'react-hook-form': [join(formPackage, 'dist/index.d.ts')] };

/** The count and the check time as a table shows them, or in place of both the reason why there are none. */
function measure(source: string, lib: string[], version: Version): { count: string; time: string } {
  const failed = (note: string) => ({ count: note, time: note });
  try {
    const { instantiations, checkSeconds, diagnostics } = project.compile({ 'user.ts': source }, version, {
      lib,
      paths,
    });
    if (diagnostics.length) return failed(`fails with TS${diagnostics[0].code}`);
    return { count: instantiations.toLocaleString('en-US'), time: `${checkSeconds.toFixed(1)} s` };
  } catch (error) {
    const timedOut = (error as NodeJS.ErrnoException).code === 'ETIMEDOUT';
    return failed(timedOut ? `not finished in ${SECONDS} s` : 'the compiler crashed');
  }
}

function timeCompletion(header: string, lib: string[], statement: string): [names: string, time: string] {
  const editor = openEditor(project, header, '5.9', { lib });
  const names = editor.complete(statement).length;
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    editor.complete(statement);
    return performance.now() - start;
  }).sort((a, b) => a - b);
  return [names.toLocaleString('en-US'), `${Math.round(times[Math.floor(ROUNDS / 2)])} ms`];
}

const workloads = [pullRequest, element];
const reads = Object.entries(libraries).map(([name, library]) => [
  name,
  ...workloads.map((workload) => measure(readsOf(workload, library), workload.lib, '5.9').count),
]);

const checks = Object.entries({
  '500 calls': mixedCalls,
  '6,000 keys': `${catalogue(1)}\n${translations(1)}`,
}).map(([name, source]) => {
  const results = versions.map((version) => measure(source, ['ES2022'], version));
  return [name, results[0].count, ...results.map(({ time }) => time)];
});

const headerOf = ({ declaration }: Workload) =>
  `import { get, query } from 'typath'; ${declaration} declare const data: Data;`;
const completions = (
  [
    ['pull request', headerOf(pullRequest), pullRequest.lib, "get(data, '$.head.repo.|')"],
    ['pull request', headerOf(pullRequest), pullRequest.lib, "query(data, '$.assignees[?@.|')"],
    ['pull request', headerOf(pullRequest), pullRequest.lib, "query(data, '$..|')"],
    ['HTMLElement', headerOf(element), element.lib, "get(data, '$.parentElement.|')"],
    ['HTMLElement', headerOf(element), element.lib, "query(data, '$..|')"],
    ['6,000 keys', catalogue(1), pullRequest.lib, "t('page0.|')"],
  ] as const
).map(([name, header, lib, statement]) => [
  `\`${statement.replace('|', '▮')}\``,
  name,
  ...timeCompletion(header, lib, statement),
]);

const pullRequestCount = (library: keyof typeof libraries) => reads.find(([name]) => name === library)![1];
const figures = {
  'types-reads': table(['TypeScript 5.9', ...workloads.map(({ name }) => name)], 1, reads),
  'types-times': [
    table(['File', 'Instantiations on 5.9', ...versions.map((version) => `Check on ${version}`)], 1, checks),
    table(['Completion on 5.9', 'Data', 'Names', 'Time'], 2, completions),
  ].join('\n\n'),
  'types-typath': pullRequestCount('typath'),
  'types-type-fest': pullRequestCount('type-fest Get (checks nothing)'),
};

console.log(`${figures['types-reads']}\n\n${figures['types-times']}`);
if (process.argv.includes('--publish')) {
  for (const [marker, text] of Object.entries(figures)) await publish(marker, text);
}
