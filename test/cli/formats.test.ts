import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseJsonc } from '../../src/cli/formats/jsonc';
import { readSequence } from '../../src/cli/formats/sequence';
import { parseYaml } from '../../src/cli/formats/yaml';
import { parseExactly } from '../../src/cli/json/parse';
import { failed, folderWith, printed, SAVINGS, typath } from './command';

describe('YAML', () => {
  test.each<[string, unknown]>([
    [
      '[no, on, 010, 0o10, 0x1F, 1e3, +.5, 1_000, 2001-01-01, ~, -0]',
      ['no', 'on', 10, 8, 31, 1000, 0.5, '1_000', '2001-01-01', null, -0],
    ],
    ['%YAML 1.1\n---\nno', 'no'],
    [
      '[12345678901234567890, 9007199254740993.0, 0xFFFFFFFFFFFFFFFF]',
      [12345678901234567890n, 9007199254740993n, 2n ** 64n - 1n],
    ],
    ['1.10: a\nnull: b\n? c', { '1.10': 'a', null: 'b', c: null }],
    ['[!!str 5, !!float 1, !!binary aGk=, !!timestamp 2001-01-01]', ['5', 1, 'aGk=', '2001-01-01']],
    [
      '- &a {x: 1, y: 1}\n- &b {x: 2, z: 2}\n- {y: 3, <<: [*a, *b], "<<": 4}',
      [
        { x: 1, y: 1 },
        { x: 2, z: 2 },
        { x: 1, y: 3, z: 2, '<<': 4 },
      ],
    ],
    ['__proto__: {a: 1}', JSON.parse('{"__proto__":{"a":1}}')],
  ])('%j', (text, value) => expect(parseYaml(text).value).toEqual(value));

  test.each([
    ['a: 1\na: 2', 'the key "a" is in this mapping twice'],
    ['a: &x [*x]', 'the alias *x is inside its own anchor'],
    ['a: *.js', 'has no anchor before it; if it is text, put it in quotes'],
    ['a: @.name', 'put it in quotes'],
    ['a: {{ x }}', 'if this is a template, render it first'],
    ['# nothing', 'the input is empty'],
    ['```yaml\na: 1\n```', 'a Markdown code fence'],
    ['a:\u00a01\nb: 2', 'a no-break space'],
    ['<<: 1', '<< merges a mapping'],
    ['['.repeat(50_000), 'nested too deep'],
  ])('case %# is refused', (text, reason) => expect(() => parseYaml(text)).toThrow(reason));

  test('an alias bomb is refused, and a thousand honest aliases are not', () => {
    const levels = Array.from({ length: 30 }, (_, level) => `- &a${level + 1} [${`*a${level},`.repeat(9)}]`);
    expect(() => parseYaml(`- &a0 x\n${levels.join('\n')}`)).toThrow('as an alias bomb does');
    expect(parseYaml(`- &a {image: node}\n${'- *a\n'.repeat(1000)}`).value).toHaveLength(1001);
  });

  const files = {
    'one.yml': '---\nn: 1\n---\n',
    'all.yaml': '# a\n%YAML 1.2\n---\nn: |\r\n  --- x\r\n---\n# nothing\n--- {n: 2}\n...\nn: 3',
    '-': 'n: 4\n---\nn: [\n',
  };

  test.each([
    [['$.n', 'one.yml', 'all.yaml'], '[1,"--- x\\n",2,3]\n'],
    [['type($.n)', 'one.yml'], '"number"\n'],
    [['type($.n)', 'all.yaml'], '["string","number","number"]\n'],
    [['--lines', 'type($.n)', 'one.yml'], '["number"]\n'],
    [['--from', 'yaml', '--first'], '{"n":4}\n'],
  ])('%j', (args, stdout) => expect(typath(args, files)).toEqual(printed(stdout)));

  test('a fault in a later document has its line in the file', () => {
    const outcome = typath(['--from', 'yaml', '-r', '$.n'], files);
    expect(outcome).toEqual({
      status: 2,
      stdout: '4\n',
      stderr: expect.stringMatching(/^typath: <stdin>:3:5: invalid YAML/),
    });
  });

  test('what JSON cannot keep draws a warning', () => {
    expect(typath(['$.b', 'a.yaml'], { 'a.yaml': 'a: &n .nan\nb: [!Ref x, !Sub y, *n]' })).toEqual({
      status: 0,
      stdout: '[["x","y",null]]\n',
      stderr:
        'typath: warning: a.yaml:2:5: tags such as !Ref are left out, and their values kept\n' +
        'typath: warning: a.yaml:1:7: .nan is not a JSON number, and is printed as null\n',
    });
  });
});

