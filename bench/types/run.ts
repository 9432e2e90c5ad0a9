// Prints what typath's types and their peers cost the compiler.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openEditor } from '../../test/types/support/editor';
import { createProject, root, type Version, versions } from '../../test/types/support/project';
import { element, libraries, mixedCalls, pullRequest, readsOf } from './workloads';

const SECONDS = 40;
const ROUNDS = 9;

const formPackage = join(root, 'bench/node_modules/react-hook-form');
if (!existsSync(formPackage)) throw new Error('react-hook-form is missing; run `npm ci --prefix bench` first');

const project = createProject('bench', SECONDS);
const paths = { ...(project.options.paths as object), 'react-hook-form': [join(formPackage, 'dist/index.d.ts')] };

function measure(source: string, lib: string[], version: Version = '5.9') {
  try {
    const { instantiations, checkSeconds, diagnostics } = project.compile({ 'user.ts': source }, version, {
      lib,
      paths,
    });
    const errors = [...new Set(diagnostics.map(({ code }) => `TS${code}`))].join(' ');
    return { instantiations, 'check (s)': checkSeconds, ...(errors && { note: `fails with ${errors}` }) };
  } catch (error) {
    const timedOut = (error as NodeJS.ErrnoException).code === 'ETIMEDOUT';
    return { note: timedOut ? `not finished in ${SECONDS} s` : 'the compiler crashed' };
  }
}

function print<Row>(title: string, rows: Iterable<readonly [string, Row]>): void {
  console.log(`\n${title}`);
  console.table(Object.fromEntries(rows));
}

for (const workload of [pullRequest, element]) {
  print(
    `${workload.name}, TypeScript 5.9`,
    Object.entries(libraries).map(([name, library]) => [name, measure(readsOf(workload, library), workload.lib)]),
  );
}

print(
  '500 mixed typath calls',
  versions.map((version) => [`TypeScript ${version}`, measure(mixedCalls, ['ES2022'], version)]),
);

const completions = [
  [pullRequest, "get(data, '$.head.repo.|')"],
  [pullRequest, "query(data, '$.assignees[?@.|')"],
  [pullRequest, "query(data, '$..|')"],
  [element, "get(data, '$.parentElement.|')"],
  [element, "query(data, '$..|')"],
] as const;

print(
  `Completion after an edit, TypeScript 5.9, median of ${ROUNDS}`,
  completions.map(([{ declaration, lib }, statement]) => {
    const header = `import { get, query } from 'typath'; ${declaration} declare const data: Data;`;
    const editor = openEditor(project, header, '5.9', { lib });
    const entries = editor.complete(statement).length;
    const times = Array.from({ length: ROUNDS }, () => {
      const start = performance.now();
      editor.complete(statement);
      return performance.now() - start;
    }).sort((a, b) => a - b);
    const type = declaration === element.declaration ? 'HTMLElement' : 'pull-request';
    return [`${type}: ${statement}`, { entries, ms: Math.round(times[ROUNDS >> 1]) }];
  }),
);
