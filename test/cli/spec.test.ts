import { expect, test } from 'vitest';
import { failed, printed, typath } from './command';

const FILES = {
  'spec.json':
    '{ "id": { "$path": "$.id", "$required": true }, "tags": "$.tags[*]", "none": "$.x", "pair": ["$.x", 1] }',
  'name.json': '"$.name"',
  'a.json': '{"id":9007199254740993,"tags":["x"]}',
  'b.jsonl': '{"id":2,"name":"Ida"}\n{"id":3}\n',
};
const A = '{"id":9007199254740993,"tags":["x"],"pair":[null,1]}';
const rowOf = (id: number): string => `{"id":${id},"tags":[],"pair":[null,1]}`;

test.each([
  [['spec.json', 'a.json'], `${A}\n`],
  [['spec.json', 'a.json', 'b.jsonl'], `[${A},${rowOf(2)},${rowOf(3)}]\n`],
  [['spec.json', '--lines', 'a.json'], `[${A}]\n`],
  [['spec.json', '--raw', 'b.jsonl'], `${rowOf(2)}\n${rowOf(3)}\n`],
  [['spec.json', '--first', 'b.jsonl'], `${rowOf(2)}\n`],
  [['spec.json', '--limit', '1', 'b.jsonl'], `[${rowOf(2)}]\n`],
  [['name.json', '--raw', 'b.jsonl'], 'Ida\n'],
])('--spec %j', (args, stdout) => expect(typath(['--spec', ...args], FILES)).toEqual(printed(stdout)));

test('a spec that resolves to nothing is no match', () => {
  expect(typath(['--spec', 'name.json', 'a.json'], FILES)).toEqual({ status: 1, stdout: '', stderr: '' });
});

test('a spec can come from standard input, in UTF-16, and use variables', () => {
  const spec = Buffer.from('\ufeff{"found":"$.tags[?@ == $tag]"}', 'utf16le');
  const outcome = typath(['--spec', '-', '--var', 'tag=x', 'a.json'], { ...FILES, '-': spec });
  expect(outcome).toEqual(printed('{"found":["x"]}\n'));
});

test('all the faults of a spec are listed with their lines, before any data is read', () => {
  const spec = '{\r\n  "a": "$.a-b",\r\n  "b": [1,\r\n    { "$paht": "$" }]\r\n}';
  const { status, stdout, stderr } = typath(['--spec', 'spec.json', 'none.json'], { 'spec.json': spec });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^typath: the spec has 2 problems\n {2}spec\.json:2:3: at \$\['a'\]: '-' cannot appear/);
  expect(stderr).toContain("\n  spec.json:4:7: at $['b'][1]['$paht']: unknown key '$paht'");
});

test.each([
  ['s.json', '{ // the id\n"n": "$.id", }'],
  ['s.jsonc', '{ "n": "$.id", }'],
  ['s.yml', '{ n: $.id }'],
  ['-', '# the id\nn: $.id'],
])('a spec in %s may be %j', (name, spec) => {
  expect(typath(['--spec', name, 'a.json'], { ...FILES, [name]: spec })).toEqual(printed('{"n":9007199254740993}\n'));
});

test('a file wins over an inline spec of the same spelling', () => {
  expect(typath(['--spec', '[1]', 'a.json'], { ...FILES, '[1]': '2' })).toEqual(printed('2\n'));
});

test('the faults of a spec in YAML have their lines, behind an alias too', () => {
  const { stderr } = typath(['--spec', 's.yaml'], { 's.yaml': 'a: &a\n  b: $.x[]\nc: *a\n' });
  expect(stderr).toContain("\n  s.yaml:2:3: at $['a']['b']: all children are [*]; write $.x[*]\n");
  expect(stderr).toContain("\n  s.yaml:3:1: at $['c']['b']: ");
});

test('an unbound variable is a fault of the spec', () => {
  expect(typath(['--spec', 's'], { s: '["$[?@ == $x]"]' })).toEqual(
    failed('the spec has 1 problem\n  s:1:2: at $[0]: the variable $x is not bound; pass --var x=value'),
  );
});

test('a spec file that is missing, not JSON or too deep is named', () => {
  expect(typath(['--spec', 's'])).toEqual(failed('s: no such file or directory'));
  expect(typath(['--spec', 's'], { s: '{\n"a": 1,\n}' }).stderr).toContain(
    's:2:7: JSON does not allow a trailing comma',
  );
  expect(typath(['--spec', 's'], { s: '['.repeat(200) + ']'.repeat(200) }).stderr).toMatch(/^typath: s: .*nesting\n$/);
});

test('a query beside --spec draws a hint', () => {
  expect(typath(['--spec', 'spec.json', '$.id', 'a.json'], FILES).stderr).toContain('none with --spec');
});

test('a missing required value names the line of the data', () => {
  const outcome = typath(['--spec', 'spec.json', '--raw', 'c.jsonl'], { ...FILES, 'c.jsonl': '{"id":1}\n\n{}\n' });
  expect(outcome).toMatchObject({ status: 2, stdout: `${rowOf(1)}\n` });
  expect(outcome.stderr).toMatch(/^typath: c\.jsonl:3: .*\n {2}at \$\['id'\]: a value is required/);
});

test('a long integer keeps its digits as a constant, an expression and an argument', () => {
  const spec = '{"a":9007199254740993,"b":"9007199254740993","c":"concat(9007199254740993)"}';
  expect(typath(['--spec', spec, 'a.json'], FILES)).toEqual(
    printed('{"a":9007199254740993,"b":9007199254740993,"c":"9007199254740993"}\n'),
  );
});