describe('JSONC', () => {
  test('comments and trailing commas go, and strings and digits stay', () => {
    const text = '// a\r{"u": "http://x/*,]", /* , */ "l": [12345678901234567890, // ]\n],}/**/';
    expect(parseJsonc(text).value).toEqual({ u: 'http://x/*,]', l: [12345678901234567890n] });
  });

  test.each([
    ['[,]', "expected a value, found ','"],
    ['[1,,]', "expected a value, found ','"],
    ['[1] /*/', 'this comment is not closed'],
  ])('%s is refused', (text, reason) => expect(() => parseJsonc(text)).toThrow(reason));

  test('it is assumed from a name, and a fault shows the line as written', () => {
    const names = ['a.jsonc', 'tsconfig.json', 'jsconfig.app.json'];
    const files = Object.fromEntries(names.map((name) => [name, '[1,] // one']));
    expect(typath(['$[0]', ...names], files)).toEqual(printed('[1,1,1]\n'));
    expect(typath(['--from', 'jsonc'], { '-': '[/* a */ b]' })).toEqual(
      failed("<stdin>:1:10: expected a value, found 'b'\n  [/* a */ b]\n           ^"),
    );
  });
});

test.each([
  ['{\n// a\n}', '--from jsonc'],
  ['[1,\n]', '--from jsonc'],
  ['# a\nname: x', '--from yaml'],
  ['---\n- 1', '--from yaml'],
  ['"a": 1', '--from yaml'],
])('%j, read as JSON, names %s', (text, flag) =>
  expect(typath(['$'], { '-': text }).stderr).toContain(`pass ${flag}\n`),
);

test('JSON Lines is not told to pass --from jsonc, which reads one document', () => {
  expect(typath(['--lines', '$'], { '-': '// a\n1\n2' }).stderr).toContain('JSON does not allow comments\n');
});

test.each(SAVINGS)('YAML, JSONC and their specs, saved with %s', (_, save) => {
  const files = {
    'a.yaml': save('# é\nn:\n  é\n---\nn: 😀\n'),
    'b.jsonc': save('{ // é\n"n": "€",\n}\n'),
    'spec.yaml': save('# é\né: $.n\n'),
  };
  const outcome = typath(['--spec', 'spec.yaml', 'a.yaml', 'b.jsonc'], files);
  expect(outcome).toEqual(printed('[{"é":"é"},{"é":"😀"},{"é":"€"}]\n'));
});

describe('documents one after another', () => {
  test('are read back, however they are indented', async () => {
    const file = join(folderWith({}), 'documents');
    const texts = fc.array(fc.tuple(fc.json({ stringUnit: fc.constantFrom(...'"\\{}[],:a') }), fc.nat(2)), {
      maxLength: 4,
    });
    await fc.assert(
      fc.asyncProperty(texts, fc.constantFrom('\n', '\r\n', '\r'), async (pairs, lineEnd) => {
        const lines = pairs.map(([json, indent]) => JSON.stringify(JSON.parse(json), null, indent));
        writeFileSync(file, lines.join('\n').replaceAll('\n', lineEnd));
        const values: unknown[] = [];
        for await (const batch of readSequence(file, () => '')) for (const { value } of batch) values.push(value);
        expect(values).toEqual(lines.map((line) => parseExactly(line).value));
      }),
      { seed: 7464, numRuns: 500 },
    );
  });

  test('may be indented, or joined without a line end', () => {
    const documents = [{ a: ['}"\\', { b: '[' }] }, [], 'x', [[1], 2]];
    const text = `${documents.map((value) => JSON.stringify(value, null, 2)).join('\r\n')}{"c":\n\n1} [3]`;
    expect(typath(['--lines', '$'], { '-': text })).toEqual(
      printed(`${JSON.stringify([...documents, { c: 1 }, [3]])}\n`),
    );
  });

  test.each([
    ['{}\n{\n  "a": 1\n  "b": 2\n}', `4:3: expected ',' or '}'`],
    ['{}\n{"a":[1,\n{"b":1}\n{"c":1}\n', '2:9: the JSON ends early'],
    ['{} {"a":}', "1:9: expected a value, found '}'"],
  ])('the fault of %j is at %s', (text, message) => {
    expect(typath(['--lines', '-r', '$'], { '-': text })).toEqual({
      status: 2,
      stdout: '{}\n',
      stderr: expect.stringContaining(`<stdin>:${message}`),
    });
  });
});
