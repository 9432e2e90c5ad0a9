import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

// The other exports hang on the default one, hidden, for code that a compiler turned from `import` into `require`.
const EXPORT_DEFAULT = `
module.exports = exports.default;
for (const [name, value] of Object.entries(exports)) {
  if (!(name in module.exports)) Object.defineProperty(module.exports, name, { value, configurable: true });
}
`;

/** One export of a declaration file. */
interface Export {
  readonly name: string;
  /** What it is called within the file. */
  readonly local: string;
  readonly isValue: boolean;
  readonly isType: boolean;
}

/** The statements of `source` without its lists of exports, and what those lists held. */
function takeExports(source: ts.SourceFile, checker: ts.TypeChecker): { lines: string[]; exports: Export[] } {
  const lines: string[] = [];
  const exports: Export[] = [];
  for (const statement of source.statements) {
    if (!ts.isExportDeclaration(statement)) {
      lines.push(statement.getFullText().trim());
      continue;
    }
    const { exportClause, moduleSpecifier } = statement;
    for (const element of (exportClause as ts.NamedExports).elements) {
      const name = element.name.text;
      const original = element.propertyName?.text ?? name;
      if (moduleSpecifier) lines.unshift(`import { ${original} as _${name} } from ${moduleSpecifier.getText()};`);
      const { flags } = checker.getAliasedSymbol(checker.getSymbolAtLocation(element.name)!);
      exports.push({
        name,
        local: moduleSpecifier ? `_${name}` : original,
        isValue: !!(flags & ts.SymbolFlags.Value) && !ts.isTypeOnlyExportDeclaration(element),
        isType: !!(flags & ts.SymbolFlags.Type),
      });
    }
  }
  return { lines, exports };
}

function exportList(exports: readonly Export[]): string {
  return `export { ${exports.map(({ name, local, isValue }) => `${isValue ? '' : 'type '}${local} as ${name}`).join(', ')} };`;
}

/** An object is a namespace of the exports, with those of its members that are not among them. */
function declareObject(main: Export, exports: readonly Export[], type: ts.Type): string {
  const others = type.getProperties().filter(({ name }) => !exports.some((other) => other.name === name));
  const members = others.map(({ name }) => `export let ${name}: typeof ${main.local}.${name};`);
  return `declare namespace _exports { ${exportList(exports)} ${members.join(' ')} }`;
}

/** A namespace cannot be called, so a function is a constant with the values, beside a namespace of the types. */
function declareFunction(main: Export, exports: readonly Export[]): string {
  const values = exports.filter(({ isValue }) => isValue);
  // The compiler crashes on an import that finds a property of the constant and a type under one name.
  const both = values.find(({ isType }) => isType);
  if (both) throw new Error(`${both.name} is both a value and a type, which a callable entry cannot declare`);
  const members = values.map(({ name, local }) => `${name}: typeof ${local}`);
  return `declare const _exports: typeof ${main.local} & { ${members.join('; ')} };
declare namespace _exports { ${exportList(exports.filter(({ isValue }) => !isValue))} }`;
}

/** The declarations in `file`, rewritten to describe what `EXPORT_DEFAULT` leaves. */
function declareDefault(file: string): string {
  const program = ts.createProgram([file], { module: ts.ModuleKind.Node16, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file)!;
  const { lines, exports } = takeExports(source, checker);
  const main = exports.find(({ name }) => name === 'default')!;
  const type = checker.getTypeOfSymbol(
    checker.tryGetMemberInModuleExports('default', checker.getSymbolAtLocation(source)!)!,
  );
  const declaration = type.getCallSignatures().length
    ? declareFunction(main, exports)
    : declareObject(main, exports, type);
  return `${[...lines, declaration].join('\n')}\nexport = _exports;\n`;
}

/** Makes `require` of the built entry at `stem` give its default export, and its declarations say so. */
export function exportDefaultToCommonJs(stem: string): void {
  const code = readFileSync(`${stem}.cjs`, 'utf8');
  if (!/^exports\.default = /m.test(code)) throw new Error(`${stem}.cjs has no default export`);
  writeFileSync(`${stem}.cjs`, code + EXPORT_DEFAULT);
  writeFileSync(`${stem}.d.cts`, declareDefault(`${stem}.d.cts`));
}
