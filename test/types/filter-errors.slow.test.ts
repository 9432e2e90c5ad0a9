import { afterAll, describe, expect, test } from 'vitest';
import { openAnyEditor } from './support/language-server';
import { createProject, diagnoseEach, versions } from './support/project';

const project = createProject('filter-errors');

const header = `
import { compile, query, remove, update } from 'typath';
import { functions } from 'typath/functions';
interface User {
  id: number; name: string; active: boolean; born: Date; died: Date | null; mail: string | null; nick?: string;
  role: 'admin' | 'guest'; kind: 'user'; tags: string[]; lines: { qty: number }[]; raw: unknown;
  body: { t: 'a'; x: number } | { t: 'b'; y: string };
}
declare const users: User[];
declare const json: unknown;
declare const n: number;
declare const now: Date;
declare const text: string;`;

const on = (filter: string, options = '') =>
  `query(users, ${JSON.stringify(`$[?${filter}]`)}${options && `, ${options}`});`;

/** Calls that can never match or always throw, with a part of the sentence. */
const refused: [statement: string, sentence: string][] = [
  [on('!@.active'), 'write @.active == false'],
  [on('!@.mail'), 'write @.mail == null'],
  [on('!@.name'), "write @.name == ''"],
  [on('!@.tags'), 'write length(@.tags) == 0'],
  [on('@.id > 1 && !@.active'), 'write @.active == false'],
  [on('!@.active || !@.id'), 'asks whether it is missing'],
  [on('!@.id'), 'write @.id == 0'],
  [on('@.lines[?!@.qty]'), 'write @.qty == 0'],
  [on("@.kind != 'user'"), "@.kind always equals 'user'"],
  [on("!(@.kind == 'user')"), 'the test after ! always passes'],
  [on('@.id == @.name'), '@.id is a number, and @.name is a string'],
  [on("length(@.tags) == '1'"), "length(@.tags) can never equal '1'; write 1 without quotes"],
  [on("@.id == '7'"), 'write 7 without quotes'],
  [on('@.nick == null'), 'a missing member is not null, write !@.nick'],
  [on("@.role == 'admni'"), "did you mean 'admin'?"],
  [on("@.role == 'admin' && @.role == 'guest'"), 'rule each other out'],
  [on("@.role != 'admin' && @.role != 'guest'"), 'rule each other out'],
  [on("@.name == 'a' && 'b' == @.name"), 'rule each other out'],
  [on("@.name == 'a' && @.name != 'a'"), 'rule each other out'],
  [on("!@.nick && @.nick == 'a'"), 'rule each other out'],
  [on('@.id > 10 && @.id < 9.5'), 'rule each other out'],
  [on('@.id >= -2 && @.id < -2'), 'rule each other out'],
  [on('@.id == 3 && @.id > 20'), 'rule each other out'],
  [on('@.tags[?@ > "a" && @ == "a" && @ == "b"]'), 'rule each other out'],
  [on("@.body.t == 'a' && @.body.y"), 'rule each other out'],
  [`query(users, "$[?@.body.t == 'a'].body.y");`, "no member 'y' at $[*].body"],
  ["query(users, '$[?!@.nick].nick');", 'the filter lets nothing through that has $[*].nick'],
  ["query(users, '$[?!@.active, ?!@.id]');", 'asks whether it is missing'],
  ["remove(users, '$[?!@.active]');", 'write @.active == false'],
  ["compile<User[]>()('$[?!@.active]');", 'write @.active == false'],

  [on("match(@.name, '\\\\d+')"), 'write [0-9]'],
  [on("search(@.name, '(?i)a')"), 'lower()'],
  [on("search(@.name, '*.txt')"), 'write .* for any text'],
  [on("search(@.name, 'a+?')"), 'none is lazy'],
  [on("@.tags[?match(@, '(?:a)')]"), 'write a plain ('],
  [on('match(@.name, $p)', "{ variables: { p: '\\\\w' } }"), 'write [A-Za-z0-9_]'],
  [on('match(@.name, 1)'), '1 is never a string, which match() needs'],
  [`query(json, "$.a[?@.b && search(@.c, '(?=a)')].d");`, 'no look-around'],
  [`compile("$..[?@.tags[?match(@, '[z-a]')]]");`, 'write a-z'],

  [on('@.id == $id'), 'the variable $id is not bound; pass { variables: { id } }'],
  [on('@.id == $id', '{ limit: 1 }'), 'the variable $id is not bound'],
  [on('@.id == $id', '{ variables: { idd: 7 } }'), 'or write $idd'],
  [on('@.id == $id', '{ variables: { id: undefined } }'), 'the variable $id is not bound'],
  [on('@.id || !@.tags[?length($x) > 1]', '{ variables: { id: 7 } }'), 'the variable $x is not bound'],
  ["query(json, '$.a[?@.b == $b]', { variables: { other: 1 } });", 'the variable $b is not bound'],
  ["update(users, '$[?@.id == $id]', (user) => user);", 'the variable $id is not bound'],
  ["compile('$[?@.id == $id]').query(users);", 'the variable $id is not bound'],
  [on('@.id == $id', "{ variables: { id: '7' } }"), "@.id is a number, and $id is '7'"],
  [on('@.id > $id', '{ variables: { id: text } }'), '@.id is a number, and $id is a string'],
  [on('@.nick == $id', '{ variables: {} as { id?: number } }'), '@.nick is a string, and $id is a number'],
  [on('@.id == $ids', '{ variables: { ids: [1, 2] } }'), '$ids is an array'],
  [on('@.role == $role', "{ variables: { role: 'root' } }"), "$role is 'root'"],
  [on('@.id == $user.idd', '{ variables: { user: users[0] } }'), "no member 'idd' at $user; did you mean 'id'?"],
  ["query(json, '$[?@.id == $user.idd]', { variables: { user: users[0] } });", "no member 'idd' at $user"],

  [on('@.born > $d', '{ variables: { d: now } }'), 'write time(@.born) > time($d)'],
  [on('$d < @.died', '{ variables: { d: now } }'), 'write time($d) < time(@.died)'],
  [on("@.born >= '2020-01-01'"), "write time(@.born) >= time('2020-01-01')"],
  [on('@.born < @.died'), 'write time(@.born) < time(@.died)'],
  [on("@.born > '2020-01-01'"), "write time(@.born) > time('2020-01-01')"],
  [on('@.born > $ms', '{ variables: { ms: n } }'), 'write time(@.born) > $ms'],
  ["query(json, '$[?@.born > $d]', { variables: { d: now } });", 'time($d)'],

  [on("type(@.mail) == 'number'", '{ functions }'), "type(@.mail) can never equal 'number'"],
  [on("type(@.raw) == 'strnig'", '{ functions }'), "did you mean 'string'?"],
  [on('contains(@.tags, 1)', '{ functions }'), '@.tags can never contain 1'],
  [on("lower(@.id) == 'a'", '{ functions }'), 'the first argument of lower() is never a string'],
  [on("lower(@.nmae) == 'a'", '{ functions }'), "no member 'nmae' at $[*]; did you mean 'name'?"],
  ["query(users, '$[*].Name');", "did you mean 'name'?"],
  ["query(users, '$[*].lines..qyt');", "did you mean 'qty'?"],
  [
    "<T extends User>(rows: { all: T[] }) => query(rows, '$.all[*].nmae');",
    "no member 'nmae' at $.all[*]; did you mean",
  ],
];

