/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is one of the types under test. */
import { expectType } from 'tsd';
import jp, { type JSONPathNode, query } from 'typath/compat/jsonpath';
import { type Book, type Json, of, type Pet, shop, type Tree } from '../shop';

// Where the dialect agrees with RFC 9535.
expectType<string[]>(jp.query(shop, '$.books[*].title'));
expectType<string[]>(query(shop, '$.books[*].isbn', 1));
expectType<number[]>(jp.query(shop, '$..price'));
expectType<string[]>(jp.query(of<Tree>(), '$..label'));
expectType<JSONPathNode<Book>[]>(jp.nodes(shop, '$.books[0,1]'));
expectType<string | undefined>(jp.value(shop, '$.owner.name'));
expectType<JSONPathNode<string>[]>(jp.apply(shop, '$.books[*].price', (price) => price.toFixed()));
expectType<Json[]>(jp.query(of<Json[]>(), '$[*]'));

// A filter is JavaScript, and narrows nothing.
expectType<Pet[]>(jp.query(shop, "$.pets[?(@.kind == 'cat')]"));
expectType<string[]>(jp.query(shop, '$.books[?(@.title.match(/a/))].title'));

// The dialect selects a member whose value is undefined.
expectType<(string | undefined)[]>(jp.query(of<{ a: string | undefined }>(), '$.a'));

// Everything else is loose, and no path is an error.
expectType<any[]>(jp.query(shop, '$.books.length'));
expectType<any[]>(jp.query(shop, '$.books[(@.length-1)]'));
expectType<any[]>(jp.query(shop, '$.boks'));
expectType<any[]>(jp.query(shop, 'books[0]'));
expectType<any[]>(jp.query(shop, '$[['));
expectType<any[]>(jp.query(shop, of<string>()));
expectType<any[]>(jp.query(of<unknown>(), '$.a'));
expectType<any[]>(jp.query(of<any>(), '$.a'));
expectType<any>(jp.value(shop, ['$', 'books', 0]));
expectType<number>(jp.value(shop, '$.new.member', of<number>()));
