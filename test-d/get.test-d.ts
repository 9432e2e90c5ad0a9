/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is one of the types under test. */
import { expectType } from 'tsd';
import { getTinyJsonPath, setTinyJsonPath } from 'typath/compat/tiny-json-path';
import { get, has } from 'typath/tiny';
import { type Book, type Json, depot, of, type Shop, shop } from './shop';

// Each form of path.
expectType<Shop>(get(shop, '$'));
expectType<string>(get(shop, '$.owner.address.city'));
expectType<number>(get(shop, '$.owner.address.post-code'));
expectType<number>(get(shop, `$['owner'] . address [ "post-code" ]`));
expectType<Book | undefined>(get(shop, '$.books[007]'));
expectType<string | undefined>(get(shop, '$.books.0.title'));
expectType<number>(get(shop, '$.books.length'));
expectType<2>(get(shop, '$.place.length'));
expectType<1>(get(of<{ 'a.b[0]': 1; a: 2 }>(), "$['a.b[0]']"));
expectType<1>(get(of<{ 'a\\n': 1 }>(), "$['a\\n']"));
expectType<1>(get(of<{ '': 1 }>(), "$['']"));
expectType<boolean>(has(shop, '$.note.text'));

// What can be missing.
expectType<number | undefined>(get(of<{ mast?: { height: number } }>(), '$.mast.height'));
expectType<string | null>(get(of<{ dock: { berth: string | null } }>(), '$.dock.berth'));
expectType<number | undefined>(get(of<{ ride: { by: 'bus'; line: number } | { by: 'foot' } }>(), '$.ride.line'));
expectType<number | undefined>(get(of<Record<string, { watts: number }>>(), '$.porch.watts'));
expectType<string | undefined>(get(shop, '$.note.text'));
expectType<string | undefined>(get(of<Shop | null>(), '$.owner.name'));
expectType<number | undefined>(get(of<{ a: number } | { b: string }>(), '$.a'));
expectType<undefined>(get(of<{ gone: undefined }>(), '$.gone'));
expectType<undefined>(get(of<{ none: never[] }>(), '$.none[0]'));
interface Stop {
  code: string;
  next?: Stop;
}
expectType<string | undefined>(get(of<Stop>(), '$.next.next.next.code'));
type Six<Child> = Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', Child>;
expectType<'leaf'>(get(of<Six<Six<Six<Six<Six<Six<Six<Six<'leaf'>>>>>>>>>(), '$.a.b.c.d.e.f.a.b'));

// Fallbacks.
expectType<number | 'off'>(get(of<{ amp?: { gain?: number } }>(), '$.amp.gain', 'off' as const));
expectType<string>(get(shop, '$.books[0].isbn', 'none'));
expectType<number | null>(get(of<{ pump?: number | null }>(), '$.pump', 5));

// Tuples.
expectType<string>(get(of<{ fix: [number, string] }>(), '$.fix[1]'));
expectType<string | undefined>(get(of<[number, string?]>(), '$[1]'));
expectType<number>(get(of<[number, ...string[]]>(), '$[0]'));
expectType<string | undefined>(get(of<[number, ...string[]]>(), '$[3]'));
expectType<2>(get({ list: [1, { two: 2 }] } as const, '$.list[1].two'));
// @ts-expect-error -- past the end
get(of<{ fix: [number, string] }>(), '$.fix[4]');

// Keys that are not plain strings.
enum Color {
  Red = 'red',
}
enum Level {
  Low,
  High,
}
expectType<number>(get(of<Record<Color, number>>(), '$.red'));
expectType<string>(get(of<Record<Level, string>>(), '$.1'));
expectType<string>(get(of<{ 404: string }>(), "$['404']"));
expectType<string | undefined>(get(of<Record<number, string>>(), '$.7'));
expectType<number | undefined>(get(of<Record<`data-${string}`, number>>(), '$.data-x'));
expectType<1>(get(of<{ known: 1; [key: string]: number }>(), '$.known'));
expectType<number | undefined>(get(of<Record<string, number>>(), '$.constructor'));
expectType<1>(get(of<{ constructor: 1 }>(), '$.constructor'));
// @ts-expect-error -- an index needs an array
get(of<{ 404: string }>(), '$[404]');
// @ts-expect-error -- not a number
get(of<Record<number, string>>(), '$.seven');

