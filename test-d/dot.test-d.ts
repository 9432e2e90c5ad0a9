/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is one of the types under test. */
import { expectType } from 'tsd';
import { get, has, set, setIn, toKeys, unset, unsetIn } from 'typath/dot';
import type { Path, PathInput, Paths, PathsTo, PathValue, ValidPath } from 'typath/dot';
import { type Book, depot, type Json, of, type Shop, shop } from './shop';

// Each form of path.
expectType<string>(get(shop, 'owner.address.city'));
expectType<number>(get(shop, 'owner.address.post-code'));
expectType<number>(get(shop, `['owner'].address["post-code"]`));
expectType<string | undefined>(get(shop, 'books[0].title'));
expectType<string | undefined>(get(shop, 'books.0.title'));
expectType<Book | undefined>(get(shop, 'books[12]'));
expectType<string | undefined>(get(shop, "books['0'].tags[1]"));
expectType<string>(get(shop, 'place.1'));
expectType<number | undefined>(get(of<number[][]>(), '[0][1]'));
expectType<number | undefined>(get(of<number[][]>(), '0.1'));
expectType<1>(get(of<{ größe: { 'first name': { $ref: 1 } } }>(), 'größe.first name.$ref'));
expectType<1>(get(of<{ 'a.b': 1; a: { b: 2 } }>(), "['a.b']"));
expectType<2>(get(of<{ 'a.b': 1; a: { b: 2 } }>(), 'a.b'));
expectType<1>(get(of<{ "it's \\ ]": 1 }>(), "['it\\'s \\\\ ]']"));
expectType<1>(get(of<{ '': 1 }>(), "['']"));
expectType<1>(get(of<{ '007': 1; 7: 2 }>(), '[007]'));
expectType<string | undefined>(get(shop, ['books', 0, 'title']));
expectType<Shop>(get(shop, []));
expectType<string>(get(shop, 'books.0.isbn', 'none'));
expectType<boolean>(has(shop, 'note.text'));
expectType<(string | number)[]>(toKeys('books[0]'));
// @ts-expect-error -- a typo
get(shop, 'books.0.titel');
// @ts-expect-error -- past the end
get(shop, 'place.2');
// @ts-expect-error -- a name, which no array has
get(shop, 'books.01');

// An index is also the name of a member, and a string has a length.
expectType<string>(get(of<{ 404: string }>(), '[404]'));
expectType<string>(get(of<{ codes: { 4: { text: string } } }>(), 'codes[4].text'));
expectType<string>(get(of<{ 404: string }>(), [404]));
expectType<1 | 2 | undefined>(get(of<{ a: { b: 1 }[] | Record<string, { b: 2 }> }>(), 'a[0].b'));
expectType<number>(get(shop, 'owner.name.length'));
expectType<number | undefined>(get(shop, 'note.text.length'));
expectType<number>(get(of<{ a: string | 1[] }>(), 'a.length'));
expectType<number>(get(shop, ['books', 'length']));
expectType<undefined>(get(of<{ none: never[] }>(), 'none.0'));
// @ts-expect-error -- a string has no elements
get(shop, 'owner.name.0');

// Templates, and where nothing is known.
declare const index: number;
declare const key: string;
expectType<number | undefined>(get(shop, `books.${index}.price`));
expectType<number | undefined>(get(shop, `books[${index}].price`));
expectType<number | undefined>(get(shop.books, `${index}.price`));
expectType<Book | undefined>(get(shop.books, `${index}`));
expectType<number | undefined>(get(depot, `stock.${key}.count`));
expectType<number | undefined>(get(depot, `stock['${key}'].count`));
expectType<unknown>(get(shop, `${key}.name`));
expectType<unknown>(get(shop, `books[${key}]`));
expectType<unknown>(get(shop, key));
expectType<unknown>(get(depot.stock, key));
expectType<unknown>(get(depot.stock, of<string & { brand: 'path' }>()));
expectType<any>(get(of<any>(), 'a[0].b'));
expectType<unknown>(get(of<unknown>(), 'a[0].b'));
expectType<Json | undefined>(get(of<Json>(), 'a[0].b'));
// @ts-expect-error -- a typo after a hole
get(shop, `books.${index}.prise`);

// Writes.
expectType<Shop>(set(shop, 'books.0.price', 9));
expectType<Shop>(setIn(shop, `books[${index}].id`, 9));
expectType<boolean>(unset(shop, 'books[0]'));
expectType<Shop>(unsetIn(shop, 'note'));
expectType<Book>(of<PathInput<Shop, 'books.0'>>());
expectType<string>(of<PathInput<{ 404: string }, '[404]'>>());
// @ts-expect-error -- not a number
set(shop, `books.${index}.price`, '9');
// @ts-expect-error -- readonly
set(shop, 'books.0.id', 9);
// @ts-expect-error -- a readonly array
set(of<readonly number[]>(), '0', 9);
// @ts-expect-error -- the length of a string
unsetIn(shop, 'owner.name.length');

// Listed paths.
interface Order {
  id: number;
  'a.b': string;
  lines: { cost: number }[];
  at: [number, Date];
}
expectType<'id' | "['a.b']" | 'lines' | 'at'>(of<Paths<Order, 1>>());
expectType<'id' | 'at.0' | `lines.${number}.cost`>(of<PathsTo<Order, number | undefined>>());
expectType<number | undefined>(get(of<Order>(), of<PathsTo<Order, number | undefined>>()));
get(shop, of<Paths<Shop>>());

// Generic code.
export const pick = <T, P extends Path>(data: T, path: ValidPath<T, P>): PathValue<T, P> => get(data, path);
expectType<string>(pick(shop, 'owner.name'));
// @ts-expect-error -- a typo
pick(shop, 'owner.nmae');
export const copy = <T, P extends string>(to: T, from: T, path: ValidPath<T, P, 'write'>) =>
  set(to, path, get(from, path));
export const bump = <T>(data: T, path: PathsTo<T, number>) => setIn(data, path, get(data, path) + 1);
export const assign = <Key extends keyof Shop>(key: Key, value: Shop[Key]) => setIn(shop, key, value);
export const member = <Key extends keyof Shop>(key: Key) => get(shop, key);
expectType<Date>(member('opened'));
export function rows<T extends Book>(page: { items: T[] }, item: T) {
  expectType<T | undefined>(get(page, 'items.0'));
  set(page, `items.${index}`, item);
  set(page, 'items[0].price', 1);
  // @ts-expect-error -- a typo
  get(page, 'items.0.prise');
  const length: number | undefined = get(page, 'items.0.title.length');
  return [length, get(page, 'items.0.price')];
}
