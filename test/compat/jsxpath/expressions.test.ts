import { PathError, PathSyntaxError } from 'typath';
import { runPath } from 'typath/compat/jsxpath';
import { describe, expect, it } from 'vitest';
import { deepFreeze, errorOf } from '../../support/data';
import shared from './cases.json';

const json = deepFreeze(shared.json);
const variables = {
  ...shared.variables,
  word: 'tug',
  none: null,
  flag: false,
  ferryId: '$root/fleet/ships/*[kind = "ferry"]/id',
  ferry: '$root/fleet/ships/*[id = $ferryId]',
  width: '$box/w',
  distance: 'sum($root/trips/*/km) * 2',
  nothing: '$root/nope',
  egg: '$hen + 1',
  hen: '$egg',
  price: '$5',
  broken: '$gone',
};

it.each(shared.cases)('$path', ({ path, result, error }) => {
  const run = () => runPath(path, { json, variables: shared.variables });
  if (error) expect(run).toThrow(PathError);
  else expect(run()).toEqual(result);
});

function table(title: string, cases: [string, unknown][]) {
  describe(title, () => {
    it.each(cases)('%s', (path, result) => expect(runPath(path, { json, variables })).toEqual(result));
  });
}

table('paths', [
  ['n', [7]],
  ['./fleet/./child::name', ['north']],
  ['/..', []],
  ['/n/../m', [2]],
  ['/grid/*/*[1]', [1, 3]],
  ['(/grid/*/*)[3]', [3]],
  ['/grid//*[last()]', [2, [3, 4], 4]],
  ['/trips/[last()]/km', [0]],
  ['/trips/node()[position() < 3]/km', [120, -8]],
  ['//code/ancestor::*[2]/id', [1, 2]],
  ['count(//code/ancestor::*)', 7],
  ['/trips/*[1]/sibling::*', []],
  ['/trips/*[1]/*/sibling::*', [2, 120]],
  ['/n | /m | //n', [7, 2]],
  ['count(//* | //id) = count(//*)', true],
  ['(/trips | /fleet/ships)/*[1]/*[1]', [1, 2]],
  ['/fleet/ships/*[port/deep]/id', [1, 2]],
  ['/trips/*[km = ../*[last()]/km]/ship', [2]],
  ['/m[sum(/n | /m) = 9]', [2]],
]);

table('operators', [
  ['7 - 2 - 1', 4],
  ['8 div 2 div 2', 2],
  ['/n-/m', 5],
  ['n-m', 5],
  ['/n*/m', 14],
  ['- -/n', 7],
  ['-5 mod 2', -1],
  ['1 div 0', Infinity],
  ['.5 + "1.5"', 2],
  ['/nope + 1', NaN],
  ['/nil + 1', NaN],
  ['true or false and false', true],
  ['1 < 2 = true', true],
  ['3 > 2 > 1', false],
  ['"1.0" = 1', false],
  ['1 != "1"', true],
  ['1 = 1.0', true],
  ['"a" = true', false],
  ['"a" < "b"', false],
  ['/s = 12', false],
  ['/s != 12', true],
  ['number(/s) = 12', true],
  ['/s > 11', true],
  ['/n = "7"', false],
  ['/n = "7.0"', false],
  ['/yes = 1', false],
  ['/n = true', false],
  ['/nil = ""', false],
  ['/nil = /fleet/ships/*/port', true],
  ['/nope != 1', false],
  ['/nope = /nope', false],
  ['/trips/*/ship != /trips/*/ship', true],
  ['/fleet/ships/*[port/deep = false]/id', [2]],
  ['/trips/*[100 < km]/km', [120]],
  ['/grid/*/*[. >= /trips/*/ship]', [2, 3, 4]],
  ['/grid/*/*[. + 5 = //*]', [2]],
]);

table('functions', [
  ['floor(-1.5)', -2],
  ['round(4.4)', 4],
  ['choose(/n > /m, "more", "less")', 'more'],
  ['choose(/nope, sum(/s), /n)', [7]],
  ['/trips/*[not(km > 0)]/km', [-8, 0]],
  ['/trips/*[concat(ship, ":", km) = "3:-8"]/km', [-8]],
  ['//[local-name() = "code"]', ['OSL', 'KIE']],
  ['concat(name(), name(/grid/*), name(/trips/*), name(/grid/*/*), name(/n), name(/nope))', '{$r}_{$ao}{$v}n'],
  ['/fleet/ships/*[contains(crew, "Cy")]/id', [3]],
  ['boolean(/nil)', true],
  ['true = true() and false = false()', true],
  ['number(true)', 1],
  ['number("")', NaN],
  ['number("0x10")', NaN],
  ['number(/nope)', NaN],
  ['/s[number() = 12]', ['12']],
  ['string(/nope)', ''],
  ['string(1500000000000000000000)', '1500000000000000000000'],
  ['string(-0.00000012)', '-0.00000012'],
  ['substring-before("2026-12", "-")', '2026'],
  ['substring-before("abc", "z")', ''],
  ['concat(string-before("dockyard", "ky"), string-after("dockyard", "ky"))', 'docard'],
  ['substring("a😀cde", 1.5, 2.6)', '😀cd'],
  ['substring("abc", 2)', 'bc'],
  ['string-length("a😀")', 2],
  ['starts-with(/fleet/name, "nor")', true],
  ['normalize-space("  a \n b ")', 'a b'],
  ['translate("a-b-c", "aba-", "XYZ")', 'XYc'],
]);

