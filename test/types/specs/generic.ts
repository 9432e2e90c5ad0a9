/** Generic code, all of which compiles. */
export const genericCode = [
  "export const page = <T>(r: { data: T; total: number }): { item: T; n: number } => resolve(r, { item: '$.data', n: '$.total' });",
  "export const items = <T>(r: { items: T[] }): { all: T[]; one: T | undefined } => resolve(r, { all: '$.items[*]', one: '$.items[0]' });",
  "export const rows = <T extends Line>(r: T[]): { sku: string; row: T }[] => resolve(r, { $each: '$[*]', $map: { sku: 'upper(@.sku)', row: '@' } });",
  "export const total = <T extends Line>(r: T[]): number => resolve(r, 'sum($[?@.count > 1].count)');",
  "export const maybe = <T extends Line>(r: T | undefined): string | undefined => resolve(r, '$.sku');",
  "export const part = <T extends Line>(r: Partial<T>): number => resolve(r, { $path: '$.count', $default: 0 });",
  "export const byName = <T extends Line>(r: Record<string, T>): Record<string, number> => resolve(r, { $each: '$.*', $key: '@.sku', $map: '@.count' });",
  "export const piped = <T extends Order>(r: T): number => resolve(r, { $pipe: [{ $each: '$.lines[*]', $as: 'l', $map: '$l.count' }, 'sum(@)'] });",
  `export const branch = <T extends Cat | Dog>(r: { pet: T }): number | null => resolve(r, { $if: "$.pet.kind == 'cat'", $then: '$.pet.lives', $else: null });`,
  "export const omitted = <T extends Line>(r: T): { kg?: number } => resolve(r, { kg: '$.kg' }, { omitUndefined: true });",
  "export const anything = <T>(r: T[]): unknown => resolve(r, { a: 'first($)', b: 'lower($[0].name)' });",
  "export const orElse = <T>(fallback: T) => resolve(shop, { a: { $path: '$.motto', $default: fallback }, b: { $const: [fallback] } });",
  "export const orElseTyped = <T>(fallback: T): { a: string | null | T; b: [T] } => resolve(shop, { a: { $path: '$.motto', $default: fallback }, b: { $const: [fallback] } });",
  "export const looked = <T extends Record<string, number>>(table: T) => resolve(shop, { $path: '$.name', $lookup: table });",
  "export const withVariable = <V extends Line>(line: V): string => resolve(shop, 'upper($line.sku)', { variables: { line } });",
  "export const withVariables = <V extends { id: number }>(variables: V): number[] => resolve(shop, '$.orders[?@.id == $id].id', { variables });",
  'export const member = <Key extends keyof Shop>(key: Key) => resolve(shop, { value: `$.${key}` });',
  "export const compiled = <T extends Line>(r: T[]): string[] => r.map(compileSpec<T>()('$.sku'));",
  "export const mapped = <T extends Line>(r: T[]): { sku: string }[] => r.map(compileSpec({ sku: '$.sku' }));",
  "export class Store { tags = ['a']; view(): { n: number } { return resolve(this, { n: 'length($.tags)' }); } }",

  // What is left to inference is exact for each caller.
  "export const ids = <T>(r: T[]) => resolve(r, { ids: '$[*].id', head: 'first($)' }); is<{ ids: number[]; head: Order | undefined }>()(ids(shop.orders)) satisfies true;",
  "export const named = <T>(r: T) => resolve(r, { n: '$.motto' }, { omitUndefined: true }); is<{ n?: string | null }>()(named(shop)) satisfies true;",

  // Wrappers.
  'export const view = <const S>(spec: ValidSpec<Shop, S>): Resolved<Shop, S> => resolve(shop, spec, { variables: { id: 1 } });',
  "export const anyView = <D, const S>(data: D, spec: ValidSpec<D, S>, options?: QueryOptions) => resolve(data, spec, options); is<string>()(anyView(shop, 'upper($.name)')) satisfies true;",
  "export const withOdd = <const S>(spec: ValidSpec<Shop, S, 'odd'>): Resolved<Shop, S> => resolve(shop, spec, { functions: { odd: of<FunctionExtension>() } }); withOdd('$.tags[?odd(@)]');",
  "export const withOwn = <const S>(spec: ValidSpec<Shop, S, 'contains'>) => resolve(shop, spec, { functions: { contains: of<FunctionExtension>() } }); is<string[]>()(withOwn('$.tags[?contains(@)]')) satisfies true;",
  "export const lean = <const S>(spec: ValidSpec<Shop, S>) => resolve(shop, spec, { omitUndefined: true }); is<{ a?: boolean }>()(lean({ a: '$.closed' })) satisfies true;",
  "export const prepare = <const S>(spec: ValidSpec<unknown, S>) => compileSpec(spec); is<string>()(prepare('$.name')(shop)) satisfies true;",
  "export const prepareFor = <const S>(spec: ValidSpec<Shop, S>) => compileSpec<Shop>()(spec); is<string>()(prepareFor('$.name')(shop)) satisfies true;",
  "export const plain: <D>(data: D, options?: RunOptions) => Resolved<D, '$.name'> = compileSpec('$.name');",
  "export const plainWith: <D>(data: D, options?: RunOptions) => Resolved<D, '$[?@ == $a]'> = compileSpec('$[?@ == $a]', { variables: { a: 1 } });",
  "const toOdd = compileSpec('$[?odd(@)]', { functions: { odd: of<FunctionExtension>() } }); export const odds = <D>(data: D): Resolved<D, '$[?odd(@)]'> => toOdd(data);",
  "export const later = <D extends Shop>(data: D): Resolved<D, '$.name'> => { const name = resolve(data, '$.name'); return name; };",
  "export const forShop = compileSpec<Shop>(); export const toName = forShop('$.name'), toAny = compileSpec({ n: '$n' }, { variables: { n: 1 } });",
  'interface Tree { parts: Tree[] } export const recursive = resolve(shop, of<Tree>());',
];

/** Generic code with a typo, and what the compiler says. */
export const genericTypos: [statement: string, sentence: string][] = [
  ["<T extends Line>(r: T[]) => resolve(r, { a: 'sum($[*].cuont)' })", "no member 'cuont' at $[*]"],
  ["<T>(r: { data: T }) => resolve(r, { a: '$.data', b: '$.dtaa' })", "no member 'dtaa' at $"],
  [
    "<T extends Order>(r: T) => resolve(r, { $each: '$.lines[*]', $as: 'l', $map: '$l.skew' })",
    "no member 'skew' at $l",
  ],
  ["<T>(fallback: T) => resolve(shop, { $path: '$.moto', $default: fallback })", "no member 'moto' at $"],
  ["<T>(r: T) => resolve(r, { a: 'upper($.a, 1)' })", 'upper() takes one argument'],
];
