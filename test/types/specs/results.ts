import type { Typed } from './data';

const on = (spec: string, type: string, options?: string): Typed => [
  `resolve(shop, ${spec}${options ? `, ${options}` : ''})`,
  type,
];

const extension = (result: string, call: string) => `{ parameters: ['value'], result: '${result}', call: ${call} }`;

const lookups = [
  on("{ $path: '$.mascot.kind', $lookup: { cat: 1, dog: 2 } }", '1 | 2'),
  on("{ $path: '$.mascot.kind', $lookup: { cat: 1, cow: 3 } }", '1 | undefined'),
  on("{ $path: '$.mascot.kind', $lookup: { cat: 1, dog: 2 }, $default: 0 }", '1 | 2'),
  on("{ $path: '$.name', $lookup: { a: 'x', b: { n: [1] } }, $default: null }", "'x' | { n: [1] } | null"),
  on("{ $path: '$.name', $lookup: { a: 'x' }, $required: true }", "'x'"),
  on("{ $path: '$.open', $lookup: { true: 'yes', false: 'no' } }", "'yes' | 'no'"),
  on("{ $path: '$.closed', $lookup: { true: 'yes', false: 'no' } }", "'yes' | 'no' | undefined"),
  on("{ $path: '$.rating > 3', $lookup: { true: 'good', false: 'poor' } }", "'good' | 'poor'"),
  on("{ $path: '$.rating', $lookup: { 1: 'poor', '5': 'good', other: 0 } }", "'poor' | 'good' | undefined"),
  on("{ $path: '$.name', $lookup: { $comment: 'why', a: 1 } }", '1 | undefined'),
  on("{ $path: ['$.motto', '$.mascot.kind'], $lookup: { cat: 1, dog: 2, cow: 3 } }", '1 | 2 | 3'),
  on("{ $path: '$.open', $lookup: of<{ true: 1 } | undefined>() }", '1 | boolean | undefined'),
  on("{ $path: '$.extra', $lookup: { a: 1 } }", '1 | undefined'),
  on("{ $path: '$.name', $lookup: of<Record<string, number>>() }", 'number | undefined'),
  on('{ $path: of<string>(), $lookup: { a: 1 }, $default: 0 }', '1 | 0'),
  on("{ $path: '$.name', $lookup: of<unknown>() }", 'unknown'),
];

const paths = [
  on(`{ $path: "first($.orders[?@.state == 'new'].id)", $default: null }`, 'number | null'),
  on("{ $path: 'upper($.motto)', $required: true }", 'string'),
  on(`{ $path: ['upper($.motto)', 'number($.name)', "'none'"] }`, 'string | number'),
  on("{ $path: '$.rating > 1', $default: 0 }", 'boolean'),
  on("{ $path: 'keys($.staff)', $default: null }", 'string[] | null'),
];

const eaches = [
  on(
    "{ $each: '$.orders[*]', $as: 'order', $map: { $each: 'list(@.gift)', $map: { id: '$order.id', sku: '@.sku' } } }",
    '{ id: number; sku: string }[][]',
  ),
  on("{ $each: '$.orders[*]', $as: 'order', $map: ['$order', '$order.lines[*].kg'] }", '[Order, number[]][]'),
  on("{ $each: '$.orders[*]', $as: 'it', $map: { $each: '$it.lines[*]', $as: 'it', $map: '$it' } }", 'Line[][]'),
  on("{ $each: '$.tags[*]', $as: 'id', $map: '$id' }", 'string[]', '{ variables: { id: 1 } }'),
  on("{ $each: '$.tags[*]', $as: of<string>(), $map: '$id' }", 'unknown[]', '{ variables: { id: 1 } }'),
  on("{ $each: '$.staff.*', $map: { name: 'key(@)', age: '@.age' } }", '{ name: string; age: number }[]'),
  on("{ $each: 'keys($.staff)', $map: ['key(@)', '@'] }", '[number, string][]'),
  on("{ $each: '$.staff.*', $map: { $each: '@', $map: 'key(@)' } }", 'string[][]'),
  on("{ $each: '$ids', $map: '@' }", 'number[][]', '{ variables: { ids: [1] } }'),
  on("{ $each: '$.orders[?@.id > 1]', $map: 'key(@)' }", 'number[]'),
  on("{ $each: '$.orders[*]..*', $map: 'key(@)' }", '(string | number)[]'),
  on("{ $each: '$.orders..sku', $map: 'key(@)' }", 'string[]'),
  on("{ $each: '$.orders[*].lines[*]', $key: '@.sku', $map: '@.kg' }", 'Record<string, number | undefined>'),
  on("{ $each: '$.orders[*]', $key: '@.id', $map: '@.state' }", "Record<string, 'new' | 'sent'>"),
  on("{ $each: '$.orders[*]', $key: '@.state', $map: '@.id' }", '{ new?: number; sent?: number }'),
  on("{ $each: '$.staff.*', $key: 'lower(key(@))', $map: '@.age' }", 'Record<string, number>'),
  on("{ $each: '$.orders[*]', $as: 'order', $key: '$order.note', $map: 1 }", 'Record<string, 1>'),
];

