// Finds where an expression ends inside a path without parsing it, as a user's own evaluator may read another language.
import { checkNesting } from '../../../limits/text';

const STRING = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/y;
const REGEX = /\/(?:[^/\\[]|\\[^]|\[(?:[^\]\\]|\\[^])*\])+\//y;
/** After one of these a slash starts a regex literal; anywhere else it divides. */
const BEFORE_OPERAND = '([{,;!&|=?:<>+-*%~^';

/** Whether the keyword `return`, after which an operand comes as after a bracket, ends at `offset`. */
function endsWithReturn(text: string, offset: number): boolean {
  return text.endsWith('return', offset + 1) && /[\s{;]/.test(text[offset - 'return'.length]);
}

/**
 * The offset of the `]` or `,` that ends the expression at `start`, passing over nested brackets, strings and regex
 * literals; -1 where there is none.
 */
export function findExpressionEnd(text: string, start: number): number {
  let level = 0;
  let previous = '(';
  for (let offset = start; offset < text.length; offset++) {
    const character = text[offset];
    if (level === 0 && (character === ']' || character === ',')) return offset;
    if (character === '(' || character === '[') checkNesting(level++);
    else if (character === ')' || character === ']') level--;
    else if (character === "'" || character === '"' || (character === '/' && BEFORE_OPERAND.includes(previous))) {
      const literal = character === '/' ? REGEX : STRING;
      literal.lastIndex = offset;
      if (!literal.test(text)) break;
      offset = literal.lastIndex - 1;
    }
    if (character > ' ') previous = endsWithReturn(text, offset) ? '(' : character;
  }
  // What is not balanced ends at the first `)]`, and is left for its evaluator to judge.
  const end = text.indexOf(')]', start);
  return end < 0 ? -1 : end + 1;
}
