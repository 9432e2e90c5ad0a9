import { describe, expect, test } from 'vitest';
import { editorVersions, openEditor } from './support/editor';
import { header } from './support/header';
import { createProject, diagnoseEach } from './support/project';

const project = createProject('errors');

/** A statement with the text to be underlined between « and », and the sentence that the compiler prints. */
const cases: [statement: string, sentence: string][] = [
  ["get(shop, «'$.owner.nmae'»)", "no member 'nmae' at $.owner"],
  ["get(shop, «'$.boks[0].id'», 0)", "no member 'boks' at $"],
  ["get(shop, «'$.boks.length'»)", "no member 'boks' at $"],
  ["get(shop, «'$.place[2]'»)", 'no element [2] at $.place'],
  ["get(shop, «'$.owner[7]'»)", "no element [7] at $.owner; an object takes its key as a string, ['7']"],
  ["get(shop, ['books', 0, «'prise'»])", "no member 'prise' at $.books[0]"],
  ["get(shop, «'owner'»)", "a path starts with '$'"],
  ["get(shop, «'$.books[*].id'»)", 'after $.books[: wildcards, descendants, slices, lists and filters need query'],
  ["get(shop, «'$..id'»)", 'after $.: wildcards, descendants, slices, lists and filters need query'],
  ["get(shop, «'$.books[-1]'»)", 'after $.books[: a negative index needs query'],
  ["get(shop, «'$.books[0'»)", "after $.books[0: expected ']'"],
  ["get(shop, «'$.größe'»)", "after $.: 'größe' is not a dot name; write ['größe']"],
  ["read(«'$.owner.nmae'»)", "no member 'nmae' at $.owner"],
  ["set(shop, «'$.owner.nmae'», 1)", "no member 'nmae' at $.owner"],
  ["set(shop, «'$.books[0].id'», 1)", '$.books[0].id is readonly; setIn and unsetIn make a changed copy'],
  ["set(shop, «'$.books.length'», 1)", 'the length of the array at $.books cannot be written'],
  ["set(shop, «'$'», shop)", 'the root cannot be written in place; setIn replaces it'],

  ["query(shop, «'$.books[?@.prise < 10]'»)", "no member 'prise' at $.books[*]"],
  ["query(shop, «'$.books[?@.prise == 10].id'»)", "no member 'prise' at $.books[*]"],
  ["query(shop, «'$..prise'»)", "no member 'prise' at $.."],
  ["query(shop, «'$..owner.nmae'»)", "no member 'nmae' at $..owner"],
  ["query(shop, «'$.place[-3]'»)", 'no element [-3] at $.place'],
  ["query(shop, «'$.owner.name[*]'»)", 'no members or elements at $.owner.name'],
  [`query(shop, «"$.pets[?@.kind == 'cow']"»)`, "@.kind can never equal 'cow'"],
  [`query(shop, «"$.books[?@.price < '9']"»)`, "@.price and '9' have no order; it takes two numbers or two strings"],
  [`query(shop, «"$.books[?match(@.id, '1.')]"»)`, '@.id is never a string, which match() needs'],
  [`query(shop, «"$.books[?match(@.idd, '1.')]"»)`, "no member 'idd' at $.books[*]"],
  ["query(shop, «'$[?$.books.length > 1]'»)", "no member 'length' at $.books; a filter can call length()"],
  ["query(shop, «'$.owner[7]'»)", "no element [7] at $.owner; an object takes its key as a string, ['7']"],
  ["query(shop, «'$.owner.e-mail'»)", "after $.owner.: '-' cannot appear in a dot name; write ['e-mail']"],
  ["query(shop, «'$.books[?@.id = 1]'»)", 'after $.books[?@.id : the comparisons are ==, !=, <, <=, > and >='],
  ["query(shop, «'$.books[?@.id >]'»)", 'after $.books[?@.id >: expected a query, a literal or a function'],
  ["query(shop, «'$.books[?@.id > 1'»)", "after $.books[?@.id > 1: expected ',' or ']'"],
  ["query(shop, «'$.books[?@.* > 1]'»)", 'after $.books[?: only a singular query, of names and indices, gives a value'],
  ["query(shop, «'$.books[?odd(@)]'»)", 'after $.books[?: unknown function odd(); pass it in the option functions'],
  ["compile(«'$[?count(@.*)]'»)", 'after $[?: the result of count() must be compared'],
  ["update(shop, «'$..prise'», (price) => price)", "no member 'prise' at $.."],

  ["resolve(shop, { a: { «b»: '$.owner.nmae' }, c: '$.owner' })", "no member 'nmae' at $.owner"],
  ["resolve(shop, { $each: '$.books[*]', $map: { «cost»: '@.prise' } })", "no member 'prise' at @"],
  ["resolve(shop, { «$each»: '$.boks[*]', $map: { cost: '@.price' } })", "no member 'boks' at $"],
  ["resolve(shop, { a: { $path: ['$.owner', «'$.onwer'»] } })", "no member 'onwer' at $"],
  ["resolve(shop, { a: { «$paht»: '$.owner' } })", 'the key $paht does not belong here'],
];

const plain = (statement: string) => statement.replace(/[«»]/g, '');

describe.each(editorVersions)('TypeScript %s', (version) => {
  const editor = openEditor(project, header, version);

  test.each(cases)('%s', (statement, sentence) => {
    const underlined = /«(.*)»/.exec(statement)![1];
    expect(editor.diagnose(plain(statement))).toEqual([{ underlined, message: expect.stringContaining(sentence) }]);
  });

  test('an unfinished path is answered with its continuations', () => {
    expect(editor.diagnose("get(shop, '$.ow')").map(({ message }) => message)).toEqual([
      `Argument of type '"$.ow"' is not assignable to parameter of type '"$.owner"'.`,
    ]);
  });
});

test.each([true, false])('TypeScript 7 prints the same sentences, with strict %s', (strict) => {
  const statements = cases.map(([statement]) => `${plain(statement)};`);
  const diagnostics = diagnoseEach(project, header, statements, '7', { strict });
  expect(diagnostics.map((found) => found.map(({ message }) => message))).toEqual(
    cases.map(([, sentence]) => [expect.stringContaining(sentence)]),
  );
});
