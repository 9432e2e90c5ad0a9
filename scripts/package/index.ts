// Installs the package as a user would, from a tarball and from a git URL, and tries every way to load it.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check } from '../checks';
import { ENTRIES, type Entry, manifest } from '../entries';
import { samplesOf, SCHEMA } from '../samples';
import { importing, requiring, SCHEMA_READERS, typed, typedRequiring } from './consumers';
import { install, pack, publishToGit } from './install';
import { run, runTool } from './run';
import { installRuntimes, NODE, type Runtime } from './runtimes';

/** A way to compile a user's TypeScript. */
interface Setup {
  readonly name: string;
  readonly options: object;
  /** The programs to write, by the ending of their files. */
  readonly programs: Readonly<Record<string, (entry: Entry) => string>>;
  readonly compilers: readonly string[];
}

const STRICT = {
  strict: true,
  skipLibCheck: false,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  declaration: true,
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  rootDir: '.',
};

const COMPILERS = ['typescript', 'typescript-6', 'typescript-7'];
const NODE10 = { module: 'commonjs', moduleResolution: 'node10' };
const COMMONJS = { '.ts': typed, '-require.ts': typedRequiring };

const SETUPS: readonly Setup[] = [
  {
    name: 'nodenext',
    options: { module: 'nodenext' },
    programs: { '.mts': typed, '.cts': typed, '-require.cts': typedRequiring },
    compilers: COMPILERS,
  },
  {
    name: 'bundler',
    options: { module: 'esnext', moduleResolution: 'bundler' },
    programs: { '.mts': typed },
    compilers: COMPILERS,
  },
  // Later compilers have dropped node10.
  { name: 'node10', options: { ...NODE10, esModuleInterop: true }, programs: COMMONJS, compilers: ['typescript'] },
  { name: 'node10-without-interop', options: NODE10, programs: COMMONJS, compilers: ['typescript'] },
];

function writeProgram(project: string, entry: Entry, ending: string, source: (entry: Entry) => string): string {
  const file = entry.specifier.replaceAll('/', '-') + ending;
  writeFileSync(join(project, file), source(entry));
  return file;
}

function expectResults(project: string, file: string, entry: Entry, runtime = NODE): void {
  const results = JSON.parse(runtime.run(project, file));
  assert.deepEqual({ [file]: results }, { [file]: samplesOf(entry).map(({ result }) => result) });
}

/** Compiles a program for each entry, and runs what the compiler emits. */
function checkTypes(project: string, { name, options, programs }: Setup, compiler: string): void {
  const written = ENTRIES.flatMap((entry) =>
    Object.entries(programs).map(([ending, source]) => ({ entry, file: writeProgram(project, entry, ending, source) })),
  );
  const outDir = `${name}-${compiler}`;
  const config = { compilerOptions: { ...STRICT, ...options, outDir }, files: written.map(({ file }) => file) };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
  runTool(project, `${compiler}/bin/tsc`, ['-p', '.']);
  for (const { entry, file } of written) expectResults(project, join(outDir, file.replace(/ts$/, 'js')), entry);
}

function checkCommand(project: string): void {
  const command = join(project, 'node_modules/.bin/typath');
  assert.equal(run(project, command, ['$..m'], '[{ "m": 1 }, { "m": 4 }]'), '[1,4]\n');
  // The readers of these formats are files of their own, which are loaded only here.
  assert.equal(run(project, command, ['--from', 'yaml', 'sum($..m)'], '- m: 1\n- m: 4\n'), '5\n');
  assert.equal(run(project, command, ['--from', 'jsonc', '$.m'], '{ "m": [1], /* metres */ }'), '[[1]]\n');
  assert.equal(run(project, command, ['--version']), `${manifest.version}\n`);
}

async function checkEntries(label: string, project: string, runtime: Runtime): Promise<void> {
  for (const entry of ENTRIES) {
    await check(`${label}: import and require ${entry.specifier} on ${runtime.name}`, () => {
      expectResults(project, writeProgram(project, entry, '.mjs', importing), entry, runtime);
      expectResults(project, writeProgram(project, entry, '.cjs', requiring), entry, runtime);
    });
  }
  await check(`${label}: import and require typath/spec.schema.json on ${runtime.name}`, () => {
    for (const [file, source] of Object.entries(SCHEMA_READERS)) {
      writeFileSync(join(project, file), source);
      assert.deepEqual(JSON.parse(runtime.run(project, file)), SCHEMA);
    }
  });
}

async function checkProject(label: string, project: string, compilers: readonly string[]): Promise<void> {
  await checkEntries(label, project, NODE);
  await check(`${label}: the command`, () => checkCommand(project));
  for (const setup of SETUPS) {
    for (const compiler of setup.compilers.filter((name) => compilers.includes(name))) {
      await check(`${label}: types under ${setup.name}, with ${compiler}`, () => checkTypes(project, setup, compiler));
    }
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'typath-package-'));
try {
  const tarball = pack(scratch);
  await check('publint', () => runTool(scratch, '.bin/publint', ['run', tarball, '--strict']));
  await check('arethetypeswrong', () => runTool(scratch, '.bin/attw', [tarball, '--no-definitely-typed']));
  const project = join(scratch, 'from-tarball');
  install(project, tarball);
  await checkProject('tarball', project, COMPILERS);
  for (const runtime of installRuntimes(join(scratch, 'runtimes'))) {
    await checkEntries('tarball', project, runtime);
    await check(`tarball: the command on ${runtime.name}`, () => {
      assert.equal(runtime.run(project, 'node_modules/typath/dist/cli.mjs', ['$..m'], '[{ "m": 1 }]'), '[1]\n');
    });
  }
  install(join(scratch, 'from-git'), publishToGit(scratch));
  await checkProject('git', join(scratch, 'from-git'), ['typescript']);
} finally {
  rmSync(scratch, { recursive: true });
}