const branches = [
  on(`{ $if: '$.orders[?@.id > 2]', $then: "'many'", $else: "'few'" }`, "'many' | 'few'"),
  on("{ $if: '$.rating > 3', $then: { name: '$.name' } }", '{ name: string } | undefined'),
  on(`{ $if: "$.mascot.kind == 'cat'", $then: '$.mascot.lives', $else: '$.mascot.breed' }`, 'number | string'),
  on(
    `{ $each: '$.pets[*]', $map: { $if: "@.kind == 'cat'", $then: '@.lives', $else: '@.breed' } }`,
    '(number | string)[]',
  ),
  on(
    `{ $each: '$.pets[*]', $as: 'pet', $map: { $if: "$pet.kind != 'cat'", $then: '$pet.breed', $else: null } }`,
    '(string | null)[]',
  ),
  on("{ $if: '$.closed', $then: '$.closed', $else: 0 }", 'boolean | 0'),
  on(`{ $if: "type($.motto) == 'string'", $then: 'upper($.motto)', $else: null }`, 'string | null'),
  on("{ $if: '$.name', $then: 1, $else: '$.rating' }", 'number'),
  on("{ $if: of<string>(), $then: '$.name', $else: 1 }", 'string | 1'),
];

const pipes = [
  on("{ $pipe: ['$.name'] }", 'string'),
  on("{ $pipe: ['$.orders[0]', '@.id'] }", 'number | undefined'),
  on("{ $pipe: ['$.tags', 'unique(@)', { size: 'length(@)', shop: '$.name' }] }", '{ size: number; shop: string }'),
  on(
    `{ $pipe: [{ $each: '$.orders[0].gift[*]', $as: 'gift',
      $map: 'multiply(1, first($.orders[*].lines[?@ == $gift].kg))' }, 'sum(@)'] }`,
    'number',
  ),
  on(
    `{ $pipe: [{ $each: '$.orders[*]', $as: 'order',
      $map: { $each: '@.lines[*]', $map: { id: '$order.id', sku: '@.sku' } } }, '@[*][*]'] }`,
    '{ id: number; sku: string }[]',
  ),
  on("{ $each: '$.orders[*]', $map: { $pipe: ['@.lines', 'sum(@[*].count)'] } }", 'number[]'),
  on(`{ $pipe: ['$.name', ${"{ a: '@' }, '@.a', ".repeat(12)}'upper(@)'] }`, 'string'),
  on('{ $pipe: of<string[]>() }', 'unknown'),
  on("{ $pipe: [of<string>(), 'length(@.a)'] }", 'number | undefined'),
];

const remarks = [
  on("{ $schema: 'x', $comment: 'Not $.a query', name: '$.name' }", '{ name: string }'),
  on(
    "{ a: { $comment: 'why', $path: '$.name' }, b: { $comment: 'why', $const: { $comment: 1 } } }",
    '{ a: string; b: { $comment: 1 } }',
  ),
  on("{ $schema: 'x', $each: '$.tags[*]', $map: '@' }", 'string[]'),
];

const OMIT = '{ omitUndefined: true }';

const options = [
  on(
    "{ name: '$.name', motto: '$.motto', extra: '$.extra' }",
    '{ name: string; motto?: string | null; extra?: unknown }',
    OMIT,
  ),
  on("[{ a: { b: '$.tags[0]' } }, '$.closed']", '[{ a: { b?: string } }, boolean | undefined]', OMIT),
  on("{ $each: '$.orders..lines[*]', $key: '@.sku', $map: '@.kg' }", 'Record<string, number>', OMIT),
  on("{ a: '$.tags[0]' }", '{ a: string | undefined }', '{ omitUndefined: false }'),
  on("{ a: '$.tags[0]' }", '{ a?: string | undefined }', '{ omitUndefined: of<boolean>() }'),
  on("['$rate', '$user.mail']", '[number, string]', "{ variables: { rate: 25, user: { mail: 'a' } } }"),
  on("'$rate'", 'unknown', 'of<QueryOptions>()'),
  on("'$rate'", 'number', '{ variables: of<Record<string, number>>() }'),
  on("'initial($.name)'", 'string', `{ functions: { initial: ${extension('value', '(text: string) => text[0]')} } }`),
  on("'odd($.rating)'", 'boolean', `{ functions: { odd: ${extension('logical', '(n) => n % 2')} } }`),
  on(
    "{ $each: 'twice(1)', $map: '@.n' }",
    'number[]',
    `{ functions: { twice: ${extension('nodes', '(n) => [{ n: +n }]')} } }`,
  ),
  on("'first($.name, 2)'", 'Date', `{ functions: { first: ${extension('value', '(ms) => new Date(ms)')} } }`),
  on("['mine(1)', 'upper($.name)']", '[unknown, string]', '{ functions: { mine: of<FunctionExtension>() } }'),
  on("'upper($.name)'", 'unknown', '{ functions: of<Record<string, FunctionExtension>>() }'),
];

