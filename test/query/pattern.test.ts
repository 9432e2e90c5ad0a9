import { exists, PathLimitError } from 'typath';
import { expect, it } from 'vitest';

const run = (name, text, pattern, options?) =>
  exists([text], `$[?${name}(@, $pattern)]`, { variables: { pattern }, ...options });

it.each([
  ['', [''], ['a']],
  ['a|b|', ['a', 'b', ''], ['ab']],
  ['(ab)+c?', ['ab', 'ababc'], ['', 'c', 'abcc']],
  ['a{2}b{1,2}c{2,}', ['aabcc', 'aabbccc'], ['abcc', 'aabbbcc', 'aabc']],
  ['(a{0})*', [''], ['a']],
  ['.', ['😀', '\u2028', '\ud800'], ['\n', '\r', 'ab']],
  ['[^a-c]', ['d', '\n', '😀'], ['b']],
  ['[-a][a-]', ['--', 'aa'], ['ab']],
  ['[😀-😎]', ['😁'], ['\ud83d']],
  ['[\\p{Lu}\\-]\\P{L}', ['É1', '- '], ['é1', 'ÉÉ']],
  ['\\.\\\\\\n\\^\\-', ['.\\\n^-'], ['a\\\n^-']],
  ['^a$|^b', ['a', 'b'], ['^a$']],
  ['a^b$c', ['a^b$c'], ['abc']],
  ['^$', [''], ['^$']],
])('match %s', (pattern, matching, others) => {
  expect([...matching, ...others].filter((text) => run('match', text, pattern))).toEqual(matching);
});

it.each([
  ['', ['', 'a'], []],
  ['b+c', ['abbcd', '\nbc'], ['b c']],
  ['^a', ['ab'], ['ba', 'b\na']],
  ['a$', ['ba'], ['ab', 'a\n']],
  ['$5', ['for $5'], ['5']],
])('search %s', (pattern, matching, others) => {
  expect([...matching, ...others].filter((text) => run('search', text, pattern))).toEqual(matching);
});

it.each(
  [
    '(',
    ')',
    '[',
    ']',
    '{',
    '}',
    '*',
    'a**',
    'a*?',
    'a{2,1}',
    'a{,1}',
    '[]',
    '[^]',
    '[z-a]',
    '[a-\\p{L}]',
    '[a-c-e]',
    '[[]',
  ].concat(['\\', '\\d', '\\w', '\\b', '\\1', '\\$', '\\u0061', '\\p{Lx}', '\\p{Letter}', '(?:a)', '(?=a)', '\ud800']),
)('%s is not an I-Regexp, so it matches nothing', (fault) => {
  // The empty branch would match any text if the pattern were accepted.
  expect(run('search', 'a', `|${fault}`)).toBe(false);
});

it.each([
  '(a*)*b',
  '(a|a)*b',
  '(a+)+b',
  '(a|aa)+b',
  '.*.*.*.*b',
  '(a?){50}a{50}b',
  `${'('.repeat(100)}a${')+'.repeat(100)}b`,
])('%s takes fewer steps than the text has characters', (pattern) => {
  const text = 'a'.repeat(200_000);
  for (const name of ['match', 'search']) expect(run(name, text, pattern, { maxSteps: text.length })).toBe(false);
});

it('stays right when the DFA outgrows its cache', () => {
  const text = Array.from({ length: 4000 }, (_, index) => (index * 7919).toString(2)).join('');
  expect(run('match', `${text}1${'0'.repeat(18)}`, '[01]*1[01]{18}')).toBe(true);
  expect(run('match', `${text}0${'1'.repeat(18)}`, '[01]*1[01]{18}')).toBe(false);
});

it.each(['((a{999}){999}){999}', '(){4000000000}', `${'('.repeat(20_000)}${')'.repeat(20_000)}`, 'a'.repeat(70_000)])(
  'refuses huge pattern %#',
  (pattern) => expect(() => run('match', 'a', pattern)).toThrow(PathLimitError),
);
