import assert from 'node:assert/strict';
import { compile, PathLimitError } from 'typath';
import type { FuzzTarget, Random } from '../target';

const ATOMS = [
  'a',
  'a',
  'b',
  '😀',
  '-',
  '.',
  '\\.',
  '\\n',
  '\\-',
  '[ab]',
  '[^a]',
  '[a-c-]',
  '[\\]^]',
  '\\p{L}',
  '[\\P{Ll}b]',
];
const QUANTIFIERS = ['', '', '', '*', '+', '?', '{2}', '{0,2}', '{1,}', '{0}'];
const CHARACTERS = ['a', 'a', 'a', 'b', 'b', 'B', '😀', '-', '.', '\n', '^', '$'];

// The tokens of RFC 9485 section 3, written apart from the matcher's own parser.
const SINGLE = String.raw`\\[()*+\-.?[\\\]^nrt{|}]`;
const CATEGORY = String.raw`\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[cdefios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}`;
const CLASS_CHARACTER = String.raw`(?:[^\-[\\\]\p{Cs}]|${SINGLE})`;
const MEMBER = `(?:${CLASS_CHARACTER}(?:-${CLASS_CHARACTER})?|${CATEGORY})`;
const CLASS = String.raw`\[(?:\^|(?!\^))(?:-|${MEMBER})${MEMBER}*-?\]`;
const QUANTIFIER = String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})`;
const PIECE = new RegExp(
  String.raw`[(|]|([^(*+.?[\\\]{|}\p{Cs}]|\.|${SINGLE}|${CATEGORY}|${CLASS})(${QUANTIFIER}?)`,
  'guy',
);

/** The source of a native RegExp with the same meaning, or `undefined` if `pattern` is not an I-Regexp. */
function translate(pattern: string): string | undefined {
  const pieces = [...pattern.matchAll(PIECE)];
  if (pieces.map(([text]) => text).join('') !== pattern) return undefined;
  const parts = pieces.map(([text, atom, quantifier], index) => {
    if (!atom) return text === '(' ? '(?:' : text;
    if (text === '^' && '(|'.includes(pieces[index - 1]?.[0] ?? '(')) return text;
    if (text === '$' && /^[)|]/.test(pieces[index + 1]?.[0] ?? ')')) return text;
    return ({ '.': '[^\\n\\r]', '\\-': '-', '^': '\\^', $: '\\$' }[atom] ?? atom) + quantifier;
  });
  try {
    return new RegExp(parts.join(''), 'u').source;
  } catch {
    return undefined;
  }
}

function branches(random: Random, depth: number): string {
  const atom = () => (depth && !random.below(4) ? `(${branches(random, depth - 1)})` : random.pick(ATOMS));
  const anchor = (text) => (random.below(10) ? '' : text);
  const branch = () =>
    anchor('^') + random.repeat(0, 3, () => atom() + random.pick(QUANTIFIERS)).join('') + anchor('$');
  return random.repeat(1, 2, branch).join('|');
}

const match = compile('$[?match(@, $pattern)]');
const search = compile('$[?search(@, $pattern)]');

export default {
  generate: (random) => branches(random, 2),
  tokens: [...'()[]{}|*+?.^$-,\\12', '\\p{', '\\d'],
  check(pattern, random, mutated) {
    const source = translate(pattern);
    assert.ok(mutated || source !== undefined);
    const texts = random.repeat(4, 4, () => random.repeat(0, 4, () => random.pick(CHARACTERS)).join(''));
    for (const [compiled, native] of [
      [match, `^(?:${source})$`],
      [search, source],
    ]) {
      let found;
      try {
        found = compiled.query(texts, { variables: { pattern } });
      } catch (error) {
        if (error instanceof PathLimitError && /\d\d/.test(pattern)) return;
        throw error;
      }
      // A long counted repetition can hang the native matcher, even on so short a text.
      if (/{[\d,]*\d\d/.test(pattern)) continue;
      const expression = source === undefined ? undefined : new RegExp(native, 'u');
      assert.deepEqual(
        found,
        texts.filter((text) => expression?.test(text)),
      );
    }
  },
} satisfies FuzzTarget;
