import { afterAll, describe, expect, test } from 'vitest';
import { openAnyEditor } from './support/language-server';
import { pathsHeader } from './support/paths-header';
import { createProject, versions } from './support/project';

const project = createProject('errors-paths');

/** A statement with the text to be underlined between « and », and the whole sentence that the compiler prints. */
const cases: [statement: string, sentence: string][] = [
  // The near name.
  ["get(user, «'$.address.ctiy'»)", "no member 'ctiy' at $.address; did you mean 'city'?"],
  ["get(user, «'$.address.City'»)", "no member 'City' at $.address; did you mean 'city'?"],
  ["get(user, «'$.address.POSTCODE'»)", "no member 'POSTCODE' at $.address; did you mean 'postCode'?"],
  ["get(user, «'$.address.cty'»)", "no member 'cty' at $.address; did you mean 'city'?"],
  ["get(user, «'$.address.citty'»)", "no member 'citty' at $.address; did you mean 'city'?"],
  ["get(user, «'$.address.sity'»)", "no member 'sity' at $.address; did you mean 'city'?"],
  ["get(user, «'$.address.post_code'»)", "no member 'post_code' at $.address; did you mean 'postCode'?"],
  ["get(user, «'$.adress.city'»)", "no member 'adress' at $; did you mean 'address'?"],
  ["get(user, «'$.address.town'»)", "no member 'town' at $.address"],
  ["get({ x: 1 }, «'$.y'»)", "no member 'y' at $"],
  ["get({ Name: 1, game: 1 }, «'$.name'»)", "no member 'name' at $; did you mean 'Name'?"],
  ["get(user, ['address', «'ctiy'»])", "no member 'ctiy' at $.address; did you mean 'city'?"],
  ['get(user, «`$.orders[${i}].qyt`»)', "no member 'qyt' at $.orders[*]; did you mean 'qty'?"],
  ["set(user, «'$.address.ctiy'», 'Oslo')", "no member 'ctiy' at $.address; did you mean 'city'?"],
  ["get(draft, «'$.spec.repilcas'»)", "no member 'repilcas' at $.spec; did you mean 'replicas'?"],
  [
    "get(user, «'$.texts.home.title'»)",
    "no member 'home' at $.texts; a name with a dot in it is written ['home.title']",
  ],

  // An index that was left out.
  [
    "get(user, «'$.orders.qty'»)",
    "no member 'qty' at $.orders; it is an array, whose elements have that member, as in [0].qty",
  ],
  [
    "dot.get(user, «'orders.qty'»)",
    "no member 'qty' at orders; it is an array, whose elements have that member, as in [0].qty",
  ],
  ["get(user, «'$.orders.town'»)", "no member 'town' at $.orders"],

  // Generic code.
  ["<T extends Row>(row: T) => get(row, «'$.nmae'»)", "no member 'nmae' at $; did you mean 'name'?"],
  ["<T extends Row>(row?: T) => get(row, «'$.nmae'»)", "no member 'nmae' at $; did you mean 'name'?"],
  ["<T extends Row>(row: Partial<T>) => get(row, «'$.nmae'»)", "no member 'nmae' at $; did you mean 'name'?"],
  ["<T extends Row>(rows: T[]) => get(rows, «'$[0].idd'»)", "no member 'idd' at $[0]; did you mean 'id'?"],
  ["<T extends Row>(rows: T[]) => dot.get(rows, [0, «'idd'»])", "no member 'idd' at [0]; did you mean 'id'?"],
  ["<T>(box: { data: T }) => get(box, «'$.dtaa'»)", "no member 'dtaa' at $; did you mean 'data'?"],
  [
    "<T extends Row>(row: Readonly<T>) => set(row, «'$.id'», 1)",
    '$.id is readonly; setIn and unsetIn make a changed copy',
  ],

  // Habits from other dialects.
  ["get(user, «'address.city'»)", "a path starts with '$'; write $.address.city, or import from typath/dot"],
  ["get(user, «'orders[0].id'»)", "a path starts with '$'; write $.orders[0].id, or import from typath/dot"],
  ["set(user, «'orders.0.qty'», 1)", "a path starts with '$'; write $.orders[0].qty, or import from typath/dot"],
  ["get(user, «'.address.city'»)", "a path starts with '$'; write $.address.city"],
  ["get(user, «'/orders/0/id'»)", "a path starts with '$'; write $.orders[0].id"],
  ["get(user, «'{.orders[*]}'»)", "a path starts with '$'; write $.orders[*] and pass it to query"],
  ["get(user, «'$.orders.[0].id'»)", 'write $.orders[0].id'],
  ["get(user, «'$.orders[].id'»)", 'write $.orders[*].id and pass it to query'],
  [`get(user, «'$.texts."first name"'»)`, "write $.texts['first name']"],
  ["get(user, «'$.address?.city'»)", 'write $.address.city; a missing parent is no error'],
  ["get(user, «'$.orders?.[0]?.id'»)", 'write $.orders[0].id; a missing parent is no error'],
  ["get(user, «'$[address].city'»)", "write $['address'].city"],
  ["get(user, «'$[address,home]'»)", "write $['address','home'] and pass it to query"],
  ["get(user, «'$[‘home’]'»)", `write straight quotes, ' or \\"`],
  ["get(user, «'$.orders.length()'»)", 'write $.orders.length'],
  ["get(user, «'$.orders | length'»)", 'write $.orders.length'],
  ["get(user, «'$.orders[(@.length-1)]'»)", 'write $.orders[-1] and pass it to query'],

  // typath/dot.
  ["dot.get(user, «'address.ctiy'»)", "no member 'ctiy' at address; did you mean 'city'?"],
  ["dot.get(user, «'adress.city'»)", "no member 'adress' at the root; did you mean 'address'?"],
  ["dot.get(user, «'orders.0.qyt'»)", "no member 'qyt' at orders[0]; did you mean 'qty'?"],
  ['dot.get(user, «`orders.${i}.qyt`»)', "no member 'qyt' at orders[*]; did you mean 'qty'?"],
  ["dot.get(user, «'place.2'»)", 'no element [2] at place'],
  [
    "dot.get(user, «'texts.home.title'»)",
    "no member 'home' at texts; a name with a dot in it is written ['home.title']",
  ],
  ["dot.get(user, «'$.address.city'»)", "no member '$' at the root; a path of typath/dot has no $"],
  ["dot.get(user, «'.address'»)", 'a path starts with a name; write address'],
  ["dot.get(user, «'orders.[0]'»)", 'no dot stands before a bracket; write orders[0]'],
  ["dot.get(user, «'address[city]'»)", "a name in brackets needs quotes; write address['city']"],
  [
    "dot.get(user, «'orders[-1]'»)",
    'after orders[: negative indices, wildcards, slices, lists and filters need query from typath',
  ],
  ["dot.get(user, «'orders[0'»)", "after orders[0: expected ']'"],
  ["dot.get(user, «'orders[0]id'»)", "after orders[0]: expected '.' or '['"],
  ["dot.get(user, «'address..town'»)", 'after address.: expected a name'],
  ["dot.get({}, «''»)", 'expected a name'],
  ["dot.set(user, «'orders.0.id'», 1)", 'orders[0].id is readonly; setIn and unsetIn make a changed copy'],
  ["dot.setIn(user, «'orders.length'», 0)", 'the length of the array at orders cannot be written'],
  ["dot.unset(user, «'home.city.length'»)", 'the length of the string at home.city cannot be written'],
];

