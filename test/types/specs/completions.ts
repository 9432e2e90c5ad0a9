const after = (start: string, ...ends: string[]) => ends.map((end) => start + end);
const LINE = ['sku', 'count', 'kg'];
const inOrder = (map: string) => `resolve(shop, { $each: '$.orders[*]', $as: 'order', $map: ${map} })`;

/** A statement with the cursor at `|`, and what the editor offers there. */
export const completions: [statement: string, offered: string[]][] = [
  ['resolve(shop, { a: "upper($.m|" })', after('upper($.', 'motto', 'mixed', 'mascot')],
  ['resolve(shop, { a: "upper($.mo|)" })', ['upper($.motto)']],
  ['resolve(shop, { a: "sum($.orders[*].lines[*].|)" })', after('sum($.orders[*].lines[*].', 'sku)', 'count)', 'kg)')],
  ['resolve(shop, { a: "concat($.name, lower($.mascot.k|), 1)" })', ['concat($.name, lower($.mascot.kind), 1)']],
  ['resolve(shop, { a: "$.rating > 1 && $.op|" })', ['$.rating > 1 && $.open']],
  ['resolve(shop, { a: "su|" })', ['sum(', 'subtract(', 'substring(']],
  [inOrder('{ a: "$order.lines[0].|" }'), after('$order.lines[0].', ...LINE)],
  [inOrder('{ a: "upper($order.s|)" }'), ['upper($order.state)']],
  [inOrder('{ a: "$or|" }'), ['$order']],
  [inOrder('{ a: "concat($.name, $o|.id)" }'), ['concat($.name, $order.id)']],
  [`compileSpec<Shop>()({ $each: '$.tags[*]', $as: 'tag', $map: "$t|" })`, ['$t', '$tag']],
  [inOrder('{ a: "@.lines[?@.count > $order.i|]" }'), ['@.lines[?@.count > $order.id]']],
  ['resolve(shop, { a: "$user.|" }, { variables: { user: { mail: "", id: 1 } } })', ['$user.mail', '$user.id']],
  [`resolve(shop, { $each: '$.orders[0].lines[*]', $key: "@.|", $map: 1 })`, after('@.', ...LINE)],
  [`resolve(shop, { $each: "list($.orders[0].gi|)", $map: 1 })`, ['list($.orders[0].gift)']],
  [`resolve(shop, { $pipe: [{ one: 1, two: '$.name' }, "@.|"] })`, ['@.one', '@.two']],
  [`resolve(shop, { $pipe: ['$.orders[0].lines', "sum(@[*].c|)", '@'] })`, ['sum(@[*].count)']],
  [`resolve(shop, { $if: "$.mascot.kind == '|", $then: 1 })`, after('$.mascot.kind == ', "'cat'", "'dog'")],
  [`resolve(shop, { $if: "$.mascot.kind == 'cat'", $then: "$.mascot.l|" })`, ['$.mascot.lives']],
  ['compileSpec<Shop>()({ a: "upper($.mo|)" })', ['upper($.motto)']],
  ['compileSpec<Shop>()({ a: "$.p|" }, { omitUndefined: true })', after('$.', 'prices', 'place', 'pets')],
  [`compileSpec<Shop>()({ $each: '$.orders[0].lines[*]', $as: 'line', $map: ["$line.|"] })`, after('$line.', ...LINE)],
];
