import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { failed, printed, SAVINGS, typath, utf16le } from './command';

describe('files as people save them', () => {
  test.each(SAVINGS)('%s', (_, save) => {
    const files = { 'a.json': save('{\n"n": "é€"\n}\n'), 'b.jsonl': save('{"n":"😀"}\n{"n":"\ufffd\u2028"}\n') };
    expect(typath(['$.n', 'a.json', 'b.jsonl'], files)).toEqual(printed('["é€","😀","\ufffd\u2028"]\n'));
  });

  test('JSON Lines files that were joined, each with its byte-order mark', () => {
    expect(typath(['--lines', '$'], { '-': '\ufeff1\n\ufeff2\n' })).toEqual(printed('[1,2]\n'));
  });

  test('a CR within a line of JSON Lines is white space', () => {
    expect(typath(['--lines', '$'], { '-': '[{"a":\r1}\r]\r\r\n2' })).toEqual(printed('[[{"a":1}],2]\n'));
  });

  test('empty JSON Lines has no match, and empty JSON is an error', () => {
    expect(typath(['--lines', '$'], { '-': '\n' })).toEqual({ status: 1, stdout: '[]\n', stderr: '' });
    expect(typath(['$'])).toEqual(failed('<stdin>:1:1: the input is empty'));
  });
});

