/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is one of the types under test. */
import { expectType } from 'tsd';
import { compile, exists, first, iterate, nodes, type PathNode, paths, query, type QueryOptions } from 'typath';
import { compile as generate } from 'typath/jit';
import type { QueryValueOrUnknown } from '../types/query';
import { type Book, type Json, depot, of, type Shop, shop, type Tree } from './shop';

expectType<string[]>(query(shop, '$.books[*].title'));
expectType<string | undefined>(first(shop, '$.books[*].title'));
expectType<boolean>(exists(shop, '$.books[*].isbn'));
expectType<PathNode<number>[]>(nodes(shop, '$.books[*].price'));
expectType<string[]>(paths(shop, '$.books[*].price'));
expectType<IterableIterator<PathNode<Book>>>(iterate(shop, '$.books[*]'));

// Names, lists, wildcards and blanks. A result is never undefined.
expectType<Shop[]>(query(shop, '$'));
expectType<string[]>(query(shop, '$.books[0].isbn'));
expectType<({ text: string } | null)[]>(query(shop, '$.note'));
expectType<(string | number)[]>(query(shop, `$ .books [ 0 , -1 ]\n['title', "price"]`));
expectType<(string | number)[]>(query(shop, '$.owner.address.*'));
expectType<number[]>(query(depot, '$.stock.*.count'));
expectType<number[]>(query(shop, '$.pets[*].lives'));
expectType<(string | number)[]>(query(of<{ a: string } & Record<string, number>>(), '$.*'));
expectType<3[]>(query(of<{ λιμάνι: { größe: 3 } }>(), '$.λιμάνι.größe'));
expectType<(1 | 2)[]>(query(of<{ 'depth[cm]': 1; '@unit': 2; x: 3 }>(), "$['depth[cm]','@unit']"));
expectType<1[]>(query(of<{ "o'clock\n": 1; x: 2 }>(), "$['o\\'clock\\n']"));
expectType<1[]>(query(of<{ Aé: 1; Ab: 2 }>(), "$['\\u0041\\u00E9']"));
expectType<1[]>(query(of<{ 'a☺': 1; b: 2 }>(), "$['a\\u263A']"));
// @ts-expect-error -- a name never selects from an array
query(shop, '$.books.length');
// @ts-expect-error -- one name of the list is wrong
query(shop, "$.books[*]['title', 'prise']");
// @ts-expect-error -- a leaf has no members
query(shop, '$.opened.*');

// Indices and slices.
type Row = [0, 1, 2, 3, 4];
expectType<4[]>(query(of<Row>(), '$[-1]'));
expectType<0[]>(query(of<Row>(), '$[-5]'));
expectType<boolean[]>(query(of<[...string[], boolean]>(), '$[-1]'));
expectType<string[]>(query(of<[...string[], boolean]>(), '$[-2]'));
expectType<(1 | 2)[]>(query(of<[0, 1, 2?]>(), '$[-1]'));
expectType<(1 | 2)[]>(query(of<Row>(), '$[1:3]'));
expectType<(3 | 4)[]>(query(of<Row>(), '$[-2:]'));
expectType<(0 | 2 | 4)[]>(query(of<Row>(), '$[::2]'));
expectType<(3 | 2)[]>(query(of<Row>(), '$[3:1:-1]'));
expectType<(4 | 2)[]>(query(of<Readonly<Row>>(), '$[-1:-4:-2]'));
expectType<Book[]>(query(shop, '$.books[1:9:2]'));
type Framed = ['a', 'b', ...'rest'[], 'y', 'z'];
expectType<number[]>(query(of<{ rest: [string, ...number[]] }>(), '$.rest[1:]'));
expectType<('a' | 'b')[]>(query(of<Framed>(), '$[:2]'));
expectType<('y' | 'z')[]>(query(of<Readonly<Framed>>(), '$[-2:]'));
expectType<('b' | 'rest' | 'y')[]>(query(of<Framed>(), '$[1:-1]'));
expectType<('rest' | 'y' | 'z')[]>(query(of<Framed>(), '$[3:]'));
expectType<'y'[]>(query(of<Framed>(), '$[-2:-1]'));
expectType<Framed[number][]>(query(of<Framed>(), '$[::-1]'));
expectType<(1 | 2)[]>(query(of<[0, 1?, 2?]>(), '$[1:]'));
expectType<(0 | 1)[]>(query(of<readonly [0, 1?, 2?]>(), '$[:2]'));
expectType<(0 | 1 | 2)[]>(query(of<[0, 1?, 2?]>(), '$[-1:]'));
// @ts-expect-error -- before the start
query(of<Row>(), '$[-6]');
// @ts-expect-error -- not an array
query(shop, '$.owner[1:]');

