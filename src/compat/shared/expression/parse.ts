import regexPlugin from '@jsep-plugin/regex';
import jsep from 'jsep';
import { PathSyntaxError } from '../../../errors';
import { checkNesting } from '../../../limits/text';
import { decodeEscapes } from './escapes';
import type { Parsed, Parser } from './parser';
import { parseFunction, parseStatements } from './statements';
import type { Expression, Statement } from './tree';

type ParserClass = new (source: string) => Parser;

const RADIX_LITERAL = /0(?:x[\da-f]+|o[0-7]+|b[01]+)/iy;

/** JavaScript that the parser stops at, by how it starts, with what to say in place of "unexpected". */
const REFUSALS = [
  ['=>', 'the parameters of a function must be plain names'],
  ['=', "an expression cannot assign; compare with '==', or declare a variable with 'const'"],
  ['{', 'an expression cannot build or take apart an object; pass one in the sandbox'],
  ['`', "an expression cannot use a template; join strings with '+'"],
  ['instanceof', "an expression cannot use 'instanceof', as it reaches no constructor; use 'typeof'"],
];

/** The parser takes these for names, and stops at what follows them. */
const REFUSED_KEYWORD = /(?<![\w$@.])(?:new|delete|return|throw|await|class)$/;

/** Teaches jsep the rest of the syntax. Its tables are global, which is why the build inlines a private copy. */
function createParserClass(): ParserClass {
  jsep.plugins.register(regexPlugin);
  jsep.addIdentifierChar('@');
  jsep.addUnaryOp('typeof');
  jsep.addUnaryOp('void');
  jsep.addBinaryOp('in', jsep.binary_ops['<']);
  for (const value of [undefined, NaN, Infinity]) jsep.addLiteral(String(value), value);

  return class extends (jsep as unknown as { Jsep: ParserClass }).Jsep {
    // Every recursion of jsep passes through a token, or through an expression for the arms of `?:`.
    #tokens = 0;
    #expressions = 0;

    override throwError(reason: string): never {
      const offset = Math.min(this.index, this.expr.length);
      const [, refusal] = REFUSALS.find(([start]) => this.expr.startsWith(start, offset)) ?? [];
      const [keyword] = REFUSED_KEYWORD.exec(this.expr.slice(0, offset).trimEnd()) ?? [];
      reason = keyword ? `an expression cannot use '${keyword}' here` : (refusal ?? reason);
      throw new PathSyntaxError(reason[0].toLowerCase() + reason.slice(1), this.expr, offset);
    }

    override gobbleExpressions(closer?: number): Statement[] {
      return parseStatements(this, closer);
    }

    override gobbleExpression(): Parsed {
      checkNesting(this.#expressions++);
      const node = parseFunction(this) ?? super.gobbleExpression();
      this.#expressions--;
      return node;
    }

    override gobbleToken(): Parsed {
      checkNesting(this.#tokens++);
      this.gobbleSpaces();
      const node =
        this.expr.startsWith('[?(', this.index - 1) && this.index ? this.#gobbleFilter() : super.gobbleToken();
      this.#tokens--;
      return node;
    }

    #gobbleFilter(): Expression {
      this.index++;
      return { type: 'Filter', test: this.gobbleExpression() || this.throwError('expected an expression') };
    }

    override gobbleNumericLiteral(): Expression {
      RADIX_LITERAL.lastIndex = this.index;
      const [digits] = RADIX_LITERAL.exec(this.expr) ?? [];
      if (!digits) return super.gobbleNumericLiteral();
      this.index += digits.length;
      return { type: 'Literal', value: Number(digits) };
    }

    // jsep does not know `\u` and `\x`.
    override gobbleStringLiteral(): Expression {
      const start = this.index;
      super.gobbleStringLiteral();
      return { type: 'Literal', value: decodeEscapes(this.expr.slice(start + 1, this.index - 1)) };
    }
  };
}

let ExpressionParser: ParserClass | undefined;

/** A name that is called, as in `.match(`, or whose type is asked, as in `typeof @.match === 'function'`. */
const METHOD_NAME = /\.\s*(\w+)\s*(?:(?:\?\.)?\(|\)?\s*[!=]==?\s*['"]function['"])/g;

/** The tree of a script expression, and the names that it uses as those of methods. */
export function parseExpression(source: string): { tree: Expression; methodNames: Set<string> } {
  ExpressionParser ??= createParserClass();
  const tree = new ExpressionParser(source).parse();
  return { tree, methodNames: new Set(Array.from(source.matchAll(METHOD_NAME), ([, name]) => name)) };
}
