import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { OPTIONS } from '../../src/cli/options';
import { functions } from '../../src/library/all';
import { STANDARD } from '../../src/query/functions/standard';
import { failed, printed, typath } from './command';

const shop = {
  books: [
    { id: 7, title: 'Sult', price: 8 },
    { id: '7', title: 'Pan "2"', price: 12, 'a/b~': null },
  ],
};
const FILES = {
  'shop.json': JSON.stringify(shop),
  'one.json': '{"n":1}',
  'more.jsonl': '{"n":2}\n{}\n{"n":3}\n',
  'more.NDJSON': '{"n":4}\n{"n":5}',
  'broken.json': '{',
  '-': '{"n":0}',
};

describe('matches', () => {
  test.each([
    [['$.books[*].title', 'shop.json'], '["Sult","Pan \\"2\\""]\n'],
    [['$.n', 'one.json'], '[1]\n'],
    [['$.n'], '[0]\n'],
    [['--first', '$..title', 'shop.json'], '"Sult"\n'],
    [['$..title', 'shop.json', '--first', '--raw'], 'Sult\n'],
    [['--first', "$..['a/b~']", 'shop.json'], 'null\n'],
    [['--raw', '$..title', 'shop.json'], 'Sult\nPan "2"\n'],
    [['--raw', '$.books[0]', 'shop.json'], '{"id":7,"title":"Sult","price":8}\n'],
    [['--paths', '$..price', 'shop.json'], `["$['books'][0]['price']","$['books'][1]['price']"]\n`],
    [['--paths', '--first', '--raw', '$..price', 'shop.json'], "$['books'][0]['price']\n"],
    [['--pointers', "$..['a/b~']", 'shop.json'], '["/books/1/a~1b~0"]\n'],
    [['--pointers', '$', 'shop.json'], '[""]\n'],
    [['--pointers', '--limit', '1', '$..id', 'shop.json'], '["/books/0/id"]\n'],
    [['--limit=1', '$..price', 'shop.json'], '[8]\n'],
    [['--limit', '9'.repeat(30), '$..price', 'shop.json'], '[8,12]\n'],
    [['--first', '--limit', '2', '$..price', 'shop.json'], '8\n'],
    [['--compact', '$', 'one.json'], '[{"n":1}]\n'],
    [['--pretty', '$.books[*]', 'shop.json'], `${JSON.stringify(shop.books, null, 2)}\n`],
    [['--pretty', '--first', '$', 'shop.json'], `${JSON.stringify(shop, null, 2)}\n`],
    [['$.n', 'one.json', '-', 'more.jsonl', 'more.NDJSON'], '[1,0,2,3,4,5]\n'],
    [['--limit', '4', '$.n', 'one.json', 'more.jsonl', 'more.NDJSON', 'broken.json'], '[1,2,3,4]\n'],
    [['--first', '$.n', 'shop.json', 'more.jsonl', 'broken.json'], '2\n'],
    [['--paths', '$.n', 'more.jsonl'], `["$['n']","$['n']"]\n`],
    [['--lines', '--', '$.n', 'one.json'], '[1]\n'],
    [['--version'], `${version}\n`],
    [['-v'], `${version}\n`],
  ])('%j', (args, stdout) => expect(typath(args, FILES)).toEqual(printed(stdout)));
});

describe('no match', () => {
  test.each([
    [['$.none'], '[]\n'],
    [['--pretty', '$.none', 'more.jsonl'], '[]\n'],
    [['--first', '$.none'], ''],
    [['--raw', '$.none'], ''],
    [['--limit', '0', '$.n'], '[]\n'],
  ])('%j', (args, stdout) => expect(typath(args, FILES)).toEqual({ status: 1, stdout, stderr: '' }));
});