/** Calls that look like those, but can match. */
const taken = [
  on('!@.active || @.id > 1'),
  on('!(!@.active)'),
  on('!@.nick'),
  on('!@.tags[0]'),
  on('!@.lines[?!@.qty]'),
  on('count(@.lines[?!@.qty]) == 0'),
  on('@.id || @.lines[?!@.qty]'),
  "query(users, '$[?!@.active, 0]');",
  "query(users, '$[?!@.active, ?@.nick]');",
  "query(users, '$[?@.lines[?!@.qty], ?@.nick]');",
  on("@.role == 'admin' || @.role == 'guest'"),
  on("@.name != 'a' && @.name != 'b'"),
  on("@.name == 'a' && @.name == 'a' && @.nick == 'b'"),
  on("!@.nick && @.nick != 'a'"),
  on('@.id >= 2 && @.id <= 2'),
  on('@.id > 9.5 && @.id < 10'),
  on('@.id > -10 && @.id < -9'),
  on('@.id > 1e21 && @.id < 2e22'),
  on('@.id == 1 && @.id == 1.0'),
  "query(users, `$[?@.id > ${n} && @.id < ${n} && @.name == '${text}' && @.name == 'a']`);",
  on("match(@.name, '\\\\d') || @.nick"),
  on("!match(@.name, '\\\\d')"),
  "query(users, `$[?match(@.name, '(${text}')]`);",
  on('match(@.name, $p)', '{ variables: { p: text } }'),
  on("match('Ida', @.name)"),
  on('@.id == $id || @.name == $id', '{ variables: { id: text } }'),
  on('@.id != $id', '{ variables: { id: text } }'),
  on("@.id == $user.id || $user.role == 'admin'", "{ variables: { user: { id: 1, role: 'guest' } } }"),
  on('@.born == $d', '{ variables: { d: now } }'),
  on('@.born > $d || @.nick', '{ variables: { d: now } }'),
  on('@.born >= $d', '{ variables: { d: now } }'),
  on('time(@.born) >= time($d)', '{ functions, variables: { d: now } }'),
  "compile('$[?@.born > $d]', { variables: { d: now } });",
  "query(json, '$[?@.a == $.b.c || 1 == 2]');",
  "query({ rows: [] }, '$.rows[?!@.a]');",
];

