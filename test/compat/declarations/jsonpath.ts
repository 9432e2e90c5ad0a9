// Code that compiles against @types/jsonpath.
/* eslint-disable @typescript-eslint/no-unused-expressions -- Each is there to be compiled. */
import jp, { type PathComponent, query } from 'jsonpath';
import * as everything from 'jsonpath';
import { data, type Row } from './data.js';

const required: string = jp.value(data, '$.a.b');
const optional: string = jp.value(data, '$.a.note');
const element: number = jp.value(data, '$.rows[0].id');
jp.value(data, '$.a.b').trim();
jp.value(data, '$.a.note').trim();
jp.value(data, '$.a.mail').trim();
jp.value(data, '$..id').toFixed();
jp.value<string>(data, '$.a.b', 'x').trim();
const keys: jp.PathComponent[] = jp.paths(data, '$..id')[0];
const same: (PathComponent | everything.PathComponent)[] = keys;

jp.query(data, '$.l[?(@.k=="a")]')[0].n.toFixed();
jp.query(data, '$.l[*]').map((item) => item.n);
jp.query(data, '$.rows[?(@.isbn)]')[0].isbn.trim();
jp.query(data, '$.rows[*].mail')[0].trim();
jp.query(data, '$.rows[*]')[0].extra.anything;
jp.query(data, '$.rows[*]')[0].tags.push('x');
jp.query(data, '$.owner')[0].greet();
jp.nodes(data, '$.l[*]')[0].value.n;
const rows: Row[] = query(data, '$.rows[*]');
const narrowed: 'x'[] = everything.query(data, '$.a.b');
const other: { value: number }[] = jp.nodes(data, '$.a.b');
const cast = jp.query(data, '$.rows[*].id') as string[];
const later = jp.query(data, '$.rows[*]');
const again: Row[] = later;

jp.apply(data, '$.rows[*].mail', (mail) => mail.trim())[0].value.trim();
jp.apply(data, '$.rows[*].id', (id: string) => id.trim());
jp.apply(data, '$.rows[*].id', (id) => (id ? id : null))[0].value.toFixed();
jp.parse('$.a')[1].operation.trim();
jp.parent(data, '$.a.b').anything;
jp.stringify(keys).trim();

function firstId<Data>(given: Data): number {
  return jp.query(given, '$.id')[0].deeper + jp.value(given, '$.id').deeper;
}
function inner<Item>(given: { item: Item }): number {
  return jp.query(given, '$.item')[0].deeper;
}
function byPath<Path extends string>(path: Path): number {
  return jp.query(data, path)[0].deeper;
}
const results: ReturnType<typeof jp.query> = [];
results[0].anything;
const plain: (given: object, path: string) => number[] = jp.query;

export { again, byPath, cast, element, firstId, inner, narrowed, optional, other, plain, required, rows, same };