/** Mistakes that are not in the path, with the generic types that their messages may name. */
const others: [statement: string, names: string[]][] = [
  ["<T extends Row>(rows: T[]) => set(rows, '$[0].id', 'a')", ['PathInput']],
  ["<T>(box: { data: T }) => setIn(box, '$.data', 1)", []],
  ["<T>(box: { data?: T[] }) => setIn(box, '$.data[0]', 1)", []],
  ["<T extends Row>(row?: T): string => get(row, '$.id')", ['PathValue']],
  ['<T>(row: T, path: PathsTo<T, number>): string => get(row, path)', ['PathValue', 'PathsTo']],
  ["<T>(row: T, path: PathsTo<T, number>) => set(row, path, 'a')", ['PathInput', 'PathsTo', 'ValueReadAt']],
  ['<P extends string>(path: ValidPath<User, P>) => set(user, path, 1)', ['PathInput', 'ValueReadAt']],
];

describe.each([...versions.map((version) => [version, true] as const), ['7', false] as const])(
  'TypeScript %s, strict %s',
  (version, strict) => {
    const editor = openAnyEditor(project, pathsHeader, version, { strict });
    afterAll(editor.close);

    test.each(cases)('%s', async (statement, sentence) => {
      const underlined = /«(.*)»/.exec(statement)![1];
      const message = expect.stringContaining(`Invalid<"${sentence}">`);
      expect(await editor.diagnose(statement.replace(/[«»]/g, ''))).toEqual([{ underlined, message }]);
    });

    test.each(others)('%s prints no inner workings', async (statement, names) => {
      const [{ message }, ...more] = await editor.diagnose(statement);
      expect(more).toEqual([]);
      expect(message).not.toMatch(/ extends | infer /);
      expect(names, message).toEqual(expect.arrayContaining(message.match(/\w+(?=<)/g) ?? []));
    });
  },
);
