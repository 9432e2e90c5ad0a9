/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is one of the types under test. */
import { expectType } from 'tsd';
import { JSONPath, type JSONPathClass, type JSONPathOptions } from 'typath/compat/jsonpath-plus';
import legacy from 'typath/compat/jsonpath-plus/legacy';
import { type Book, of, type Shop, shop as json } from '../shop';

// Where the dialect agrees with RFC 9535.
expectType<string[]>(JSONPath({ path: '$.books[*].title', json }));
expectType<Book[]>(JSONPath({ path: '$.books[?(@.price < limit)]', json, sandbox: { limit: 9 } }));
expectType<string[]>(JSONPath('$.books[0].tags[1:]', json));
expectType<number[]>(new JSONPath({ path: '$..price', json }));
expectType<number[]>(legacy({ path: '$..price', json }));

// Paths that it reads in its own way.
expectType<any[]>(JSONPath({ path: '$.books[0]^', json }));
expectType<any[]>(JSONPath({ path: '$.owner.*~', json }));
expectType<any[]>(JSONPath({ path: '$.*[0]', json }));
expectType<any[]>(JSONPath({ path: "$.owner['*']", json }));
expectType<any[]>(JSONPath({ path: '$.boks', json }));

// Options and data that change the shape of the result.
expectType<any>(JSONPath({ path: '$.books', json, wrap: false }));
expectType<any>(JSONPath({ path: '$.books', json, flatten: true }));
expectType<any>(JSONPath({ path: '$.books', json, resultType: 'PATH' }));
expectType<any>(JSONPath({ path: '$.books', json: of<Shop | null>() }));
expectType<any>(JSONPath({ path: ['$', 'books'], json }));
expectType<any>(JSONPath(of<JSONPathOptions>()));
expectType<any>(JSONPath({ wrap: false }, '$.books', json));
expectType<any>(legacy({ wrap: false }, json, '$.books'));
expectType<Date[]>(JSONPath<Date[]>({ path: '$.opened', json }));
expectType<JSONPathClass>(JSONPath({ path: '$', json, autostart: false }));
expectType<JSONPathClass>(new JSONPath({ autostart: false }));