table('variables', [
  ['$limit', [50]],
  ['$word', ['tug']],
  ['$flag', [false]],
  ['$distance', [224]],
  ['not($flag)', true],
  ['$box', [{ w: 4 }]],
  ['$box/w', [4]],
  ['$box[/n = 7]/w', [4]],
  ['/fleet/ships/*[kind = $word]/id', [1, 3]],
  ['/fleet/ships/*[id = $ferryId]/tons', [900.5]],
  ['/fleet/ships/*[id = $tugs]/tons', [40, 55]],
  ['/fleet/ships/*[id = $tugs/*]/tons', [40, 55]],
  ['/fleet/ships/*[port = $none]/id', [3]],
  ['$ferryId/*', [2]],
  ['$ferry/kind', ['ferry']],
  ['abs($width) + $distance', 228],
  ['count($nothing) + count($nothing/*)', 0],
]);

it('reads keys that look like operators, numbers or variables', () => {
  const keys = { div: 6, or: 3, true: 1, 2026: 2, $ref: 3, 'dc:title': 4, 'a.b': 5, größe: 6, 'a-b': 7 };
  const path = 'concat(div div or, /true, /2026, /$ref, /dc:title, /a.b, größe, /*[name() = "a-b"])';
  expect(runPath(path, { json: keys })).toBe('21234567');
});

it('converts neither side of an equality', () => {
  const input = { json: { l: [{ id: 1 }, { id: '1' }], many: [1, 2, 3, 4, 5, 'true'] }, variables: { text: '1' } };
  expect(runPath('/l/*[id = "1"]/id', input)).toEqual(['1']);
  expect(runPath('/l/*[id != "1"]/id', input)).toEqual([1]);
  expect(runPath('/l/*[id = $text]/id', input)).toEqual(['1']);
  expect(runPath('/l/*[id = /many/*]/id', input)).toEqual([1]);
  expect(runPath('/many/* = true', input)).toBe(false);
});

describe('a name with a hyphen', () => {
  const input = { json: { 'first-name': 'Ida', rows: [{ 'utf-8': true, a: 3, b: 1 }, {}] } };

  it.each([
    ['/first-name', 'first-name'],
    ['count(//first-name)', 'first-name'],
    ['/first-name = "Ida"', 'first-name'],
    ['/not-there-at-all/x', 'not-there-at-all'],
    ['/rows/*[utf-8 = true]', 'utf-8'],
  ])('is an error in %s', (path, name) => {
    expect(() => runPath(path, input)).toThrow(`*[name() = "${name}"]`);
  });

  it('still subtracts numbers', () => expect(runPath('/rows/*[a-b = 2][a-1 = 2]/a', input)).toEqual([3]));
});

it('reads a root array, holes and leaves as JSON would see them', () => {
  const when = new Date(0);
  expect(runPath('/*', { json: [1, undefined, when] })).toEqual([1, when]);
  expect(runPath('/*[2]', { json: [undefined, 1, 2] })).toEqual([2]);
  expect(runPath('/*[. = 5]', { json: [5n, 6n] })).toEqual([5n]);
});

it.each([
  ['/nope[$gone]', 'the variable $gone is undefined'],
  ['$broken', "$broken has a '$' in it"],
  ['$price', '$5 is undefined; $price'],
  ['$egg', 'circular: $egg -> $hen -> $egg'],
  ['$constructor', 'undefined'],
  ['sum(1)', 'sum() needs nodes'],
  ['sum(/s)', 'sum() needs numbers'],
  ['count("a")', 'count() needs nodes'],
  ['number(/fleet)', 'object'],
  ['string(/grid)', 'array'],
  ['1 | /n', "'|' needs nodes"],
  ['$limit/a', "'/' needs nodes"],
])('%s is an error', (path, message) => {
  const error = errorOf(() => runPath(path, { json, variables }));
  expect(error).toBeInstanceOf(PathError);
  expect((error as Error).message).toContain(message);
});

it.each<[string, number]>([
  ['', 0],
  ['/a/', 3],
  ['//', 2],
  ['///a', 2],
  ['/a[', 3],
  ['/a[]', 3],
  ['[1]', 0],
  ['/a]', 2],
  ['(1', 2],
  ['1 +', 3],
  ['1 2', 2],
  ['/a == 1', 4],
  ['/a order', 3],
  ['"open', 0],
  ['$', 1],
  ['/a/@b', 3],
  ['/a/following-sibling::b', 3],
  ['/a/child::', 10],
  ['1 + nope(2)', 4],
  ['constructor()', 0],
  ['abs()', 0],
  ['concat(1,)', 9],
])('%j is a syntax error at %i', (path, offset) => {
  const error = errorOf(() => runPath(path, { json }));
  expect(error).toBeInstanceOf(PathSyntaxError);
  expect(error).toMatchObject({ path, offset });
});
