/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is one of the types under test. */
import { expectType } from 'tsd';
import { compile, type CompiledQuery, exists, first, type PathNode, query, remove, update, updateIn } from 'typath';
import type { QueryOptions, QueryValue, RunOptions, ValidQuery } from 'typath';
import { functions } from 'typath/functions';
import { compile as generate } from 'typath/jit';
import { type Book, type Cat, of, type Pet, type Shop, shop } from './shop';

const BY_ID = '$.books[?@.id == $id]';

// Options that may bind a variable are taken.
expectType<Book[]>(query(shop, BY_ID, { variables: { id: 7, unused: 1 }, limit: 1 }));
expectType<Book[]>(query(shop, BY_ID, of<QueryOptions>()));
expectType<Book[]>(query(shop, BY_ID, of<RunOptions | undefined>()));
expectType<Book[]>(query(shop, BY_ID, of<any>()));
expectType<Book[]>(query(shop, BY_ID, { ...of<QueryOptions>(), limit: 1 }));
expectType<Book[]>(query(shop, BY_ID, { variables: of<any>() }));
expectType<Book[]>(query(shop, BY_ID, { variables: of<object>() }));
expectType<Book[]>(query(shop, BY_ID, { variables: of<Record<string, unknown>>() }));
expectType<Book[]>(query(shop, BY_ID, { variables: of<Record<string, string | number>>() }));
expectType<Book[]>(query(shop, BY_ID, { variables: of<Book>() }));
expectType<Book[]>(query(shop, BY_ID, { variables: of<{ id?: number }>() }));
expectType<Book[]>(query(shop, BY_ID, { variables: of<{ id: unknown }>() }));
expectType<Book[]>(query(shop, BY_ID, { variables: of<{ id: any }>() }));
expectType<Book[]>(query(shop, BY_ID, { variables: of<{ id: number } | { title: string }>() }));
expectType<Book[]>(query(shop, BY_ID, { variables: of<{ id: number } | undefined>() }));
expectType<Book[]>(query(shop, BY_ID, of<boolean>() ? { variables: { id: 1 } } : {}));
expectType<Book[]>(query(shop, BY_ID, { variables: { id: 7n } }));
expectType<Book[]>(query(shop, BY_ID, { variables: { id: 7, last() {} } }));
expectType<Book[]>(query<Shop, typeof BY_ID>(shop, BY_ID, { variables: { id: 7 } }));
expectType<Book[]>(query<Shop, typeof BY_ID, never, never>(shop, BY_ID, { variables: { id: 7 } }));
expectType<Book[]>(query(shop, "$.books[?@.title == '$id']"));
expectType<Book[]>(query(shop, '$.books[?contains($ids, @.id)]', { functions, variables: { ids: [1, 2] } }));
// @ts-expect-error -- not an option
query(shop, BY_ID, { variables: { id: 7 }, limt: 1 });
// @ts-expect-error -- only the writes that update take it
remove(shop, '$.books[0]', { create: true });

// A function without annotations hides neither the variables nor itself.
update(shop, '$.pets[?@.kind == $kind && short(@.name)]', (cat) => (expectType<Cat>(cat), cat), {
  variables: { kind: 'cat' },
  functions: { short: { parameters: ['value'], result: 'logical', call: (name) => name.length < 4 } },
});

// Your own functions.
export function find<P extends string>(path: ValidQuery<Shop, P>, id: number): QueryValue<Shop, P>[] {
  const found = query(shop, path, { variables: { id } });
  return found;
}
expectType<Book[]>(find(BY_ID, 1));
export function run<P extends string>(path: P, id: number): QueryValue<Shop, P>[] {
  const found = query(shop, path, { variables: { id } });
  return found;
}
export const textOf = <P extends string>(path: ValidQuery<Shop, P>): string => path;
export class Finder {
  query = query;
  find(): Book[] {
    return this.query(shop, BY_ID, { variables: { id: 1 } });
  }
}
const mine = <P extends string>(path: ValidQuery<Shop, P, never, { variables: { id: number } }>) =>
  query(shop, path, { variables: { id: 1 } });