// Descendants.
expectType<number[]>(query(shop, '$..price'));
expectType<(string | null)[]>(query(shop, '$.pets..name'));
expectType<string[]>(query(of<Tree>(), '$..label'));
expectType<Tree[]>(query(of<Tree>(), '$..[0]'));
expectType<(string | number | Tree | Tree[])[]>(query(of<Tree>(), '$..*'));
expectType<number[]>(query(of<Tree>(), '$..children[?@.weight > 1].weight'));
expectType<Json[]>(query(of<Json>(), '$..a'));
expectType<(1 | 2)[]>(query(of<{ a: { n: 1 }; b: { c: { n: 1; d: { n: 2 } } } }>(), '$..n'));
expectType<unknown[]>(query(of<{ id: number; extra: unknown }>(), '$..id'));
expectType<(number | { count: number })[]>(query(depot, '$..count')); // The stock may have an entry 'count'.
expectType<unknown[]>(query(of<{ id: number; extra: Record<string, any> }>(), '$..id'));
interface Chain<Value> {
  value: Value;
  next: Chain<[Value]>;
}
interface Fan<Value> {
  value: Value;
  a: Fan<[Value]>;
  b: Fan<{ b: Value }>;
  c: Fan<Value[]>;
}
expectType<unknown[]>(query(of<Chain<1>>(), '$..value'));
expectType<unknown[]>(query(of<Fan<1>>(), '$..value'));
// @ts-expect-error -- nowhere in the tree
query(of<Tree>(), '$..lable');

// Where nothing is known, or nothing can be there.
expectType<unknown[]>(query(shop, of<string>()));
expectType<unknown[]>(query(shop, of<any>()));
expectType<any[]>(query(of<any>(), '$..a[?@.b == 1]'));
expectType<unknown[]>(query(of<unknown>(), '$..a[?@.b == 1]'));
expectType<never[]>(query({ bins: [] }, '$.bins[*].no'));
expectType<unknown[]>(query(shop, '$.books[?(((((((((((@.price)))))))))))]'));

// Templates.
declare const index: number;
declare const text: string;
expectType<string[]>(query(shop, `$.books[${index}].title`));
expectType<string[]>(query(shop, `$.books[${index}:${index}].title`));
expectType<string[]>(query(shop, `$.books[?@.price < ${index}].title`));
expectType<number[]>(query(shop, `$.books[?@.title == '${text}'].price`));
expectType<number[]>(query(depot, `$.stock['${text}'].count`));
expectType<number[]>(query(depot, `$.stock.${text}.count`));
expectType<unknown[]>(query(shop, `$.books[?${text}]`));
expectType<unknown[]>(query(shop, `$.books[${text}]`));
expectType<unknown[]>(query(shop, `$.books${text}`));
expectType<unknown[]>(query(shop, `$.books[?@.price ${text} 1]`));
// @ts-expect-error -- a typo after a hole
query(shop, `$.books[?@.price < ${index}].titel`);

// Variables and functions.
expectType<Book[]>(query(shop, '$.books[?@.id == $id]', { variables: { id: 1 } }));
expectType<Book[]>(
  query(shop, "$.books[?lower(@.title) == 'sult']", {
    functions: { lower: { parameters: ['value'], result: 'value', call: (title) => title.toLowerCase() } },
  }),
);
expectType<Book[]>(query(shop, '$.books[?odd(@.id)]', of<QueryOptions>()));
// @ts-expect-error -- no functions are passed
query(shop, '$.books[?odd(@.id)]');
// @ts-expect-error -- no functions are passed
query(shop, '$.books[?odd(@.id)]', { limit: 1 });
// @ts-expect-error -- another function is passed
query(shop, '$.books[?odd(@.id)]', { functions: { even: { parameters: [], result: 'logical', call: () => true } } });

// A compiled query is typed by the data of each call.
const names = compile('$[*].name');
expectType<string[]>(names.query(of<{ name: string }[]>()));
expectType<number | undefined>(names.first(of<{ name: number }[]>()));
expectType<PathNode<1>[]>(names.nodes(of<{ name: 1 }[]>()));
expectType<unknown[]>(names.query(of<{ title: string }[]>()));
expectType<number[]>(generate('$..price').query(shop));
expectType<unknown[]>(compile(text).query(shop));
// @ts-expect-error -- bad syntax
compile('$[*');
// @ts-expect-error -- bad syntax
generate('$[*');

expectType<string>(of<QueryValueOrUnknown<Shop, '$.books[*].title'>>());
expectType<unknown>(of<QueryValueOrUnknown<Shop, '$.books.length'>>());
expectType<unknown>(of<QueryValueOrUnknown<Shop, '$.books[(@.length-1)]'>>());
expectType<unknown>(of<QueryValueOrUnknown<Shop, '$.books[?odd(@.id)]'>>());
expectType<unknown>(of<QueryValueOrUnknown<Shop, '$.books[?@.id == $id]'>>());
expectType<unknown>(of<QueryValueOrUnknown<Shop, '$.books[?!@.id]'>>());
