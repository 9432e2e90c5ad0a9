/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is one of the types under test. */
import { expectType } from 'tsd';
import jpath, { create, executeSelectors, parseSelector, resolve, type Selector } from 'typath/compat/json-path';
import { type Book, depot, of, type Shop, shop } from '../shop';

// Pointers and wildcards.
expectType<Shop[]>(resolve(shop, ''));
expectType<Shop[]>(resolve(shop, '#'));
expectType<string[]>(resolve(shop, '/owner/address/city'));
expectType<Book[]>(resolve(shop, '#/books/0'));
expectType<number[]>(resolve(shop, '/books[*]/price'));
expectType<string[]>(resolve(shop, '[/books][*][#/tags[*]]'));
expectType<string[]>(resolve(shop, '/books[*]/isbn'));
expectType<string[]>(resolve(shop, '/note/text'));
expectType<string[]>(resolve(shop, '/place/1'));
expectType<(string | null)[]>(resolve(shop, '/pets[*]/name'));
expectType<number[]>(resolve(depot, '/stock[*]/count'));
expectType<1[]>(resolve(of<{ 'a/b': { '~1': { '': 1 } } }>(), '/a~1b/~01/'));
expectType<string[]>(resolve(shop, `/books/${of<number>()}/title`));
expectType<(string | number)[]>(resolve(shop, of<'/owner/name' | '/place/0'>()));
expectType<number[]>(create('/books[*]/price').resolve(shop));
expectType<number[]>(new jpath('/books[*]/price').resolve(shop));
expectType<number[]>(jpath.resolve(shop, '/books[*]/price'));

// A root array.
expectType<Book[]>(resolve(shop.books, '/0'));
expectType<Book[]>(resolve(shop.books, '[*]'));
expectType<Book[][]>(resolve(shop.books, '#'));
expectType<string[]>(resolve(shop.books, '/title'));
expectType<string[]>(resolve(shop.books, `/${of<number>()}/title`));

// Where inference gives up, and no path is an error.
expectType<unknown[]>(resolve(shop, of<string>()));
expectType<unknown[]>(resolve(shop, `/books/${of<string>()}`));
expectType<unknown[]>(resolve(shop, `/books[*]${of<string>()}`));
expectType<unknown[]>(resolve(depot, `/stock/${of<string>()}/count`));
expectType<unknown[]>(resolve(shop, '/books/length'));
expectType<unknown[]>(resolve(shop, '/onwer'));
expectType<unknown[]>(resolve(shop, '/books[count]'));
expectType<unknown[]>(resolve(shop, '../price'));
expectType<unknown[]>(resolve(shop, '/books[*]take(/title)'));
expectType<unknown[]>(resolve(of<Record<string, number> & { 'a b': string }>(), '#/a%20b'));
expectType<unknown[]>(resolve(of<unknown>(), '/a'));
expectType<any[]>(resolve(of<any>(), '/a'));
expectType<unknown[]>(executeSelectors(shop, parseSelector('/books')));

// Functions need no annotations.
expectType<unknown[]>(resolve(shop, '/books[*][@]', (book, kept) => [...kept, book.title]));
resolve(shop, '[@some]', {
  some: (book, kept) => kept.concat(book),
  RESOLVER: (name) => of<Selector[]>()[name.length],
});