const elseIf = (depth: number): string =>
  depth ? `{ $if: '$.rating == ${depth}', $then: 'upper($.name)', $else: ${elseIf(depth - 1)} }` : 'null';
const nested = (depth: number): string =>
  depth ? `{ $each: '$.tags[*]', $as: 'tag${depth}', $map: ${nested(depth - 1)} }` : "'upper($tag12)'";

const unusual: Typed[] = [
  on(elseIf(20), 'string | null'),
  on(nested(12), `string${'[]'.repeat(12)}`),
  on(
    "{ $each: '$.orders[?@.note != null && @.note]', $as: 'order', $map: ['upper(@.note)', '$order.note'] }",
    '[string, string][]',
  ),
  on("{ $each: of<'$.tags[*]' | '$.orders[?@.id > 1].id'>(), $map: '@' }", '(string | number)[]'),
  on("{ $each: '$.tags[*]', $as: undefined, $key: undefined, $map: '@' }", 'string[]'),
  on("{ $if: '$.motto', $then: 1, $else: undefined }", '1 | undefined'),
  on(
    '[`upper($.tags[${of<number>()}])`, `${of<string>()}.a`, `$${of<string>()}`]',
    '[string | undefined, unknown, unknown]',
  ),
  on("`concat($.name, '${of<string>()}')`", 'string'),
  on(
    'of<{ $schema: string; a: { $if: string; $then: string }; b: { $each: string; $as: string; $key: string; $map: string } }>()',
    '{ a: unknown; b: Record<string, unknown> }',
  ),
  on('of<{ $pipe: (string | { $each: string; $map: string })[] }>()', 'unknown'),
  [
    "resolve(of<any>(), { a: 'first($.a)', b: 'upper($.b)', c: { $pipe: ['$.c', '@.d'] } })",
    '{ a: any; b: string | undefined; c: any }',
  ],
  ["resolve(of<unknown>(), { $if: '$.a == 1', $then: 'sum($.b)', $else: 'keys($)' })", 'number | string[] | undefined'],
  [
    "resolve(declared(shop), { $if: '$.rating > 1', $then: 'sum($..kg)', $else: { $each: '$.orders[*]', $map: '@..sku' } })",
    'number | string[][]',
  ],
];

const compiled: Typed[] = [
  ["compileSpec({ n: 'upper($.name)' })(shop)", '{ n: string }'],
  ["[shop].map(compileSpec({ n: 'upper($.name)' }))", '{ n: string }[]'],
  ["[shop].flatMap(compileSpec({ $each: '$.orders[*]', $map: { id: '@.id' } }))", '{ id: number }[]'],
  ["[shop].map(compileSpec({ m: '$.closed' }, { omitUndefined: true }))", '{ m?: boolean }[]'],
  ["compileSpec(['$a', '$b'], { variables: { a: 1 } })(shop)", '[number, unknown]'],
  ["compileSpec(['$a', '$b'], { variables: { a: 1 } })(shop, { variables: { b: 'x' } })", '[number, string]'],
  ["compileSpec('$a', { variables: { a: 1 } })(shop, { variables: { a: 'x' } })", 'string'],
  ["compileSpec('$a', { variables: { a: 1 } })(shop, { limit: 1 })", 'number'],
  ["compileSpec('$a', { variables: { a: 1 } })(shop, of<RunOptions>())", 'unknown'],
  ["compileSpec('$.a').warnings.map(({ path, offset }) => ({ path, offset }))", '{ path: string; offset: number }[]'],
  ["compileSpec<Shop>()({ n: 'upper($.name)' })(shop)", '{ n: string }'],
  ["[shop].flatMap(compileSpec<Shop>()('$.orders[*].id'))", 'number[]'],
  ["compileSpec<Shop>()(['$a', '$b'], { variables: { a: 1 } })(shop, { variables: { b: 2 } })", '[number, unknown]'],
  ["[shop].map(compileSpec<Shop>()({ m: '$.closed' }, { omitUndefined: true }))", '{ m?: boolean }[]'],
  [
    "of<Resolved<Shop, { m: '$.closed'; a: '$a' }, { omitUndefined: true; variables: { a: 1 } }>>()",
    '{ a: 1; m?: boolean }',
  ],
  [
    "resolve<Shop, '$.orders[?@.id == $id].id'>(shop, '$.orders[?@.id == $id].id', { variables: { id: 1 } })",
    'number[]',
  ],
  [
    "resolve<Shop, '$.tags[?odd(@)]', 'odd'>(shop, '$.tags[?odd(@)]', { functions: { odd: of<FunctionExtension>() } })",
    'string[]',
  ],
];

/** Calls of `resolve` and `compileSpec`, with their types. */
export const results: Typed[] = [
  ...lookups,
  ...paths,
  ...eaches,
  ...branches,
  ...pipes,
  ...remarks,
  ...options,
  ...unusual,
  ...compiled,
];