expectType<Book[]>(mine(BY_ID));
// @ts-expect-error -- not bound
mine('$.books[?@.id == $idd]');
export function byAnything<Id, Kind extends 'cat', Rest extends object>(id: Id, kind: Kind, rest: Rest) {
  expectType<Book[]>(query(shop, BY_ID, { variables: { id } }));
  expectType<Book[]>(query(shop, BY_ID, { variables: rest }));
  expectType<Book[]>(query(shop, BY_ID, { variables: { ...rest, other: 1 } }));
  expectType<Cat[]>(query(shop, '$.pets[?@.kind == $kind]', { variables: { kind } }));
  // @ts-expect-error -- not a number
  query(shop, BY_ID, { variables: { id: kind } });
}
export const withOptions = <Options extends QueryOptions>(options: Options): Book[] => query(shop, BY_ID, options);

// A query that is compiled for a type.
for (const forShop of [compile<Shop>(), generate<Shop>()]) {
  const titles = forShop('$.books[*].title');
  expectType<CompiledQuery<'$.books[*].title', Shop>>(titles);
  expectType<string[]>(titles.query(shop));
  expectType<string[]>(titles.query({ ...shop, books: [] }));
  expectType<string | undefined>(titles.first(shop, { limit: 1 }));
  expectType<PathNode<string>[]>(titles.nodes(shop));
  expectType<IterableIterator<PathNode<string>>>(titles.iterate(shop));
  expectType<number[]>(titles.warnings.map(({ offset }) => offset));
  expectType<unknown[]>(forShop(of<string>()).query(shop));
  expectType<string[]>(forShop("$.pets[?type(@.name) == 'string'].name", { functions }).query(shop));
  // @ts-expect-error -- a typo
  forShop('$.books[*].titel');
  // @ts-expect-error -- not a shop
  titles.query({ books: [] });
  // @ts-expect-error -- not a shop
  titles.exists(1);
  // @ts-expect-error -- not a shop
  titles.paths(of<unknown>());
}
export const idsOf = <Row extends { id: number }>(rows: Row[]): number[] => compile<Row[]>()('$[*].id').query(rows);

// Its variables may come later, and replace those that it was compiled with.
const byId = compile<Shop>()(BY_ID);
expectType<Book[]>(byId.query(shop, { variables: { id: 7 } }));
expectType<Book[]>(byId.query(shop, of<RunOptions>()));
expectType<Book[]>(byId.query(shop, of<any>()));
expectType<Book[]>(compile(BY_ID).query<Shop>(shop, { variables: { id: 7 } }));
expectType<Book[]>(compile(BY_ID, { variables: { id: 7 } }).query(shop));
expectType<Book[]>(compile(BY_ID, of<QueryOptions>()).query(shop));
expectType<Book[]>(of<CompiledQuery<typeof BY_ID>>().query(shop));
expectType<Book[]>(compile<Shop>()(BY_ID, { variables: { id: '7' } }).query(shop, { variables: { id: 7 } }));
expectType<Pet[]>(compile('$.pets[?@.kind == $kind]', { variables: { kind: 'cat' } }).query(shop));
const between = compile<Shop>()('$.books[?@.id > $low && @.id < $high]', { variables: { low: 1 } });
expectType<Book[]>(between.query(shop, { variables: { high: 9 } }));
export const byAnyId = <Id>(id: Id): Book[] => byId.query(shop, { variables: { id } });
// @ts-expect-error -- not bound
byId.query(shop);
// @ts-expect-error -- not bound
compile(BY_ID).exists(shop, { variables: { idd: 7 } });
// @ts-expect-error -- not bound
between.first(shop, { variables: { low: 9 } });
// @ts-expect-error -- not a number
byId.query(shop, { variables: { id: '7' } });