describe('faults', () => {
  test.each<[string | Buffer, string]>([
    [Buffer.from('[\n"café"]', 'latin1'), '2:5: the byte 0xE9 is not valid UTF-8'],
    [Buffer.concat([Buffer.from('["\ufffd'), Buffer.of(0xff)]), '1:4: the byte 0xFF is not valid UTF-8'],
    [Buffer.from('"€').subarray(0, 3), '1:2: the byte 0xE2 is not valid UTF-8'],
    [utf16le('\ufeff["\ud83d"]'), '1:3: the text is not valid UTF-16'],
    [utf16le('[1]').subarray(0, 5), '1:3: the text is not valid UTF-16'],
    [Buffer.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0), '1:1: the encoding is UTF-32'],
    [gzipSync('{}'), '1:1: this is gzip data'],
    ['{\n  // note\n}', '2:3: JSON does not allow comments'],
    ['[1 /* one */]', '1:4: JSON does not allow comments'],
    ['[]\r\n# end', '2:1: JSON does not allow comments'],
    ['{"a":[1,\n]}', '1:8: JSON does not allow a trailing comma'],
    ["{'a':1}", '1:2: JSON strings take straight double quotes'],
    ['{a:1}', "1:2: expected a name in double quotes, found 'a'"],
    ['[1 2]', "1:4: expected ',' or ']', found '2'"],
    ['[NaN]', '1:2: JSON has no NaN'],
    ['[True]', '1:2: JSON spells True as true'],
    ['[007]', "1:2: '007' is not a JSON number: it has a leading zero"],
    ['["C:\\data"]', '1:5: invalid escape'],
    ['["a\tb"]', '1:4: a string holds the character U+0009'],
    ['["a\nb"]', '1:2: this string is not closed on its line'],
    ['[\u00a01]', '1:2: expected a value, found the character U+00A0'],
    ['```json\n{}\n```', '1:1: a Markdown code fence is not JSON'],
    ['{"a":\n[1,2\n', "2:5: the JSON ends early: expected ',' or ']'"],
    ['{}\n{}\n', '2:1: more text follows the JSON value; for JSON Lines, pass --lines'],
  ])('%j', (content, message) => {
    const { status, stdout, stderr } = typath(['$', 'a.json'], { 'a.json': content });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(`typath: a.json:${message}`);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test('the line is shown, without its control characters', () => {
    expect(typath(['$'], { '-': '[\n  1, \u001b[0m\n]' })).toEqual(
      failed('<stdin>:2:6: expected a value, found the character U+001B\n    1, \ufffd[0m\n       ^'),
    );
  });

  test.each([
    ['{"n":}', 'a.jsonl:4:6: expected a value'],
    ['{', 'a.jsonl:4:2: the JSON ends early: expected a name in double quotes; this is read as JSON Lines'],
    ['"\xe9"', 'a.jsonl:4:2: the byte 0xE9'],
  ])('after the bad line %s the earlier matches stand in an open array', (line, message) => {
    const files = { 'a.jsonl': Buffer.from(`1\r\n\r\n2\r\n${line}\r\n3\r\n`, 'latin1') };
    const { status, stdout, stderr } = typath(['$', 'a.jsonl'], files);
    expect([status, stdout]).toEqual([2, '[1,2\n']);
    expect(stderr).toContain(message);
    expect(typath(['--limit', '2', '$', 'a.jsonl'], files)).toEqual(printed('[1,2]\n'));
  });
});

describe('numbers', () => {
  test('a long integer is printed and compared with all its digits', () => {
    const data = `[9007199254740992,9007199254740993,-${'9'.repeat(400)},{"__proto__":12345678901234567890}]`;
    expect(typath(['$[*]'], { '-': data })).toEqual(printed(`${data}\n`));
    expect(typath(['$[?@ == 9007199254740993]'], { '-': data })).toEqual(printed('[9007199254740993]\n'));
  });

  test.each([
    [['$.rows[?contains(@, 9007199254740993)]'], '[[9007199254740993]]'],
    [['$.rows[?contains(@, 9007199254740993.0)]'], '[[9007199254740993]]'],
    [['--paths', '$.rows[?contains(@, 9007199254740992)]'], `["$['rows'][1]"]`],
    [['$.rows[?contains(@, 1e23)]'], '[[1e+23]]'],
    [['--count', '--where', 'contains(@.rows[0], 9007199254740993)'], '1'],
    [['coalesce($.none, -9007199254740993)'], '-9007199254740993'],
    [['divide(9007199254740993, 2)'], '4503599627370496'],
  ])('a number is the same as an argument and in the data: %j', (args, result) => {
    const data = '{"rows":[[9007199254740993],[9007199254740992],[1e23]]}';
    expect(typath(args, { '-': data })).toEqual(printed(`${result}\n`));
  });

  test('numbers that keep their value draw no warning', () => {
    const data = '[12345678901234567890.0,1e999,-1e999,1e23,1.50,0.10000000000000001,0e999,"a 12345678901234567890"]';
    expect(typath(['$[*]'], { '-': data })).toEqual(
      printed('[12345678901234567890,1e999,-1e999,1e+23,1.5,0.1,0,"a 12345678901234567890"]\n'),
    );
  });

  test('-0 keeps its sign, and a long integer with .0 compares by its digits', () => {
    expect(typath(['$'], { '-': '[-0,{"a":-0.0},0]' })).toEqual(printed('[[-0,{"a":-0},0]]\n'));
    const data = '[9007199254740993,9007199254740992]';
    expect(typath(['$[?@ == 9007199254740993.0]'], { '-': data })).toEqual(printed('[9007199254740993]\n'));
  });

  test.each([
    [["$['a','c']"], '1:23: 3.14159265358979323846'],
    [['--spec', '["$.a","$.d"]'], '1:50: 2e-999'],
    [['$[?@ == 0]'], '1:12: 1e-999'],
    [['--slurp', '$[0].d'], '1:50: 2e-999'],
    [['$.a'], undefined],
    [['count($.none)'], undefined],
  ])('%j warns of the number that it prints, not of its equals', (args, number) => {
    const { stderr } = typath(args, { '-': '{"a":0,"b":1e-999,"c":3.14159265358979323846,"d":2e-999}' });
    expect(/^typath: warning: <stdin>:(.*) does not fit/.exec(stderr)?.[1]).toBe(number);
  });

  test.each([
    ['2e999', '1e999'],
    ['1e-999', '0'],
    ['9.007199254740993e15', '9007199254740992'],
    ['3.14159265358979323846', '3.141592653589793'],
  ])('%s draws one warning, where it is printed', (written, shown) => {
    const files = { 'a.jsonl': `{"m":1}\n{"n":${written},"m":2}\n{"n":${written}}` };
    expect(typath(['$.n', 'a.jsonl'], files)).toEqual({
      status: 0,
      stdout: `[${shown},${shown}]\n`,
      stderr: `typath: warning: a.jsonl:2:6: ${written} does not fit a double, and is printed as ${shown}\n`,
    });
    expect(typath(['$.m', 'a.jsonl'], files)).toEqual(printed('[1,2]\n'));
  });
});

describe('depth', () => {
  const nested = (depth: number, leaf: string): string =>
    `${'{"a":['.repeat(depth / 2)}${leaf}${']}'.repeat(depth / 2)}`;

  test.each(['{"b":1}', '{"b":9007199254740993}'])('9,000 levels around %s are read, walked and printed', (leaf) => {
    const files = { '-': nested(9000, leaf) };
    expect(typath(['--first', '$'], files)).toEqual(printed(`${files['-']}\n`));
    expect(typath(['$..[?@.b]'], files)).toEqual(printed(`[${leaf}]\n`));
    expect(typath(['--first', '--pretty', '$'], files).stdout.replace(/\s/g, '')).toBe(files['-']);
  });

  test('200,000 levels are past the limit of a walk', () => {
    const { status, stderr } = typath(['$..b', 'a.json'], { 'a.json': nested(200_000, '1') });
    expect(status).toBe(2);
    expect(stderr).toMatch(/^typath: a\.json: .*levels deep \(maxDepth\)\n$/);
  });
});
