import { describe, expect, it } from 'vitest';
import { engines } from '../support/engines';
import { compileSpec } from '../support/schema';

const withPattern = (pattern) => `$[?search(@, ${JSON.stringify(pattern)})]`;

describe.each(engines)('$engine', ({ compile }) => {
  it.each([
    ['\\d+', '[0-9]'],
    ['[\\w-]', '[A-Za-z0-9_]'],
    ['(?i)a', 'lower('],
    ['(?:a)', 'write a group as (...)'],
    ['a+?', 'lazy'],
    ['\\$5', '[$]'],
    ['(a', 'brackets'],
    ['a(^b)', "'^'"],
    ['(a$)b', "'$'"],
    ['(a{999}){999}', 'states'],
  ])('warns of the pattern %s', (pattern, advice) => {
    expect(compile(withPattern(pattern)).warnings).toStrictEqual([
      { message: expect.stringContaining(advice), offset: 13 },
    ]);
  });

  it.each(['^a$', '^a|b$', 'a^b', '$5', '(^a|b){2}', 'x?(^a)', '(a$)b*', '\\\\d', '\\p{Lu}'])(
    'has none for %s',
    (pattern) => {
      expect(compile(withPattern(pattern)).warnings).toEqual([]);
    },
  );

  it('finds each, at any depth, and leaves the results as the RFC has them', () => {
    const compiled = compile("$[?!match(@, '(') && !@[?search(@, '[')] && !match(@, @)]");
    expect(compiled.warnings.map(({ offset }) => offset)).toEqual([13, 35]);
    expect(compiled.query([1])).toEqual([1]);
  });
});

it('gives those of a spec their place', () => {
  const { warnings } = compileSpec({
    ok: '$.a',
    bad: [{ $if: "match($.a, '(') && $.b", $then: "match($.a, '[') || $.b" }],
  });
  expect(warnings).toStrictEqual([
    { path: "$['bad'][0]['$if']", keys: ['bad', 0, '$if'], offset: 11, message: expect.stringContaining('I-Regexp') },
    { path: "$['bad'][0]['$then']", keys: ['bad', 0, '$then'], offset: 11, message: expect.any(String) },
  ]);
});
