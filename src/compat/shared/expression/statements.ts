// The syntax that jsep lacks: declarations before an expression, and functions.
import type { Parser } from './parser';
import type { Declaration, Expression, FunctionLiteral, Statement } from './tree';

const NAME = /[\p{L}_$@][\p{L}\p{N}_$@]*/uy;
const DECLARATION = /(?:var|let|const)\s+(?=[\p{L}_$@{[])(?!in\s)/uy;
const INITIALIZER = /=(?![=>])/y;
/** What could be a list of parameters. It holds no parenthesis, so no text is scanned twice. */
const PARAMETERS = /\([^()'"/]*\)/y;
const ARROW_START = /(?=(?:[\p{L}_$@][\p{L}\p{N}_$@]*|\([^()'"/]*\))\s*=>)/uy;
const FUNCTION_START = /function\s*(?=\([^()'"/]*\)\s*\{)/y;
const RETURN = /return(?![\p{L}\p{N}_$])/uy;
const PLAIN_NAME = /^[\p{L}_$@][\p{L}\p{N}_$@]*$/u;
const LITERAL_NAME = /^(?:true|false|null|undefined|NaN|Infinity|this|typeof|void|in)$/;

/** Passes over blanks and `pattern`, and gives the text of the match, if there is one. */
function take(parser: Parser, pattern: RegExp): string | undefined {
  parser.gobbleSpaces();
  pattern.lastIndex = parser.index;
  const [text] = pattern.exec(parser.expr) ?? [];
  parser.index += text?.length ?? 0;
  return text;
}

function eat(parser: Parser, text: string): boolean {
  parser.gobbleSpaces();
  const isNext = parser.expr.startsWith(text, parser.index);
  if (isNext) parser.index += text.length;
  return isNext;
}

function parseOperand(parser: Parser): Expression {
  return parser.gobbleExpression() || parser.throwError('expected an expression');
}

function checkName(parser: Parser, name: string | undefined): string {
  if (name !== undefined && PLAIN_NAME.test(name) && !LITERAL_NAME.test(name)) return name;
  return parser.throwError('a variable or parameter must be a plain name');
}

function isAtLineStart({ expr, index }: Parser): boolean {
  let offset = index - 1;
  while (expr[offset] === ' ' || expr[offset] === '\t') offset--;
  return expr[offset] === '\n';
}

/** The variables of the `var`, `let` and `const` statements that come next. */
function parseDeclarations(parser: Parser): Declaration[] {
  const declarations: Declaration[] = [];
  while (take(parser, DECLARATION)) {
    do {
      const name = checkName(parser, take(parser, NAME));
      const value = take(parser, INITIALIZER) ? parseOperand(parser) : undefined;
      declarations.push({ type: 'Declaration', name, value });
    } while (eat(parser, ','));
    if (!eat(parser, ';') && !isAtLineStart(parser)) parser.throwError("expected ';' and then the final expression");
  }
  return declarations;
}

/**
 * The declarations and expressions up to the character whose code is `closer`, or to the end. jsep's own rule would
 * take `a b` as two expressions, and so hide a forgotten operator.
 */
export function parseStatements(parser: Parser, closer: number | undefined): Statement[] {
  const nodes: Statement[] = [];
  for (;;) {
    for (const declaration of parseDeclarations(parser)) nodes.push(declaration);
    const node = parser.gobbleExpression();
    if (!node) break;
    nodes.push(node);
    if (!eat(parser, ',') && !eat(parser, ';')) break;
  }
  if (parser.char && parser.char.charCodeAt(0) !== closer) parser.throwError(`unexpected '${parser.char}'`);
  if (!nodes.length || nodes[nodes.length - 1].type === 'Declaration') parser.throwError('expected an expression');
  return nodes;
}

function parseParameters(parser: Parser): string[] {
  const list = take(parser, PARAMETERS)?.slice(1, -1).trim();
  if (list === undefined) return [checkName(parser, take(parser, NAME))];
  return list ? list.split(',').map((name) => checkName(parser, name.trim())) : [];
}

/** A body in braces, from after its `{`. */
function parseBlock(parser: Parser): Expression {
  const declarations = parseDeclarations(parser);
  if (!take(parser, RETURN)) parser.throwError("a function's body can hold only declarations and then a 'return'");
  const result = parseOperand(parser);
  eat(parser, ';');
  if (!eat(parser, '}')) parser.throwError("expected '}'");
  parser.gobbleSpaces();
  return { type: 'Compound', body: [...declarations, result] };
}

/** The function that comes next, if one does. */
export function parseFunction(parser: Parser): FunctionLiteral | undefined {
  if (take(parser, FUNCTION_START) === undefined && take(parser, ARROW_START) === undefined) return undefined;
  const parameters = parseParameters(parser);
  eat(parser, '=>');
  return { type: 'Function', parameters, body: eat(parser, '{') ? parseBlock(parser) : parseOperand(parser) };
}
