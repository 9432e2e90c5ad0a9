import ts from 'typescript';

/** What a comment says of the code beside it. */
export interface Claim {
  readonly kind: '=>' | 'throws' | 'type:' | '@ts-expect-error';
  readonly text: string;
  /** Where the comment starts. */
  readonly offset: number;
  /** The statement that it follows, or for an expected error the one that holds the next line. */
  readonly statement: ts.Statement | undefined;
}

const CLAIM = /^\/\/\s*(=>|throws(?= [A-Z]\w*)|type:|@ts-expect-error):?\s*(.*)$/;

function* walk(node: ts.Node): Generator<ts.Node> {
  if (ts.isJSDoc(node)) return;
  yield node;
  for (const child of node.getChildren()) yield* walk(child);
}

function bracketsClose(text: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, text);
  let depth = 0;
  while (scanner.scan() !== ts.SyntaxKind.EndOfFileToken) {
    if (/^[[({]$/.test(scanner.getTokenText())) depth++;
    if (/^[\])}]$/.test(scanner.getTokenText())) depth--;
  }
  return depth <= 0 && text !== '';
}

/** The first offset of code after the comments at `offset`. */
export function codeAfter(source: ts.SourceFile, offset: number): number {
  return offset + /^(\s|\/\/.*)*/.exec(source.text.slice(offset))![0].length;
}

/** The claims in the comments of `source`. A value or a type goes on over further lines until its brackets close. */
export function claimsOf(source: ts.SourceFile): Claim[] {
  const nodes = [...walk(source)];
  const statements = nodes.filter(ts.isStatement);
  const claims: Claim[] = [];
  for (const token of nodes.filter((node) => ts.isToken(node))) {
    const comments = [...source.text.slice(token.pos, token.getStart()).matchAll(/\/\*[^]*?\*\/|\/\/.*/g)];
    for (let comment; (comment = comments.shift());) {
      const [, kind, start] = CLAIM.exec(comment[0]) ?? [];
      if (!kind) continue;
      let text = start.trim();
      while ((kind === '=>' || kind === 'type:') && !bracketsClose(text) && comments.length) {
        text += `\n${comments.shift()![0].slice(2)}`;
      }
      const holders = statements.filter((statement) =>
        kind === '@ts-expect-error'
          ? statement.pos <= token.pos && token.pos < statement.end
          : statement.end === token.pos && (ts.isExpressionStatement(statement) || ts.isVariableStatement(statement)),
      );
      claims.push({ kind: kind as Claim['kind'], text, offset: token.pos + comment.index, statement: holders.at(-1) });
    }
  }
  return claims;
}

/** The expression of a statement, or the name that it declares. */
export function subjectOf(statement: ts.Statement): ts.Node {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.at(-1)!.name;
  return (statement as ts.ExpressionStatement).expression;
}
