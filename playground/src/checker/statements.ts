// Reads the user's TypeScript as plain data for the runner. No text from the editor is ever run as JavaScript.
import ts from 'typescript';
import { OPERATORS, type Statement, type Term } from '../model';

const CONSTANTS: ReadonlyMap<string, unknown> = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

const TYPE_FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const CALL_IN_CALLBACK = 'in the playground a callback can use its parameter, literals and + - * /, but no call';

function refuse(node: ts.Node): Term {
  const [firstLine] = node.getText().split('\n');
  return { kind: 'refused', reason: `the playground runs only calls of typath, and not: ${firstLine}` };
}

function nameOf(node: ts.Identifier, symbol: ts.Symbol | undefined): Term {
  const declaration = symbol?.declarations?.[0];
  if (!declaration || !ts.isImportSpecifier(declaration)) return { kind: 'name', name: node.text };
  const entry = (declaration.parent.parent.parent.moduleSpecifier as ts.StringLiteral).text;
  return { kind: 'import', entry, name: (declaration.propertyName ?? declaration.name).text };
}

function memberOf(node: ts.ObjectLiteralElementLike, checker: ts.TypeChecker): [string, Term] {
  if (ts.isShorthandPropertyAssignment(node)) {
    return [node.name.text, nameOf(node.name, checker.getShorthandAssignmentValueSymbol(node))];
  }
  if (!ts.isPropertyAssignment(node) || ts.isComputedPropertyName(node.name)) return ['', refuse(node)];
  return [node.name.text, termOf(node.initializer, checker)];
}

function termOf(node: ts.Node, checker: ts.TypeChecker): Term {
  const inner = (child: ts.Node): Term => termOf(child, checker);
  if (CONSTANTS.has(node.getText())) return { kind: 'literal', value: CONSTANTS.get(node.getText()) };
  if (ts.isStringLiteralLike(node)) return { kind: 'literal', value: node.text };
  if (ts.isNumericLiteral(node)) return { kind: 'literal', value: Number(node.text) };
  if (ts.isIdentifier(node)) return nameOf(node, checker.getSymbolAtLocation(node));
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isNonNullExpression(node)) {
    return inner(node.expression);
  }
  if (ts.isArrayLiteralExpression(node)) return { kind: 'array', items: node.elements.map(inner) };
  if (ts.isObjectLiteralExpression(node)) {
    return { kind: 'object', members: node.properties.map((member) => memberOf(member, checker)) };
  }
  if (ts.isCallExpression(node)) {
    // With no call in a callback, nothing can loop.
    if (ts.findAncestor(node, ts.isArrowFunction)) return { kind: 'refused', reason: CALL_IN_CALLBACK };
    return { kind: 'call', callee: inner(node.expression), arguments: node.arguments.map(inner) };
  }
  if (ts.isArrowFunction(node) && node.parameters.length <= 1) {
    return { kind: 'callback', parameter: node.parameters.at(0)?.name.getText(), body: inner(node.body) };
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    return { kind: 'arithmetic', operator: '*', left: { kind: 'literal', value: -1 }, right: inner(node.operand) };
  }
  if (!ts.isBinaryExpression(node)) return refuse(node);
  const operator = OPERATORS.find((sign) => sign === node.operatorToken.getText());
  return operator ? { kind: 'arithmetic', operator, left: inner(node.left), right: inner(node.right) } : refuse(node);
}

/** The statements of `file` that give a value, each with its type. */
export function statementsOf(file: ts.SourceFile, checker: ts.TypeChecker): Statement[] {
  const typeOf = (node: ts.Node): string =>
    checker.typeToString(checker.getTypeAtLocation(node), undefined, TYPE_FORMAT);
  const statement = (node: ts.Node, name?: ts.Identifier): Statement => ({
    label: (name ?? node).getText().replace(/\s+/g, ' '),
    name: name?.text,
    term: termOf(node, checker),
    type: typeOf(name ?? node),
  });
  return file.statements.flatMap((node) => {
    if (ts.isImportDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) return [];
    if (ts.isEmptyStatement(node)) return [];
    if (ts.isExpressionStatement(node)) return [statement(node.expression)];
    if (!ts.isVariableStatement(node)) return [statement(node)];
    return node.declarationList.declarations.map((declaration) =>
      declaration.initializer && ts.isIdentifier(declaration.name)
        ? statement(declaration.initializer, declaration.name)
        : statement(declaration),
    );
  });
}