// Compiled queries can be kept under a wider type.
const loose = compile(BY_ID);
const plain = compile('$.books[*]');
export const kept: CompiledQuery[] = [loose, plain, generate('$..a'), compile('$[?type(@) == 1]' as string)];
export const same: CompiledQuery<typeof BY_ID> = loose;
export const typed: CompiledQuery<typeof BY_ID, Shop> = byId;
export const all: CompiledQuery<string, Shop>[] = [byId, between];
export const through = <Query extends CompiledQuery<'$.books[*]'>>(compiled: Query): Book[] => compiled.query(shop);
expectType<(Book[] | Pet[])[]>([plain, compile('$.pets[*]')].map((compiled) => compiled.query(shop)));
expectType<CompiledQuery<'$.books[*]'>>(plain);
expectType<CompiledQuery<'$.a'>>(compile<'$.a'>('$.a'));
expectType<CompiledQuery>(of<ReturnType<typeof compile<string>>>());

// Their methods can be handed to `map` and its kin.
declare const shops: Shop[];
const prices = compile<Shop>()('$.books[*].price');
expectType<number[]>(shops.flatMap(prices.query));
expectType<(number | undefined)[]>(shops.map(prices.first));
expectType<Shop[]>(shops.filter(prices.exists));
expectType<string[][]>(shops.map(prices.paths));
expectType<Book[]>(shops.flatMap(plain.query));
expectType<PathNode<Book>[][]>(shops.map(plain.nodes));
expectType<(Book | undefined)[]>(Array.from(shops, plain.first));
expectType<Shop[]>(shops.filter(plain.exists));
expectType<Book[]>(shops.flatMap(compile(BY_ID, { variables: { id: 1 } }).query));
// @ts-expect-error -- not shops
[1].map(prices.query);

// `create: true` hands the callback `undefined` where a place can be missing.
interface Job {
  state: 'open' | 'done';
  tries: number;
  meta?: { at: number; log?: string[] } | null;
}
declare const data: { jobs: Job[] };
const create = true;
update(data, "$.jobs[?@.state == 'done'].meta.at", (at) => (expectType<number | undefined>(at), 5), { create });
update(data, '$.jobs[*].meta.at', (at = 0) => at + 1, { create: true });
update(data, '$.jobs[*].meta.log[0]', (_, node) => (expectType<PathNode<string | undefined>>(node), ''), { create });
update(data, '$.jobs[*].tries', (tries) => (expectType<number>(tries), 0), { create });
update(data, '$.jobs[*].meta.log[*]', (line) => (expectType<string>(line), ''), { create });
update(data, '$.jobs[?!@.meta].meta.at', (at) => (expectType<undefined>(at), 5), { create });
update(data, '$.jobs[?@.meta.at].meta.at', (at) => (expectType<number>(at), 5), { create });
update(data, '$.jobs[*].meta.at', (at) => (expectType<number | undefined>(at), 5), { create: of<boolean>() });
update(data, '$.jobs[*].meta.at', (at) => (expectType<number>(at), 5), { create: false });
update(data, '$.jobs[*].meta.at', (at) => (expectType<number>(at), 5), of<QueryOptions>());
update(data, '$.jobs[*].meta.at', (at) => (expectType<number>(at), 5), of<any>());
update(of<Record<string, number>>(), '$.hits', (hits) => (expectType<number | undefined>(hits), 1), { create });
expectType<typeof data>(updateIn(data, '$.jobs[0].meta', (meta) => meta ?? { at: 1 }, { create }));
// @ts-expect-error -- it may be missing
update(data, '$.jobs[*].meta.at', (at) => at + 1, { create });
// @ts-expect-error -- not a number
update(data, '$.jobs[?!@.meta].meta.at', () => '5', { create });
// @ts-expect-error -- a typo
update(data, '$.jobs[*].meta.att', () => 5, { create });
// @ts-expect-error -- without the option it never matches
update(data, '$.jobs[?!@.meta].meta.at', () => 5);

expectType<boolean>(exists(shop, BY_ID, { variables: { id: 1 } }));
expectType<Book | undefined>(first(shop, BY_ID, { variables: { id: 1 } }));
