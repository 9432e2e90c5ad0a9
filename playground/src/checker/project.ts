import ts from 'typescript';

export const MAIN = '/main.ts';
const DATA = '/data.ts';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  skipLibCheck: true,
  noErrorTruncation: true,
  paths: { typath: ['/typath/index.d.mts'], 'typath/*': ['/typath/*/index.d.mts'] },
};

/** TypeScript's language service over one module, the data's type and the given library files. */
export class Project {
  readonly service: ts.LanguageService;
  readonly #files: Map<string, string>;
  readonly #versions = new Map<string, number>();

  /** `library` has the compiler's own files under `/lib/`, and typath's declarations under `/typath/`. */
  constructor(library: Iterable<readonly [string, string]>) {
    const files = new Map(library);
    this.#files = files;
    this.service = ts.createLanguageService({
      getCompilationSettings: () => OPTIONS,
      getScriptFileNames: () => [MAIN, DATA],
      getScriptVersion: (name) => `${this.#versions.get(name)}`,
      getScriptSnapshot: (name) => (files.has(name) ? ts.ScriptSnapshot.fromString(files.get(name)!) : undefined),
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => '/lib/lib.es2022.d.ts',
      fileExists: (name) => files.has(name),
      readFile: (name) => files.get(name),
      useCaseSensitiveFileNames: () => true,
    });
  }

  /** Sets the data's declarations and the module's code, and returns the module's tree. */
  open(declarations: string, code: string): ts.SourceFile {
    this.#write(DATA, `${declarations}\nexport declare const data: Data;`);
    this.#write(MAIN, code);
    return this.service.getProgram()!.getSourceFile(MAIN)!;
  }

  #write(name: string, text: string): void {
    if (this.#files.get(name) === text) return;
    this.#files.set(name, text);
    this.#versions.set(name, (this.#versions.get(name) ?? 0) + 1);
  }
}
