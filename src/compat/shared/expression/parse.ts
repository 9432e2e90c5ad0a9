import regexPlugin from '@jsep-plugin/regex';
import jsep from 'jsep';
import { PathSyntaxError } from '../../../errors';
import { checkNesting } from '../../../limits/text';
import { decodeEscapes } from './escapes';
import type { Expression } from './tree';

type Parsed = Expression | false | undefined;

/** The part of jsep's parser class, which its declarations leave out, that is extended here. */
interface Parser {
  index: number;
  readonly expr: string;
  readonly char: string;
  parse(): Expression;
  gobbleSpaces(): void;
  gobbleExpressions(): Expression[];
  gobbleExpression(): Parsed;
  gobbleToken(): Parsed;
  gobbleNumericLiteral(): Expression;
  gobbleStringLiteral(): Expression;
  throwError(reason: string): never;
}

type ParserClass = new (source: string) => Parser;

const RADIX_LITERAL = /0(?:x[\da-f]+|o[0-7]+|b[01]+)/iy;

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
      if (this.char === '{' || this.expr.startsWith('=>', offset)) {
        reason = 'an expression cannot define a function or an object; pass one in the sandbox';
      } else if (this.char === '=') {
        reason = "an expression cannot assign; compare with '=='";
      }
      throw new PathSyntaxError(reason[0].toLowerCase() + reason.slice(1), this.expr, offset);
    }

    // jsep would take `a b` as two expressions, and so hide a forgotten operator.
    override gobbleExpressions(closer?: number): Expression[] {
      const nodes: Expression[] = [];
      for (;;) {
        const node = this.gobbleExpression();
        if (node) nodes.push(node);
        if (!node || (this.char !== ',' && this.char !== ';')) break;
        this.index++;
      }
      if (this.char && this.char.charCodeAt(0) !== closer) this.throwError(`unexpected '${this.char}'`);
      if (!nodes.length) this.throwError('expected an expression');
      return nodes;
    }

    override gobbleExpression(): Parsed {
      checkNesting(this.#expressions++);
      const node = super.gobbleExpression();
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

/** The tree of a script expression. */
export function parseExpression(source: string): Expression {
  return new (ExpressionParser ??= createParserClass())(source).parse();
}
