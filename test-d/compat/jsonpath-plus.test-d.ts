/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is one of the types under test. */
import { expectType } from 'tsd';
import { JSONPath, type JSONPathClass, type JSONPathOptions } from 'typath/compat/jsonpath-plus';
import legacy from 'typath/compat/jsonpath-plus/legacy';
import { of, type Shop, shop as json } from '../shop';

/** The type of a call where nothing is expected of it, since an expected type would win. */
declare function inferred<Type>(value: Type): { type: Type };

// Where the dialect agrees with RFC 9535.
expectType<string[]>(inferred(JSONPath({ path: '$.books[*].title', json })).type);
expectType<string[][]>(
  inferred(JSONPath({ path: '$.books[?(@.price < limit)].tags', json, sandbox: { limit: 9 } })).type,
);
expectType<string[]>(inferred(JSONPath('$.books[0].tags[1:]', json)).type);
expectType<number[]>(inferred(new JSONPath({ path: '$..price', json })).type);
expectType<number[]>(inferred(legacy({ path: '$..price', json })).type);

// Paths that it reads in its own way.
expectType<any[]>(inferred(JSONPath({ path: '$.books[0]^', json })).type);
expectType<any[]>(inferred(JSONPath({ path: '$.owner.*~', json })).type);
expectType<any[]>(inferred(JSONPath({ path: '$.*[0]', json })).type);
expectType<any[]>(inferred(JSONPath({ path: "$.owner['*']", json })).type);
expectType<any[]>(inferred(JSONPath({ path: '$.boks', json })).type);

// Options and data that change the shape of the result.
expectType<any>(inferred(JSONPath({ path: '$.books', json, wrap: false })).type);
expectType<any>(inferred(JSONPath({ path: '$.books', json, flatten: true })).type);
expectType<any>(inferred(JSONPath({ path: '$.books', json, resultType: 'PATH' })).type);
expectType<any>(inferred(JSONPath({ path: '$.books', json: of<Shop | null>() })).type);
expectType<any>(inferred(JSONPath({ path: ['$', 'books'], json })).type);
expectType<any>(inferred(JSONPath(of<JSONPathOptions>())).type);
expectType<any>(inferred(JSONPath({ wrap: false }, '$.books', json)).type);
expectType<any>(inferred(legacy({ wrap: false }, json, '$.books')).type);
expectType<Date[]>(inferred(JSONPath<Date[]>({ path: '$.opened', json })).type);
expectType<JSONPathClass>(inferred(JSONPath({ path: '$', json, autostart: false })).type);
expectType<JSONPathClass>(inferred(new JSONPath({ autostart: false })).type);
