import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** The package that holds each supported compiler. */
export const compilers = { '5.9': 'typescript', '6': 'typescript-6', '7': 'typescript-7' } as const;
export type Version = keyof typeof compilers;
export const versions: Version[] = ['5.9', '6', '7'];

const ENTRIES = ['.', 'dot', 'functions', 'jit', 'compat/tiny-json-path'].map((entry) => `src/${entry}/index.ts`);

export interface Diagnostic {
  file: string;
  line: number;
  code: number;
  message: string;
}

export interface Compilation {
  diagnostics: Diagnostic[];
  instantiations: number;
  checkSeconds: number;
}

export interface Project {
  directory: string;
  /** The compiler options of a strict user with neither DOM nor Node types, as a tsconfig.json has them. */
  options: Record<string, unknown>;
  /** Writes `files` into the project and compiles them. */
  compile(files: Record<string, string>, version?: Version, options?: Record<string, unknown>): Compilation;
}

/**
 * A user's project in `.cache/`, which sees typath as users do: through declaration files. A compiler that runs
 * for more than `seconds` is ended, since vitest cannot interrupt it.
 */
export function createProject(name: string, seconds = 280): Project {
  const directory = join(root, '.cache/types', name);
  rmSync(directory, { recursive: true, force: true });
  emitDeclarations(join(directory, 'typath'));
  const options = {
    strict: true,
    target: 'ES2022',
    lib: ['ES2022'],
    module: 'ESNext',
    moduleResolution: 'Bundler',
    types: [],
    noEmit: true,
    skipLibCheck: true,
    paths: { typath: ['./typath/src/index.d.ts'], 'typath/*': ['./typath/src/*/index.d.ts'] },
  };
  return {
    directory,
    options,
    compile(files, version = '5.9', overrides = {}) {
      const config = { compilerOptions: { ...options, ...overrides }, files: Object.keys(files) };
      for (const [file, text] of Object.entries({ ...files, 'tsconfig.json': JSON.stringify(config) })) {
        mkdirSync(dirname(join(directory, file)), { recursive: true });
        writeFileSync(join(directory, file), text);
      }
      return runCompiler(directory, version, seconds);
    },
  };
}

/** TypeScript 7 writes them, since it takes a tenth of the time and every test file starts with this. */
function emitDeclarations(outDir: string): void {
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, rootDir: root, outDir };
  const config = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: { ...emit, types: [] },
    files: ENTRIES.map((entry) => join(root, entry)),
    include: [],
  };
  mkdirSync(outDir, { recursive: true });
  writeFileSync(join(outDir, 'tsconfig.json'), JSON.stringify(config));
  const { status, stdout, stderr } = spawnSync(process.execPath, [commandOf('7'), '-p', outDir], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`the declarations could not be written:\n${stdout}${stderr}`);
}

const commandOf = (version: Version) => join(root, 'node_modules', compilers[version], 'bin/tsc');

function runCompiler(directory: string, version: Version, seconds: number): Compilation {
  const flags = ['-p', '.', '--pretty', 'false', '--extendedDiagnostics'];
  const { stdout, stderr, error } = spawnSync(process.execPath, [commandOf(version), ...flags], {
    cwd: directory,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: seconds * 1000,
  });
  if (error) throw error;
  const instantiations = /^Instantiations:\s+(\d+)/m.exec(stdout);
  if (!instantiations || /^error /m.test(stdout)) throw new Error(`TypeScript ${version} failed:\n${stdout}${stderr}`);
  const diagnostics = [...stdout.matchAll(/^(\S+)\((\d+),\d+\): error TS(\d+): (.*(?:\n {2}.*)*)/gm)].map(
    ([, file, line, code, message]) => ({ file, line: +line, code: +code, message }),
  );
  return {
    diagnostics,
    instantiations: +instantiations[1],
    checkSeconds: +/^Check time:\s+([\d.]+)/m.exec(stdout)![1],
  };
}

/** Compiles `header` and `statements`, which are a line each; returns the diagnostics of each statement. */
export function diagnoseEach(
  project: Project,
  header: string,
  statements: readonly string[],
  version: Version,
  options?: Record<string, unknown>,
): Diagnostic[][] {
  const { diagnostics } = project.compile({ 'cases.ts': [header, ...statements].join('\n') }, version, options);
  const firstLine = header.split('\n').length + 1;
  const stray = diagnostics.find(({ file, line }) => file !== 'cases.ts' || line < firstLine);
  if (stray) throw new Error(`${stray.file}:${stray.line}: ${stray.message}`);
  return statements.map((_, index) => diagnostics.filter(({ line }) => line === firstLine + index));
}

/** `value` as source text on one line. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[\u0085\u2028\u2029]/g, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}
