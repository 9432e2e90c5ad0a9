import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Editor, openEditor } from './editor';
import { compilers, type Project, root, type Version } from './project';

/** An `Editor` whose answers come later. Close it when done. */
export interface AsyncEditor {
  complete(statement: string): Promise<string[]>;
  diagnose(statement: string): Promise<ReturnType<Editor['diagnose']>>;
  close(): void;
}

/** An editor on any compiler: the language service of TypeScript 5.9 or 6, or the language server of 7. */
export function openAnyEditor(
  project: Project,
  header: string,
  version: Version,
  overrides: Record<string, unknown> = {},
): AsyncEditor {
  if (version === '7') return openLanguageServer(project, header, overrides);
  const editor = openEditor(project, header, version, overrides);
  return {
    complete: async (statement) => editor.complete(statement),
    diagnose: async (statement) => editor.diagnose(statement),
    close() {},
  };
}

interface Position {
  line: number;
  character: number;
}

interface Report {
  items: { range: { start: Position; end: Position }; message: string; severity: number }[];
}

const ERROR_SEVERITY = 1;
let serversOpened = 0;

/** The server starts with the first question. Each statement is one line. */
function openLanguageServer(project: Project, header: string, overrides: Record<string, unknown>): AsyncEditor {
  // A folder of its own, since `project.compile` rewrites the project's tsconfig.json.
  const name = `server-${serversOpened++}`;
  const directory = join(project.directory, name);
  const uri = pathToFileURL(join(directory, 'editor.ts')).href;
  const line = header.split('\n').length;
  let server: Connection | undefined;
  let edits = 0;

  async function start(): Promise<Connection> {
    mkdirSync(directory, { recursive: true });
    const options = { compilerOptions: { ...project.options, ...overrides } };
    writeFileSync(join(project.directory, `${name}.json`), JSON.stringify(options));
    const config = { extends: `../${name}.json`, files: ['editor.ts'] };
    writeFileSync(join(directory, 'tsconfig.json'), JSON.stringify(config));
    writeFileSync(join(directory, 'editor.ts'), header);
    const started = await connect(directory);
    await started.request('initialize', {
      processId: process.pid,
      rootUri: pathToFileURL(directory).href,
      capabilities: {},
    });
    started.notify('initialized', {});
    started.notify('textDocument/didOpen', {
      textDocument: { uri, languageId: 'typescript', version: 0, text: header },
    });
    return started;
  }

  async function ask<Answer>(statement: string, method: string, position?: Position): Promise<Answer> {
    server ??= await start();
    const contentChanges = [{ text: `${header}\n${statement}` }];
    server.notify('textDocument/didChange', { textDocument: { uri, version: ++edits }, contentChanges });
    return (await server.request(method, { textDocument: { uri }, position })) as Answer;
  }

  return {
    async complete(statement) {
      const character = statement.lastIndexOf('|');
      const text = statement.slice(0, character) + statement.slice(character + 1);
      const list = await ask<{ items: { label: string }[] } | null>(text, 'textDocument/completion', {
        line,
        character,
      });
      return (list?.items ?? []).map(({ label }) => label).sort();
    },
    async diagnose(statement) {
      const { items } = await ask<Report>(statement, 'textDocument/diagnostic');
      const lines = `${header}\n${statement}`.split('\n');
      return items
        .filter(({ severity }) => severity === ERROR_SEVERITY)
        .map(({ range: { start, end }, message }) => ({
          underlined: lines[start.line].slice(start.character, end.character),
          message,
        }));
    },
    close: () => server?.close(),
  };
}

interface Connection {
  request(method: string, params: unknown): Promise<unknown>;
  notify(method: string, params: unknown): void;
  close(): void;
}

/** Starts TypeScript 7's language server, and speaks JSON-RPC with it over its standard input and output. */
async function connect(directory: string): Promise<Connection> {
  // The package's `tsc` is a Node script that would leave the server running when it is ended.
  const locator = pathToFileURL(join(root, 'node_modules', compilers['7'], 'lib/getExePath.js')).href;
  const [{ default: getExePath }, fs, module, path, url] = await Promise.all([
    import(locator),
    import('node:fs'),
    import('node:module'),
    import('node:path'),
    import('node:url'),
  ]);
  const child = spawn(getExePath({ fs, module, path, url }), ['--lsp', '--stdio'], {
    cwd: directory,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  let requests = 0;
  let received = Buffer.alloc(0);

  function send(message: object): void {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  child.stdout.on('data', (chunk: Buffer) => {
    received = Buffer.concat([received, chunk]);
    for (;;) {
      const head = /^Content-Length: (\d+)\r\n(?:.+\r\n)*\r\n/.exec(received.toString('latin1', 0, 200));
      const end = head ? head[0].length + Number(head[1]) : Infinity;
      if (!head || received.length < end) return;
      const { id, method, result, error } = JSON.parse(received.toString('utf8', head[0].length, end));
      received = received.subarray(end);
      if (method && id !== undefined) send({ id, result: null });
      else if (error) waiting.get(id)?.reject(new Error(error.message));
      else waiting.get(id)?.resolve(result);
    }
  });
  child.on('exit', () => waiting.forEach(({ reject }) => reject(new Error('the language server has ended'))));

  return {
    request: (method, params) =>
      new Promise((resolve, reject) => {
        waiting.set(++requests, { resolve, reject });
        send({ id: requests, method, params });
      }),
    notify: (method, params) => send({ method, params }),
    close: () => void child.kill(),
  };
}
