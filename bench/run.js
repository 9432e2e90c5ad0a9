// npm run bench -- [suite...] [--only typath,nimma] [--rounds 3] [--publish]
// `--publish` rewrites each suite's figures in the manual, and the chart.
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import { parseArgs } from 'node:util';
import { chart } from './chart.js';
import { headlinesOf } from './headlines.js';
import { publish } from './publish.js';
import { report } from './report.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, rounds: { type: 'string', default: '3' }, publish: { type: 'boolean' } },
});
if (flags.publish && flags.only) throw new Error('--publish takes every library');

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

function work(suite, library, job) {
  process.stderr.write(`${suite}: ${job.timed ? 'timing' : 'checking'} ${library}\n`);
  // A compilation in the background holds on to results, which spoils weighing them.
  const options = ['--expose-gc', '--max-old-space-size=2048', ...(job.timed ? [] : ['--no-concurrent-recompilation'])];
  const command = [...options, here('worker.js'), suite, library, JSON.stringify(job)];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

/** Checks that the libraries agree with typath, then times those that do, in turns so that all meet the same noise. */
function measure(name, suite) {
  const chosen = (library) => library === 'typath' || (flags.only?.split(',').includes(library) ?? true);
  const libraries = Object.keys(suite.libraries).filter(chosen);
  const cells = Object.fromEntries(libraries.map((library) => [library, work(name, library, {})]));
  for (const library of libraries) {
    for (const [row, cell] of cells[library].entries()) {
      if (cell.digest !== cells.typath[row].digest) cell.note ??= 'differs';
      if (cell.note && library.startsWith('typath'))
        throw new Error(`${library} ${cell.note}: ${suite.workloads[row].name}`);
    }
  }
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const library of libraries) {
      const times = work(name, library, { timed: cells[library].map((cell) => !cell.note) });
      for (const [row, cell] of cells[library].entries()) {
        if (!cell.note) cell.time = Math.min(cell.time ?? Infinity, times[row]);
      }
    }
  }
  return cells;
}

const suites = readdirSync(here('suites')).map((file) => file.replace(/\.js$/, ''));
for (const name of positionals) {
  if (!suites.includes(name)) throw new Error(`there is no suite '${name}'; the suites are ${suites.join(', ')}`);
}

const machine = `Times are microseconds for one call, on Node ${process.version} and ${cpus().length} cores of ${cpus()[0].model}.`;
process.stdout.write(`${machine}\n`);
if (flags.publish) await publish('machine', machine);

for (const name of positionals.length ? positionals : suites) {
  const { default: suite } = await import(`./suites/${name}.js`);
  const cells = measure(name, suite);
  const figures = report(suite, cells);
  process.stdout.write(`\n${figures}\n`);
  if (!flags.publish) continue;
  await publish(name, figures);
  for (const [marker, figure] of headlinesOf(name, suite, cells)) await publish(marker, figure);
  if (name === 'query') writeFileSync(here('../docs/performance.svg'), chart(suite, cells));
}
