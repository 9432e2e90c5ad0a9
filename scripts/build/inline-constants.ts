// Writes the value of each named number in place of its name. esbuild, which many users bundle with, keeps a constant
// of a module that has imports as a variable, so without this every name in the source would cost them bytes.
import { readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import type { Plugin } from 'rollup';
import ts from 'typescript';

function parse(file: string, code: string): ts.SourceFile {
  return ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
}

/** The top-level constants of a module whose names are in capitals and whose values are number literals. */
function numbersOf(source: ts.SourceFile): Map<string, string> {
  const numbers = new Map<string, string>();
  for (const { declarationList } of source.statements.filter(ts.isVariableStatement)) {
    if (!(declarationList.flags & ts.NodeFlags.Const)) continue;
    for (const { name, initializer } of declarationList.declarations) {
      if (!ts.isIdentifier(name) || !/^[A-Z_]+$/.test(name.text)) continue;
      if (initializer && ts.isNumericLiteral(initializer)) numbers.set(name.text, initializer.text);
    }
  }
  return numbers;
}

/** Whether `node` stands where only a value can, and its own text can be swapped for a number. */
function isRead(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent)) {
    return parent.initializer === node;
  }
  const isOperand = ts.isBinaryExpression(parent) || ts.isConditionalExpression(parent);
  return isOperand || ts.isCallExpression(parent) || ts.isNewExpression(parent) || ts.isTemplateSpan(parent);
}

export const inlineConstants: Plugin = {
  name: 'inline-constants',
  async transform(code, file) {
    if (!file.endsWith('.ts')) return undefined;
    const source = parse(file, code);
    const numbers = numbersOf(source);
    for (const { moduleSpecifier, importClause } of source.statements.filter(ts.isImportDeclaration)) {
      const bindings = importClause?.namedBindings;
      if (!bindings || !ts.isNamedImports(bindings)) continue;
      const wanted = bindings.elements.filter(({ name, propertyName }) => !propertyName && /^[A-Z_]+$/.test(name.text));
      const home = wanted.length ? await this.resolve((moduleSpecifier as ts.StringLiteral).text, file) : undefined;
      if (!home?.id.endsWith('.ts')) continue;
      const offered = numbersOf(parse(home.id, readFileSync(home.id, 'utf8')));
      for (const { name } of wanted) if (offered.has(name.text)) numbers.set(name.text, offered.get(name.text)!);
    }
    const edited = new MagicString(code);
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node) && numbers.has(node.text) && isRead(node)) {
        edited.overwrite(node.getStart(), node.getEnd(), `${numbers.get(node.text)} /* ${node.text} */`);
      }
      node.forEachChild(visit);
    };
    visit(source);
    return { code: edited.toString(), map: null };
  },
};
