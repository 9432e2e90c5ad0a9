import { parse, PathError, PathLimitError, PathSyntaxError, stringify } from 'typath';
import { expect, it } from 'vitest';
import { errorOf } from '../support/data';

it('gives the documented tree', () => {
  const current = { type: 'query', root: '@', segments: [] };
  const comparison = { type: 'comparison', operator: '<', left: current, right: { type: 'variable', name: 'n' } };
  const expression = { type: 'or', operands: [comparison, { type: 'not', operand: current }] };
  expect(parse('$.a..[0, 1::2, *, ?(@ < $n) || !@]')).toStrictEqual({
    type: 'query',
    root: '$',
    segments: [
      { type: 'child', selectors: [{ type: 'name', name: 'a' }] },
      {
        type: 'descendant',
        selectors: [
          { type: 'index', index: 0 },
          { type: 'slice', start: 1, step: 2 },
          { type: 'wildcard' },
          { type: 'filter', expression },
        ],
      },
    ],
  });
});

it('shows the fault under the query', () => {
  const error = errorOf(() => parse('$.user-name'));
  expect(`${error}`).toBe(
    "PathSyntaxError: '-' cannot appear in a dot name; write ['user-name']\n  $.user-name\n        ^",
  );
  expect(error).toMatchObject({ path: '$.user-name', offset: 6 });
});

it('shows only the surroundings of a fault in a long query', () => {
  const [, excerpt, caret] = errorOf(() => parse(`$${'\n.abc'.repeat(500)}#${'.abc'.repeat(500)}`)).message.split('\n');
  expect(excerpt.length).toBeLessThan(120);
  expect(excerpt[caret.indexOf('^')]).toBe('#');
});

it.each([
  ['', 0, "starts with '$'"],
  ['@.a', 0, "starts with '$'"],
  ['$a', 1, "expected '.', '[' or the end"],
  ['$.a ', 3, "found ' '"],
  ['$.', 2, 'expected a name'],
  ['$..', 3, 'expected a name'],
  ['$.[0]', 2, 'expected a name'],
  ['$.1st', 2, "write ['1st']"],
  ['$[a]', 2, 'a quoted name'],
  ['$[0', 3, "expected ',' or ']', found the end"],
  ['$[01]', 2, 'write 1'],
  ['$[-0]', 2, 'write 0'],
  ['$[9007199254740992]', 2, '2^53'],
  ["$['a]", 2, 'no closing'],
  ["$['\\q']", 3, 'invalid escape'],
  ["$['\\ud800']", 3, 'invalid escape'],
  ["$['\n']", 3, 'control character'],
  ['$.kilns[?(@.heat >)]', 18, 'expected a query, a literal or a function'],
  ['$[?@.a = 1]', 7, 'the comparisons are'],
  ['$[?@.a === 1]', 9, 'the comparisons are'],
  ['$[?@.a == b]', 10, "'b'"],
  ['$[?@.a == 01]', 10, 'write 1'],
  ['$[?!@.a == 1]', 4, 'needs parentheses'],
  ['$[?(@.a]', 7, "expected ')'"],
  ['$[?true]', 3, 'must be compared'],
  ['$[?$flag]', 3, 'must be compared'],
  ['$[?@.* == 1]', 3, 'singular'],
  ['$[?1 == @[ 0]]', 9, 'no blanks'],
  ['$[?length(@)]', 3, 'must be compared'],
  ['$[?length(@.*) == 1]', 10, 'singular'],
  ['$[?count(1) == 1]', 9, 'not a query'],
  ["$[?match(@, 'a') == true]", 3, 'not a value'],
  ['$[?match(@)]', 10, 'takes 2 arguments'],
  ['$[?length(@, 1) == 1]', 11, 'takes 1 argument'],
  ['$[?constructor(@)]', 3, 'unknown function'],
])('rejects %j at %d', (path, offset, message) => {
  const error = errorOf(() => parse(path));
  expect(error).toBeInstanceOf(PathSyntaxError);
  expect(error).toMatchObject({ path, offset, message: expect.stringContaining(message) });
});

it.each([undefined, null, 1, ['a']])('rejects %j as a query', (path) => {
  expect(() => parse(path)).toThrow(PathSyntaxError);
});

it.each([
  ['65536 characters', 65_536, (size) => `$.${'a'.repeat(size - 2)}`],
  ['1024 segments', 1024, (size) => `$${'.a'.repeat(size)}`],
  ['1024 segments', 1024, (size) => `$[?@${'.a'.repeat(size - 1)}]`],
  ['128 levels', 128, (size) => `$${'[?@'.repeat(size)}${']'.repeat(size)}`],
  ['128 levels', 128, (size) => `$[?${'('.repeat(size - 1)}@${')'.repeat(size - 1)}]`],
  ['128 levels', 128, (size) => `$[?${'length('.repeat(size - 1)}@${')'.repeat(size - 1)} == 1]`],
])('holds a query to %s', (message, size, make) => {
  expect(parse(stringify(parse(make(size))))).toEqual(parse(make(size)));
  const error = errorOf(() => parse(make(size + 1)));
  expect(error).toBeInstanceOf(PathLimitError);
  expect(error.message).toContain(message);
});

it.each([
  ["$['a'][\"b c\"].*..['d']..*", "$.a['b c'][*]..d..[*]"],
  ['$[1:2,::-1,:]', '$[1:2, ::-1, :]'],
  ['$[?((@.a||@.b)&&!(@.c==-0))]', '$[?(@.a || @.b) && !(@.c == -0)]'],
  ['$[?@==1e20||@==100000000000000000001]', '$[?@ == 1e+20 || @ == 100000000000000000001]'],
])('stringify writes %s as %s', (path, text) => expect(stringify(parse(path))).toBe(text));

it.each([
  undefined,
  '$.a',
  { type: 'query', root: '$', segments: [{ type: 'decendant', selectors: [{ type: 'wildcard' }] }] },
  { type: 'query', root: '$.secret', segments: [] },
  { type: 'query', root: '$', segments: [{ type: 'child', selectors: [] }] },
  { type: 'query', root: '$', segments: [{ type: 'child', selectors: [{ type: 'index', index: '0,*' }] }] },
])('stringify rejects the malformed tree %j', (tree) => expect(() => stringify(tree)).toThrow(PathError));
