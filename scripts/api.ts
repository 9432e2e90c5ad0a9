// Writes a report of each entry's public API into api/, or with --check fails where a report is out of date.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { check } from './checks';
import { ENTRIES, type Entry, ROOT } from './entries';

const FOLDER = `${ROOT}api`;

const declarationsOf = ({ stem }: Entry): string => `${ROOT}dist/${stem}.d.mts`;
const program = ts.createProgram(ENTRIES.map(declarationsOf), { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function targetOf(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The top-level statements of the build that declare `symbol`. */
function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(({ parent }) => parent && ts.isSourceFile(parent) && !program.isSourceFileDefaultLibrary(parent));
}

/** Whether a statement computes a type. Users see what it gives, which the type tests hold, and never its text. */
function computes(statement: ts.Node): boolean {
  return ts.isTypeAliasDeclaration(statement) && statement.typeParameters !== undefined;
}

/** Adds to `found` the declarations that `node` mentions, such as the interface of an option. */
function addMentioned(node: ts.Node, found: Set<ts.Symbol>): void {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol && statementsOf(targetOf(symbol)).some((statement) => !computes(statement))) found.add(targetOf(symbol));
  node.forEachChild((child) => addMentioned(child, found));
}

function print(symbol: ts.Symbol): string {
  const texts = statementsOf(symbol).map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
  );
  // The bundler numbers names that clash within a chunk.
  return texts.join('\n').replace(/(?<=\w)\$\d+\b/g, '');
}

function reportOf(entry: Entry): string {
  const source = program.getSourceFile(declarationsOf(entry));
  if (!source) throw new Error('the reports describe the build: run `npm run build` first');
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(source)!);
  const exported = new Set(exports.map(targetOf));
  const reached = new Set(exported);
  for (const symbol of reached) {
    for (const statement of statementsOf(symbol)) if (!computes(statement)) addMentioned(statement, reached);
  }
  const section = (title: string, texts: string[]): string =>
    texts.length ? `\n## ${title}\n\n\`\`\`ts\n${texts.sort().join('\n\n')}\n\`\`\`\n` : '';
  return [
    `# ${entry.specifier}\n\nWritten by \`npm run api\`.\n`,
    section(
      'Exports',
      exports.map((symbol) => `// ${symbol.name}\n${print(targetOf(symbol))}`),
    ),
    section('Mentioned, not exported', [...reached].filter((symbol) => !exported.has(symbol)).map(print)),
  ].join('');
}

const reports = new Map(ENTRIES.map((entry) => [`${entry.specifier.replaceAll('/', '.')}.md`, reportOf(entry)]));

if (process.argv.includes('--check')) {
  const present = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
  for (const name of new Set([...reports.keys(), ...present])) {
    const saved = present.includes(name) ? readFileSync(`${FOLDER}/${name}`, 'utf8').replaceAll('\r\n', '\n') : '';
    await check(`api/${name}`, () => assert.equal(reports.get(name) ?? '', saved));
  }
  if (process.exitCode) console.log('The public API has changed. If that is meant, run `npm run api` and commit api/.');
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [name, report] of reports) writeFileSync(`${FOLDER}/${name}`, report);
}