describe('--var', () => {
  test.each([
    ['7', '7'],
    ['"7"', '"7"'],
    ['007', '"007"'],
    ['true', 'true'],
    ['null', 'null'],
    ['a=b', '"a=b"'],
    ['', '""'],
    ['{"a":[1]}', '{"a":[1]}'],
    ['9007199254740993', '9007199254740993'],
    ["' || @", `"' || @"`],
  ])('x=%s equals %s and nothing else', (value, json) => {
    const data = `[7,"7","007",true,"true",null,"a=b","",{"a":[1]},9007199254740992,9007199254740993,"' || @"]`;
    expect(typath(['--var', `x=${value}`, '$[?@ == $x]'], { '-': data })).toEqual(printed(`[${json}]\n`));
  });

  test('binds several names, and the last value of each', () => {
    const args = ['--var', 'low=0', '--var=__proto__=4', '--var', 'low=1', '$[?@ > $low && @ < $__proto__]'];
    expect(typath(args, { '-': '[1,2,3,4]' })).toEqual(printed('[2,3]\n'));
  });

  test('warns where a value looks like JSON but is not', () => {
    const { status, stdout, stderr } = typath(['--var', 'x=[draft]', '$[?@ == $x]'], { '-': '["[draft]"]' });
    expect([status, stdout]).toEqual([0, '["[draft]"]\n']);
    expect(stderr).toContain('warning: --var x is taken as a string');
  });

  test('reports an unbound name even where there is no data', () => {
    expect(typath(['--lines', '$[?@ == $constructor]'])).toEqual(
      failed('the variable $constructor is not bound; pass --var constructor=value'),
    );
  });

  test.each(['id', '=7', '$id=7', 'a-b=1'])('refuses %s', (binding) => {
    expect(typath(['--var', binding, '$'])).toEqual(
      failed(`--var takes name=value, such as id=7 for $id, not '${binding}'`),
    );
  });
});

describe('misuse', () => {
  test.each([
    [[], 'a query or --spec is needed'],
    [['--frist', '$'], "unknown option '--frist'"],
    [['--toString', '$'], "unknown option '--toString'"],
    [['--raw=yes', '$'], '--raw takes no value'],
    [['$', '--limit'], '--limit needs a value'],
    [['--spec', '--raw'], '--spec needs a value'],
    [['--spec', '-x'], "--spec needs a value; for one that starts with '-' write --spec=-x"],
    [['--limit', '-1', '$'], "--limit takes a whole number, 0 or more, not '-1'"],
    [['--limit', '1.5', '$'], "--limit takes a whole number, 0 or more, not '1.5'"],
    [['--paths', '--pointers', '$'], '--paths and --pointers cannot be used together'],
    [['--spec', 'one.json', '--paths'], '--spec and --paths cannot be used together'],
    [['--raw', '--pretty', '$'], '--pretty and --raw cannot be used together'],
    [['$', '-', '-'], 'standard input can be read only once'],
    [['--spec', '-'], 'standard input can be read only once'],
  ])('%j', (args, reason) => expect(typath(args, FILES)).toEqual(failed(`${reason}\nTry 'typath --help'.`)));

  test('an invalid query is shown with its fault, before any file is looked at', () => {
    const { status, stderr } = typath(['$.user-name', 'none.json']);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^typath: invalid query: .*\['user-name'\]\n {2}\$\.user-name\n {8}\^\n$/);
  });

  test('a file in place of the query draws a hint', () => {
    expect(typath(['one.json', '$.n'], FILES).stderr).toContain('The query comes before the files');
  });

  test('a file that cannot be read is reported before anything is printed', () => {
    expect(typath(['$.n', 'one.json', 'none.json'], FILES)).toEqual(failed('none.json: no such file or directory'));
    expect(typath(['$.n', '.'])).toEqual(failed('.: this is a directory'));
  });
});

test('--help names every flag and function', () => {
  const { status, stdout } = typath(['--help']);
  expect(status).toBe(0);
  for (const flag of Object.keys(OPTIONS)) expect(stdout).toContain(`--${flag} `);
  const listed = /Functions:([^]*?)\n\n/.exec(stdout)![1].trim().split(/\s+/);
  expect(listed.sort()).toEqual(Object.keys({ ...STANDARD, ...functions }).sort());
});
