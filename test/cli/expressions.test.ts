import { describe, expect, test } from 'vitest';
import { failed, printed, typath } from './command';

const INFO = '{"level":"info","ms":5}';
const ERROR = '{"level":"error","ms":900,"id":12345678901234567890}';
const LOG = `${INFO}\n${ERROR}\n{"level":"error","ms":7}\n`;
const FILES = {
  'a.json': '{"rows":[{"id":1,"name":"Ida","tags":["x","y"]},{"id":2,"name":"Ole","tags":[]}]}',
  'app.jsonl': `\ufeff${LOG}`,
  '-': LOG,
};
const IS_ERROR = ['--where', '@.level == "error"'];
const ROWS = ['--spec', '{"$each":"$.rows[*]","$map":"@.name"}', 'a.json'];

test.each([
  [['count($..id)', 'a.json'], '2\n'],
  [['-r', 'upper($.rows[0].name)', 'a.json'], 'IDA\n'],
  [['$.rows[0].id == 2', 'a.json'], 'false\n'],
  [['keys($.rows[0])', 'a.json'], '["id","name","tags"]\n'],
  [['-r', '--limit', '2', 'keys($.rows[0])', 'a.json'], 'id\nname\n'],
  [["$.rows[?lower(@.name) == 'ole'].id", 'a.json'], '[2]\n'],
  [['--var', 'user={"id":7}', '$user.id', 'a.json'], '[7]\n'],
  [['--count', ' $.rows ', 'a.json'], '1\n'],
  [['add($.ms, 1)', 'app.jsonl'], '[6,901,8]\n'],
  [['-rc', ...IS_ERROR, '--first', 'app.jsonl'], `${ERROR}\n`],
  [[...IS_ERROR, '@.ms'], '[900,7]\n'],
  [['--var', 'most=100', '--where', '@.ms > $most', '--spec', '{"took":"$.ms"}'], '[{"took":900}]\n'],
  [['-r', ...IS_ERROR, '--where', '@.ms < 100', '$.ms', 'app.jsonl'], '7\n'],
  [['--where', '@.rows', 'length($.rows)', 'a.json'], '2\n'],
  [['--count', ...IS_ERROR], '2\n'],
  [['--count', '$..id', 'a.json', 'app.jsonl'], '3\n'],
  [['--count', '--limit', '2', 'app.jsonl'], '2\n'],
  [['--slurp', 'sum($[*].ms)'], '912\n'],
  [['-s', ...IS_ERROR, 'max($[*].ms)', 'app.jsonl', 'a.json'], '900\n'],
  [['-s', '--paths', '$[?@.ms > 100]', 'app.jsonl'], '["$[1]"]\n'],
  [['--raw', '--limit', '1', ...ROWS], '["Ida","Ole"]\n'],
  [['--each', '--raw', ...ROWS], 'Ida\nOle\n'],
  [['--each', '--limit', '1', ...ROWS], '["Ida"]\n'],
  [['--each', '--first', ...ROWS], '"Ida"\n'],
  [['--each', '--count', '$..tags', 'a.json'], '2\n'],
])('%j', (args, stdout) => expect(typath(args, FILES)).toEqual(printed(stdout)));

test.each([
  [['--count', '$.none', 'a.json'], '0\n'],
  [['--where', '@.none', 'app.jsonl'], '[]\n'],
  [['$.rows\u00a0', 'a.json'], '[]\n'],
  [['max($.none)', 'a.json'], ''],
])('%j finds nothing', (args, stdout) => expect(typath(args, FILES)).toEqual({ status: 1, stdout, stderr: '' }));

describe('messages', () => {
  test.each([
    [['.rows[] | .name'], "invalid query: a query starts with '$'; write $.rows[*].name\n"],
    [
      ['--where', '.level == "error" and .ms > 9'],
      'invalid --where: \'and\' is written &&; write @.level == "error" && @.ms > 9\n',
    ],
    [['{id}'], 'A spec goes after --spec'],
    [['--where', 'key(@) == 0'], 'invalid --where: a document has no key'],
    [['--where', '@.ms > $most'], 'the variable $most is not bound; pass --var most=value'],
    [['--where', '@.ms', 'missing.jsonl'], 'missing.jsonl: no such file or directory'],
    [['--paths', 'keys($)'], "--paths needs a query that starts with '$'"],
    [['--arg', 'a', '1', '$'], "unknown option '--arg'; write --var name=value"],
    [['--max-steps', 'many', '$'], "--max-steps takes a whole number or Infinity, not 'many'"],
  ])('%j', (args, message) => {
    expect(typath(args, FILES)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test.each([
    [['$[?match(@, "(?i)a")]'], /^typath: warning: .*I-Regexp.*\n {2}\$\[\?match.*\n {14}\^\n$/],
    [['--where', 'match(@.a, "(?i)a")'], /^typath: warning: .*I-Regexp/],
    [['--spec', '{\n"a": "match($.a, \'(?i)a\')"}'], /^typath: warning: <spec>:2:1: at \$\['a'\]: .*I-Regexp/],
    [["'$.rows'"], /^typath: warning: the query is the constant '\$\.rows'/],
  ])('%j warns', (args, warning) => {
    const { status, stdout, stderr } = typath([...args, 'a.json'], FILES);
    expect(stderr).toMatch(warning);
    expect(status).not.toBe(2);
    expect(stdout).not.toContain('warning');
  });
});

describe('limits', () => {
  test.each([
    ['--max-depth', 'the data contains a cycle or is more than 1 levels deep (maxDepth)'],
    ['--max-steps', 'the query visits more than 1 nodes (maxSteps)'],
    ['--max-results', 'the query has more than 1 results (maxResults)'],
  ])('%s', (flag, reason) => {
    expect(typath([flag, '1', '$..id', 'a.json'], FILES)).toEqual(
      failed(`a.json: past the limit that ${flag} sets: ${reason}`),
    );
  });

  test('a limit can be lifted', () => {
    const deep = `${'['.repeat(20_000)}{"a":1}${']'.repeat(20_000)}`;
    expect(typath(['--max-depth', 'Infinity', '$..a'], { '-': deep })).toEqual(printed('[1]\n'));
  });
});
