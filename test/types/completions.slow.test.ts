import { afterAll, describe, expect, test } from 'vitest';
import { header } from './support/header';
import { openAnyEditor } from './support/language-server';
import { createProject, versions } from './support/project';

const project = createProject('completions');

const after = (start: string, ...ends: string[]) => ends.map((end) => start + end);
const top = after('$.', 'books', 'owner', 'pets', 'place');
const book = ['id', 'price', 'priceNote'];

const cases: [statement: string, completions: string[]][] = [
  ['get(shop, "|")', ['$', ...top]],
  ['get(shop, "$.|")', top],
  ['get(shop, "$.p|")', ['$.pets', '$.place']],
  ['get(shop, "$.books[0].|")', after('$.books[0].', ...book)],
  ['get(shop, "$.books[0].price|")', after('$.books[0].', 'price', 'priceNote')],
  ['get(shop, "$.pets[0].|")', after('$.pets[0].', 'kind', 'lives', 'breed')],
  ['get(shop, "$.books.|")', ['$.books[0]', '$.books.length']],
  ['get(shop, "$.place[|")', ['$.place[0]', '$.place[1]']],
  ['get(shop, "$.place[|]")', ['$.place[0]', '$.place[1]']],
  ['get(shop, `$.owner.|`)', after('$.owner', '.name', "['e-mail']", `["it's"]`, "['7']")],
  ['get(shop, `$.owner[|`)', after('$.owner', "['name']", "['e-mail']", `["it's"]`, "['7']")],
  [`get(shop, "$.owner['e|")`, ["$.owner['e-mail']"]],
  [`get(shop, "$.owner['e|']")`, ["$.owner['e-mail']"]],
  ['get(shop, "$.zzz|")', []],
  ['get(shop, "$.p|", 0)', ['$.pets', '$.place']],
  ['get(shop, ["books", 0, "|"])', book],
  ['get(shop, ["books", 0, "price|"])', ['price', 'priceNote']],
  ['set(shop, "$.books[0].pr|")', after('$.books[0].', 'price', 'priceNote')],
  ['getTinyJsonPath(shop, "$.pl|")', ['$.pl', '$.place']],
  ['setTinyJsonPath(shop, "$.pl|", 1)', ['$.pl', '$.place']],
  ['read("$.p|")', ['$.pets', '$.place']],

  ['query(shop, "|")', ['$', ...top]],
  ['query(shop, "$.|")', top],
  ['query(shop, "$.books[|")', ['$.books[0]', '$.books[*]']],
  ['query(shop, "$.books[*].|")', after('$.books[*].', ...book)],
  ['query(shop, "$.books[*].price|")', after('$.books[*].', 'price', 'priceNote')],
  [`query(shop, "$.books[*]['id', 'p|")`, after("$.books[*]['id', ", "'price']", "'priceNote']")],
  ['query(shop, "$.pets..|")', after('$.pets..', 'kind', 'lives', 'breed')],
  ['query(shop, "$..pr|")', ['$..price', '$..priceNote']],
  ['query(shop, "$..e|")', ["$..['e-mail']"]],
  ['query(loose, "$..id|")', ['$..id', '$..idle']],
  ['query(shop, "$.books[?@.|")', after('$.books[?@.', ...book)],
  ['query(shop, "$.books[?@.|]")', after('$.books[?@.', 'id]', 'price]', 'priceNote]')],
  ['query(shop, "$.books[?(@.pr| < 9)].id")', ['$.books[?(@.price < 9)].id', '$.books[?(@.priceNote < 9)].id']],
  ['query(shop, "$.books[?@.price|")', ['$.books[?@.priceNote']],
  ['query(shop, "$.books[?@.id > 1 && !(@.|")', after('$.books[?@.id > 1 && !(@.', ...book)],
  ['query(shop, "$.books[?length(@.pr|")', after('$.books[?length(@.', 'price', 'priceNote')],
  ['query(shop, "$.books[?@.id == $.p|")', after('$.books[?@.id == $.', 'pets', 'place')],
  [`query(shop, "$.pets[?@.kind == '|")`, after('$.pets[?@.kind == ', "'cat'", "'dog'")],
  [`query(shop, "$.pets[?@.kind == 'c|']")`, ["$.pets[?@.kind == 'cat']"]],
  [`query(shop, "$.pets[?@.kind != '|']")`, after('$.pets[?@.kind != ', "'']", "'cat']", "'dog']")],
  [`query(shop, "$.pets[?@.kind == 'cat'].|")`, after("$.pets[?@.kind == 'cat'].", 'kind', 'lives')],
  ['update(shop, "$.books[*].|")', after('$.books[*].', ...book)],
  ['find("$..pr|")', ['$..price', '$..priceNote']],

  ['resolve(shop, { a: "|" })', ['$', ...top]],
  ['resolve(shop, { a: { b: ["$.p|"] } })', ['$.pets', '$.place']],
  ['resolve(shop, { a: "$.books[0].price|" })', after('$.books[0].', 'price', 'priceNote')],
  ['resolve(shop, { a: { $path: ["$.owner", "$.p|"] } })', ['$.pets', '$.place']],
  ['resolve(shop, { $each: "$.p|", $map: 1 })', ['$.pets', '$.place']],
  ['resolve(shop, { a: { $each: "$.books[*]", $map: { b: "@.|" } } })', after('@.', ...book)],
];

describe.each(versions)('TypeScript %s', (version) => {
  const editor = openAnyEditor(project, header, version);
  afterAll(editor.close);

  test.each(cases)('%s', async (statement, completions) => {
    expect(await editor.complete(statement)).toEqual([...completions].sort());
  });
});
