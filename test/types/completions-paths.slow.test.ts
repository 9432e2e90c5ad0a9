import { afterAll, describe, expect, test } from 'vitest';
import { openAnyEditor } from './support/language-server';
import { pathsHeader } from './support/paths-header';
import { createProject, versions } from './support/project';

const project = createProject('completions-paths');

const after = (start: string, ...ends: string[]) => ends.map((end) => start + end);
const top = ['address', 'addressed', 'home', 'orders', 'place', 'texts'];

const cases: [statement: string, completions: string[]][] = [
  // In the middle of a path.
  ['get(user, "$.ad|.city")', ['$.address.city', '$.addressed.city']],
  ['get(user, "$.o|[0].qty")', ['$.orders[0].qty']],
  ['get(user, "$.|.city")', ['$.address.city', '$.home.city']],
  [`get(user, "$['ho|'].city")`, ["$['home'].city"]],
  ['get(user, "$.orders[|].qty")', ['$.orders[0].qty']],
  ['get({ a: { a: { ab: { c: 1 } } } }, "$.a.a.a|.c")', ['$.a.a.ab.c']],
  ['set(user, "$.h|.city", "Oslo")', ['$.home.city']],
  ['get(user, ["ad|", "city"])', ['address', 'addressed']],

  // After a valid name that starts others.
  [`get({ a: 1, ab: 2, "a b": 3 }, "$.a|")`, ['$.a', '$.ab', "$['a b']"]],
  ['get({} as { a: 1; ab: 1; [name: string]: 1 }, "$.a|")', ['$.a', '$.ab']],
  ['get({} as { f: 1 } | { fig: 1 } | 1[], "$.f|")', ['$.f', '$.fig']],

  // In generic code.
  ['<T extends Row>(row: T) => get(row, "|")', ['$', '$.id', '$.name']],
  ['<T extends Row>(row: Partial<T>) => get(row, "$.|")', ['$.id', '$.name']],
  ['<T extends Row>(box: { rows: T[] }) => get(box, "$.rows[0].|")', after('$.rows[0].', 'id', 'name')],
  ['<T extends Row>(box: { row: T }) => dot.get(box, "row.|")', ['row.id', 'row.name']],
  ['class Store { state = { n: 1 }; read() { return get(this, "$.state.|") } }', ['$.state.n']],

  // After an index that is a variable.
  ['get(user, ["orders", i, "|"])', ['id', 'qty']],
  ['dot.get(user, ["orders", i, "|"])', ['id', 'qty']],

  // typath/dot.
  ['dot.get(user, "|")', top],
  ['dot.get(user, "a|")', ['address', 'addressed']],
  ['dot.get(user, "address|")', ['address', 'addressed']],
  ['dot.get(user, "address.|")', ['address.city', 'address.postCode']],
  ['dot.get(user, "ad|.city")', ['address.city', 'addressed.city']],
  ['dot.get(user, "|.city")', ['address.city', 'home.city']],
  ['dot.get(user, "orders.|")', ['orders.0', 'orders.length']],
  ['dot.get(user, "place[|]")', ['place[0]', 'place[1]']],
  ['dot.get(user, "orders.0.|")', after('orders.0.', 'id', 'qty')],
  ['dot.get(user, "orders[0].q|")', ['orders[0].qty']],
  ['dot.get(user, "home.city.|")', ['home.city.length']],
  ['dot.get(user, "texts.|")', after('texts', '.größe', '.first name', "['home.title']")],
  [`dot.get(user, "texts['h|")`, ["texts['home.title']"]],
  ['dot.get(user.orders, "|")', ['0', 'length']],
  ['dot.get({ a: 1, "a.b": 2, "a-b": 3 }, "a|")', ['a', "['a.b']", 'a-b']],
  ['dot.set(user, "home.|", "Oslo")', ['home.city']],
  ['dot.get(draft, "spec.|")', ['spec.replicas', 'spec.paused']],
];

describe.each([...versions.map((version) => [version, true] as const), ['7', false] as const])(
  'TypeScript %s, strict %s',
  (version, strict) => {
    const editor = openAnyEditor(project, pathsHeader, version, { strict });
    afterAll(editor.close);

    test.each(cases)('%s', async (statement, completions) => {
      expect(await editor.complete(statement)).toEqual([...completions].sort());
    });

    // When this fails, the editor has learnt to do it, and docs/types.md can drop the limit.
    test('the editor completes no template after its hole, whatever the type of the parameter', async () => {
      const call = (path: string) => `declare function plain(path: 'a.0.b' | \`a.\${number}.c\`): void; plain(${path})`;
      expect(await editor.complete(call('`a.0.|`'))).toEqual(['a.0.b']);
      expect(await editor.complete(call('`a.${0}.|`'))).toEqual([]);
    });

    test.each([
      ['get(user, `$.orders[${i}].`)', '$.orders[${number}].'],
      ['dot.get(user, `orders.${i}.`)', 'orders.${number}.'],
    ])('there the error of %s lists the members', async (statement, start) => {
      const [{ message }] = await editor.diagnose(statement);
      expect(message).toContain(`\`${start}id\``);
      expect(message).toContain(`\`${start}qty\``);
    });
  },
);
