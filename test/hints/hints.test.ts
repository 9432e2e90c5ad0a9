import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PathSyntaxError } from '../../src/errors';
import { withHint } from '../../src/hints';
import { createResolver } from '../../src/spec/resolver';
import { readStandalone } from '../../src/spec/standalone';
import { ADVICE, REWRITES, SLIPS } from './cases';

const parse = (text: string) => readStandalone(text, 'any');
const ALL = Object.values(REWRITES).flat();

function faultOf(text: string): PathSyntaxError | undefined {
  try {
    parse(text);
  } catch (error) {
    if (error instanceof PathSyntaxError) return error;
  }
  return undefined;
}

const hintFor = (text: string, current: '$' | '@' = '$'): string =>
  withHint(faultOf(text)!, { current, parse }).message.split('\n')[0];

/** Checks what a message offers, as a spec or as an expression. */
function checkOffer(offered: string): void {
  if (offered.startsWith('the spec ')) createResolver({ $each: '$', $map: JSON.parse(offered.slice(9)) });
  else for (const text of offered.replace(/ for a member of that name$/, '').split(/, or (?=\S*[$@])/)) parse(text);
}

describe.each(Object.entries(REWRITES))('%s', (_, cases) => {
  test.each(cases)('%s', (typed, offered, ...mentions) => {
    const message = hintFor(typed);
    expect(message.slice(message.lastIndexOf('; write '))).toBe(`; write ${offered}`);
    for (const words of mentions) expect(message).toContain(words);
    expect(() => checkOffer(offered)).not.toThrow();
    expect(() => createResolver({ member: typed })).toThrow(`; write ${offered}`);
  });
});

test.each(ADVICE)('%s has no rewrite, but advice', (typed, advice) => expect(hintFor(typed)).toContain(advice));

test.each(SLIPS)("%s keeps the parser's error", (typed) => {
  const error = faultOf(typed)!;
  expect(withHint(error, { current: '$', parse })).toBe(error);
});

test('a path without a root starts from @ where there is one', () => {
  expect(hintFor('.level == "error" and retries > 2', '@')).toMatch(/write @\.level == "error" && @\.retries > 2$/);
});

test.each([
  ['$flag', '$flag == true'],
  ['count(@.a[*])', 'count(@.a[*]) > 0'],
  ['.a | length > 1', 'length(@.a) > 1'],
  ['.done', 'coalesce(@.done, false) != false'],
  ['has("a")', '@.a'],
])('%s, as the test of an $if, is rewritten as a test', (typed, offered) => {
  expect(() => createResolver({ $each: '$', $map: { $if: typed, $then: 1 } })).toThrow(`; write ${offered}\n`);
});

test('the caret stands under the habit', () => {
  expect(withHint(faultOf('$[?@.a and @.b]')!, { current: '$', parse })).toMatchObject({ offset: 7 });
});

test.each([
  ['pipes that double their input', `.a${' | . + .'.repeat(200)}`],
  ['maps within maps', `.a | ${'map('.repeat(60)}length${')'.repeat(60)}`],
  ['deep parentheses', `${'('.repeat(900)}.a`],
  ['a row of negations', `${'not '.repeat(450)}.a`],
  ['a row of typeof', `${'typeof '.repeat(280)}.a`],
])('%s end in an error', (_, text) => {
  const error = new PathSyntaxError('a fault', text, 0);
  expect(withHint(error, { current: '$', parse })).toBeInstanceOf(PathSyntaxError);
});

test('whatever two cases are spliced, a hint is an error of the same text, and its rewrite parses', () => {
  const typed = fc.constantFrom(...ALL.map(([text]) => text));
  fc.assert(
    fc.property(typed, typed, fc.nat(40), fc.nat(40), (head, tail, end, start) => {
      const text = head.slice(0, end) + tail.slice(start);
      const error = faultOf(text);
      const hint = error && withHint(error, { current: '$', parse });
      if (!hint || hint === error) return;
      expect(hint.path).toBe(text);
      const offered = /; write (.*)/.exec(hint.message)?.[1];
      if (offered) checkOffer(offered);
    }),
    { seed: 9535, numRuns: 5000 },
  );
});