// Classes, intersections and leaves.
declare class Account {
  private secret: string;
  get balance(): number;
}
type Id = string & { readonly brand: 'id' };
expectType<number>(get(of<Account>(), '$.balance'));
expectType<number>(get(of<{ a: { x: string } } & { a: { y: number } }>(), '$.a.y'));
expectType<Id>(get(of<{ id: Id }>(), '$.id'));
expectType<Date>(get(shop, '$.opened'));
expectType<number>(get(of<string[] & { total: number }>(), '$.total'));
// @ts-expect-error -- private
get(of<Account>(), '$.secret');
// @ts-expect-error -- a leaf
get(of<{ baked: Date }>(), '$.baked.getTime');
// @ts-expect-error -- a primitive
get(of<{ motto: string }>(), '$.motto.trim');
// @ts-expect-error -- a primitive
get(of<{ motto: string }>(), '$.motto.length');
// @ts-expect-error -- a branded primitive
get(of<{ id: Id }>(), '$.id.brand');
// @ts-expect-error -- a leaf
get(of<{ seen: Map<string, number> }>(), '$.seen.size');
// @ts-expect-error -- an array has only its own members
get(shop, '$.books.map');
// @ts-expect-error -- a member of Object.prototype
get(shop, '$.owner.toString');

// Where nothing is known.
expectType<unknown>(get(shop, of<string>()));
expectType<unknown>(get(shop, of<Id>()));
expectType<unknown>(get(shop, of<any>()));
expectType<unknown>(get(shop, ['books', of<any>()]));
expectType<any>(get(of<any>(), '$.a[0].b'));
expectType<any>(get(of<any>(), of<string>()));
expectType<any>(get(of<{ extra: any }>(), '$.extra.a'));
expectType<unknown>(get(of<unknown>(), '$.a[0].b'));
expectType<unknown>(get(of<object>(), '$.a'));
expectType<unknown>(get({}, '$.a.b'));
expectType<Json | undefined>(get(of<Json>(), '$.a[0].b'));
// @ts-expect-error -- the syntax is still checked
get(of<unknown>(), '$.a[*]');

// Templates and unions of paths.
declare const index: number;
declare const key: string;
expectType<string | undefined>(get(shop, `$.books[${index}].title`));
expectType<string | undefined>(get(shop, `$.books.${index}.title`));
expectType<string | number | undefined>(get(shop, `$.place[${index}]`));
expectType<number | undefined>(get(depot, `$.stock['${key}'].count`));
expectType<number | undefined>(get(depot, `$.stock.${key}.count`));
expectType<string | number | undefined>(get(shop, `$.owner.address['${key}']`));
expectType<unknown>(get(shop, `$.${key}`));
expectType<unknown>(get(shop, `$${key}`));
expectType<unknown>(get(shop, `${key}.name`));
expectType<unknown>(get(shop, `$.books[${key}]`));
expectType<string | number | undefined>(get(shop, `$.books[0].${of<'title' | 'price'>()}`));
// @ts-expect-error -- a typo after a hole
get(shop, `$.books[${index}].titel`);
// @ts-expect-error -- one of the paths is wrong
get(shop, of<'$.mode' | '$.mood'>());

// Arrays of keys.
expectType<string | undefined>(get(shop, ['books', 0, 'title']));
expectType<string | undefined>(get(shop, ['books', index, 'title']));
expectType<number | undefined>(get(depot, ['stock', key, 'count']));
expectType<string>(get(shop, ['place', 1] as const));
expectType<Shop>(get(shop, []));
expectType<unknown>(get(shop, of<(string | number)[]>()));
expectType<unknown>(get(shop, of<string | string[]>()));
expectType<string | number>(get(shop, of<['place', 0] | ['owner', 'name']>()));
// @ts-expect-error -- a typo
get(shop, ['books', 0, 'titel']);
// @ts-expect-error -- a number needs an array
get(shop, ['owner', 0]);
// @ts-expect-error -- not an index
get(shop, ['books', -1]);

// The replacement for tiny-json-path infers where it can and rejects nothing.
expectType<string | undefined>(getTinyJsonPath(shop, '$.books[0].title'));
expectType<unknown>(getTinyJsonPath(shop, '$.settings.theme'));
expectType<unknown>(getTinyJsonPath(shop, 'books[*]'));
expectType<boolean>(setTinyJsonPath(shop, '$.settings.theme', 'dark'));
