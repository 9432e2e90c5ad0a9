import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

// The other exports hang on the default one, hidden, for code that a compiler turned from `import` into `require`.
const EXPORT_DEFAULT = `
module.exports = exports.default;
for (const [name, value] of Object.entries(exports)) {
  if (!(name in module.exports)) Object.defineProperty(module.exports, name, { value, configurable: true });
}
`;

function exportLists(source: ts.SourceFile): ts.ExportDeclaration[] {
  return source.statements.filter(ts.isExportDeclaration).filter(({ exportClause }) => exportClause);
}

/** Declarations that end in lists of exports, rewritten to describe what `EXPORT_DEFAULT` leaves. */
function declareDefault(file: string): string {
  const program = ts.createProgram([file], { module: ts.ModuleKind.Node16, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file)!;
  const lists = exportLists(source);
  const lines = source.statements
    .filter((statement) => !lists.some((list) => list === statement))
    .map((statement) => statement.getFullText().trim());
  const values = new Map<string, string>();
  const types: string[] = [];
  for (const { exportClause, moduleSpecifier, isTypeOnly } of lists) {
    for (const element of (exportClause as ts.NamedExports).elements) {
      const name = element.name.text;
      let local = element.propertyName?.text ?? name;
      if (moduleSpecifier) {
        lines.unshift(`import { ${local} as _${name} } from ${moduleSpecifier.getText()};`);
        local = `_${name}`;
      }
      const { flags } = checker.getAliasedSymbol(checker.getSymbolAtLocation(element.name)!);
      if (flags & ts.SymbolFlags.Value && !isTypeOnly && !element.isTypeOnly) values.set(name, local);
      if (flags & ts.SymbolFlags.Type && name !== 'default') types.push(`${local} as ${name}`);
    }
  }
  if (!values.has('default')) throw new Error(`${file} declares no default export`);
  const members = [...values].map(([name, local]) => `${name}: typeof ${local}`).join('; ');
  lines.push(`declare const _exports: typeof ${values.get('default')} & { ${members} };`);
  // A constant cannot merge with a namespace of imported types. Beside `export =` they resolve, but draw an error.
  if (types.length) lines.push(`export type { ${types.join(', ')} };`, '// @ts-ignore');
  return `${lines.join('\n')}\nexport = _exports;\n`;
}

/** Makes `require` of the built entry at `stem` give its default export, and its declarations say so. */
export function exportDefaultToCommonJs(stem: string): void {
  const code = readFileSync(`${stem}.cjs`, 'utf8');
  if (!/^exports\.default = /m.test(code)) throw new Error(`${stem}.cjs has no default export`);
  writeFileSync(`${stem}.cjs`, code + EXPORT_DEFAULT);
  writeFileSync(`${stem}.d.cts`, declareDefault(`${stem}.d.cts`));
}
