import { join } from 'node:path';
import ts5 from 'typescript';
import ts6 from 'typescript-6';
import type { Project } from './project';

/** The versions whose language service runs in this process. */
export const editorVersions = ['5.9', '6'] as const;

export interface Editor {
  /** The completions at the `|` in `statement`, sorted. */
  complete(statement: string): string[];
  /** Each error in `statement`, with the text that it underlines. */
  diagnose(statement: string): { underlined: string; message: string }[];
}

/** TypeScript's language service on a file of `project` that holds `header` and then one statement. */
export function openEditor(
  project: Project,
  header: string,
  version: (typeof editorVersions)[number] = '5.9',
  overrides: Record<string, unknown> = {},
): Editor {
  const ts = version === '6' ? (ts6 as unknown as typeof ts5) : ts5;
  const file = join(project.directory, 'editor.ts');
  const { options } = ts.convertCompilerOptionsFromJson({ ...project.options, ...overrides }, project.directory);
  let text = '';
  let edits = 0;
  const read = (name: string) => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ ...options, pathsBasePath: project.directory }),
    getCurrentDirectory: () => project.directory,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => `${name === file ? edits : 0}`,
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    fileExists: (name) => name === file || ts.sys.fileExists(name),
    readFile: read,
  });
  const type = (statement: string) => {
    text = `${header}\n${statement}`;
    edits++;
  };
  return {
    complete(statement) {
      const cursor = statement.lastIndexOf('|');
      type(statement.slice(0, cursor) + statement.slice(cursor + 1));
      const completions = service.getCompletionsAtPosition(file, header.length + 1 + cursor, {});
      return (completions?.entries ?? []).map(({ name }) => name).sort();
    },
    diagnose(statement) {
      type(statement);
      return service.getSemanticDiagnostics(file).map(({ start = 0, length = 0, messageText }) => ({
        underlined: text.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }));
    },
  };
}
