/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is one of the types under test. */
import { expectAssignable, expectType } from 'tsd';
import jp, { type JSONPathNode, query } from 'typath/compat/jsonpath';
import { type Book, type Json, of, type Shop, shop, type Tree } from '../shop';

/** The type of a call where nothing is expected of it, since an expected type would win. */
declare function inferred<Type>(value: Type): { type: Type };

// Where the dialect agrees with RFC 9535.
expectType<string[]>(inferred(jp.query(shop, '$.books[*].title')).type);
expectType<string[]>(inferred(query(shop, '$.books[*].isbn', 1)).type);
expectType<number[]>(inferred(jp.query(shop, '$..price')).type);
expectType<string[]>(inferred(jp.query(of<Tree>(), '$..label')).type);
expectType<JSONPathNode<Shop['owner']>[]>(inferred(jp.nodes(shop, '$.owner')).type);
expectType<string>(inferred(jp.value(shop, '$.owner.name')).type);
expectType<JSONPathNode<string>[]>(inferred(jp.apply(shop, '$.books[*].price', (price) => price.toFixed())).type);
expectType<('open' | 'closed')[]>(inferred(jp.query(shop, '$.mode')).type);
expectType<Date[]>(inferred(jp.query(shop, '$.opened')).type);
expectType<[number, string][]>(inferred(jp.query(shop, '$.place')).type);
expectType<boolean[]>(inferred(jp.query(of<{ open: boolean }>(), '$.open')).type);

// What would need a check is `any`, as in the original.
const [book] = jp.query(shop, '$.books[*]');
expectType<string[]>(book.tags);
expectType<any>(book.isbn);
expectAssignable<Book>(book);
expectType<any>(inferred(jp.value(shop, '$.books[0].title')).type);
expectType<any>(inferred(jp.value(shop, '$.note.text')).type);
expectType<any[]>(inferred(jp.query(of<Json[]>(), '$[*]')).type);

// A filter is JavaScript, and narrows nothing.
expectType<any[]>(inferred(jp.query(shop, "$.pets[?(@.kind == 'cat')]")).type);
expectType<string[]>(inferred(jp.query(shop, '$.books[?(@.title.match(/a/))].title')).type);

// The dialect selects a member whose value is undefined.
expectType<any[]>(inferred(jp.query(of<{ a: string | undefined }>(), '$.a')).type);

// Everything else is loose, and no path is an error.
expectType<any[]>(inferred(jp.query(shop, '$.books.length')).type);
expectType<any[]>(inferred(jp.query(shop, '$.books[(@.length-1)]')).type);
expectType<any[]>(inferred(jp.query(shop, '$.boks')).type);
expectType<any[]>(inferred(jp.query(shop, 'books[0]')).type);
expectType<any[]>(inferred(jp.query(shop, '$[[')).type);
expectType<any[]>(inferred(jp.query(shop, of<string>())).type);
expectType<any[]>(inferred(jp.query(of<unknown>(), '$.a')).type);
expectType<any[]>(inferred(jp.query(of<any>(), '$.a')).type);
expectType<any>(inferred(jp.value(shop, ['$', 'books', 0])).type);
expectType<number>(inferred(jp.value(shop, '$.new.member', of<number>())).type);