/** Without `strictNullChecks` any member may be `null` or missing. */
const takenLoosely = [
  "query([] as { parent: number | null }[], '$[?@.parent == null]')[0].parent.toFixed();",
  "query([] as { parent: number | null }[], '$[?@.parent != null].parent')[0].toFixed();",
  "query([] as { kind?: 'a' }[], \"$[?@.kind != 'a']\")[0].kind.length;",
  "query([] as { a?: { b?: number } }[], '$[?@.a.b > 1].a.b')[0].toFixed();",
  on('null == @.name && @.born == null && @.tags == null'),
  on('@.id <= null'),
  on('!@.nick'),
  on('@.id == @.name'),
  on('@.mail == $mail', '{ variables: { mail: null } }'),
  on("type(@.mail) == 'null'", '{ functions }'),
  "query(users, '$[?@.mail == null].mail');",
  "query(users, '$[?!@.nick].id')[0].toFixed();",
  'query(users, "$[?@.body.t == \'a\'].body")[0].x.toFixed();',
  "compile('$[?@.id == $id]').query(users, { variables: { id: 1 } })[0].id.toFixed();",
  "update(users, '$[*].lines[0].qty', (qty) => qty + 1, { create: true });",
];

// There `undefined` is widened to `any`.
const refusedLoosely = refused.filter(
  ([statement, sentence]) =>
    !statement.includes('undefined') && /did you mean|not bound|write \[|\$id is|time\(@.born\) > /.test(sentence),
);

describe.each(versions)('TypeScript %s', (version) => {
  test.each([
    [true, refused, taken],
    [false, refusedLoosely, [...taken, ...takenLoosely]],
  ])('with strict %s, refuses only what can never match, and says what to write', (strict, wrong, right) => {
    const statements = [...wrong.map(([statement]) => statement), ...right];
    const found = diagnoseEach(project, header, statements, version, { strict });
    const messages = found.map((each) => each.map(({ message }) => message.split('\n')[0]));
    expect(statements.map((statement, index) => [statement, ...messages[index]])).toEqual([
      ...wrong.map(([statement, sentence]) => [statement, expect.stringContaining(sentence)]),
      ...right.map((statement) => [statement]),
    ]);
    // No type but `Invalid` is printed with arguments.
    expect(messages.flat().filter((message) => /\b(?!Invalid)[A-Z]\w+</.test(message))).toEqual([]);
  });
});

const completions: [statement: string, completions: string[]][] = [
  ['query(users, "$[*].li|[*].qty")', ['$[*].lines[*].qty']],
  ['query(users, "$[?@.ac| == true && @.id > 1].name")', ['$[?@.active == true && @.id > 1].name']],
  ['query(users, "$[?@.lines[?@.| > 1]].name")', ['$[?@.lines[?@.qty > 1]].name']],
  [`query(users, "$[?@.role == 'g|' && @.id > 1].name")`, ["$[?@.role == 'guest' && @.id > 1].name"]],
  [`query(users, "$[?lower(@.na|) == 'a']", { functions })`, ["$[?lower(@.name) == 'a']"]],
  [
    `query(users, "$[?type(@.mail) == '|", { functions })`,
    ["$[?type(@.mail) == 'null'", "$[?type(@.mail) == 'string'"],
  ],
  ['query(users, "$[?@.id == $user.i|]", { variables: { user: users[0] } })', ['$[?@.id == $user.id]']],
  ['query(users, "$[?@.id == $wa|].name", { variables: { wanted: 1, other: 2 } })', ['$[?@.id == $wanted].name']],
  ['compile<User[]>()("$[*].bo|")', ['$[*].body', '$[*].born']],
  ['compile<User[]>()("$[?@.ac| == $on]")', ['$[?@.active == $on]']],
  ['<T extends User>(rows: T[]) => query(rows, "$[*].bo|")', ['$[*].body', '$[*].born']],
  ['<T extends User>(row: T) => query(row, "$.bo|")', ['$.body', '$.born']],
];

describe.each(['5.9', '7'] as const)('the editor of TypeScript %s', (version) => {
  const editor = openAnyEditor(project, header, version);
  afterAll(() => editor.close());

  test.each(completions)('completes %s', async (statement, expected) => {
    expect(await editor.complete(statement)).toEqual(expected);
  });
});
