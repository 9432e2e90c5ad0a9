// Replaces jsonpath and jsonpath-plus inside real packages, by the manual's own lines for each package manager, and
// checks that the packages print what they printed before. It needs a build, and installs from the npm registry.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check } from '../checks';
import { ROOT } from '../entries';
import { run } from '../package/run';
import { ALL_JOBS, type Job, SMALL_JOBS } from './jobs';
import { installManagers, type Manager, NPM } from './managers';

const scratch = mkdtempSync(join(tmpdir(), 'typath-overrides-'));
const vendor = join(scratch, 'vendor');

/** The lines for package.json that the manual gives under `heading`. */
function manualLines(heading: string): { dependencies?: object } {
  const manual = readFileSync(`${ROOT}docs/compat/overrides.md`, 'utf8');
  const section = manual.slice(manual.indexOf(`\n### ${heading}\n`));
  const [, json] = /```json\n([^]*?)```/.exec(section) ?? assert.fail(`the manual has no lines for ${heading}`);
  return JSON.parse(json);
}

function writeManifest(folder: string, jobs: readonly Job[], lines: { dependencies?: object } = {}): void {
  const dependencies = { ...Object.fromEntries(jobs.map((job) => [job.name, job.version])), ...lines.dependencies };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, ...lines, dependencies }));
}

/** What `job` prints. It must have called `wanted`, and no other package in its place. */
function runJob(folder: string, manager: Manager, job: Job, wanted: string): string {
  const output = manager.node(folder, ['--require', './watch.cjs', ...job.command]);
  assert.deepEqual(JSON.parse(readFileSync(join(folder, 'called.json'), 'utf8')), [wanted]);
  for (const text of job.prints) assert.ok(output.includes(text), `${job.name} did not print ${text}:\n${output}`);
  return output;
}

/** As a user would: install the originals, run, add the lines, install again, and run again. */
async function compare(manager: Manager, jobs: readonly Job[]): Promise<void> {
  const folder = mkdtempSync(join(scratch, 'project-'));
  cpSync(`${ROOT}scripts/overrides/project`, folder, { recursive: true });
  cpSync(vendor, join(folder, 'vendor'), { recursive: true });
  const before = new Map<Job, string>();
  let isReplaced = false;
  await check(`${manager.name} installs the originals, and then the replacements`, () => {
    writeManifest(folder, jobs);
    manager.install(folder);
    for (const job of jobs) before.set(job, runJob(folder, manager, job, job.uses));
    writeManifest(folder, jobs, manualLines(manager.heading));
    manager.install(folder);
    isReplaced = true;
  });
  if (!isReplaced) return;
  for (const job of jobs) {
    await check(`${manager.name}: ${job.name} prints the same with typath-${job.uses}`, () => {
      assert.equal(runJob(folder, manager, job, `typath-${job.uses}`), before.get(job));
    });
  }
}

try {
  mkdirSync(vendor);
  for (const name of ['jsonpath', 'jsonpath-plus']) {
    run(`${ROOT}packages/${name}`, 'npm', ['pack', '--silent', '--pack-destination', vendor]);
  }
  await compare(NPM, ALL_JOBS);
  for (const manager of installManagers(join(scratch, 'managers'))) await compare(manager, SMALL_JOBS);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
