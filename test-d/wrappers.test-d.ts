import { expectType } from 'tsd';
import { compile, first, get, has, query, resolve, set, setIn, update } from 'typath';
import type { Path, PathInput, Paths, PathsTo, PathValue, QueryOptions, QueryValue, Resolved } from 'typath';
import type { ValidPath, ValidQuery, ValidSpec } from 'typath';
import { type Depot, of, type Shop, shop, type Tree } from './shop';

function read<P extends string>(path: ValidPath<Shop, P>): PathValue<Shop, P> {
  const text: string = path;
  if (!has(shop, path)) throw new Error(text);
  return get(shop, path);
}
expectType<string>(read('$.owner.name'));
// @ts-expect-error -- a typo
read('$.owner.nmae');

const pick = <Data, P extends Path>(data: Data, path: ValidPath<Data, P>) => get(data, path);
expectType<string>(pick(shop, '$.owner.name'));
expectType<string>(pick(shop, ['place', 1]));

function write<P extends string>(path: ValidPath<Shop, P>, value: PathInput<Shop, P>): Shop {
  return setIn(set(shop, path, value), path, value);
}
write('$.mode', 'open');
// @ts-expect-error -- not a mode
write('$.mode', 'ajar');

function swap<Data, P extends string>(data: Data, path: ValidPath<Data, P, 'write'>, value: PathInput<Data, P>) {
  const old = get(data, path);
  set(data, path, value);
  return old;
}
expectType<string>(swap(shop, '$.owner.name', 'Ida'));
// @ts-expect-error -- readonly
swap(shop, '$.books[0].id', 1);

function find<P extends string>(path: ValidQuery<Shop, P>, options?: QueryOptions): QueryValue<Shop, P>[] {
  update(shop, path, (value) => value);
  return query(shop, path, options);
}
expectType<number[]>(find('$..price'));
// @ts-expect-error -- a typo
find('$..prise');

const one = <Data, P extends string>(data: Data, path: ValidQuery<Data, P>) => first(data, path);
expectType<number | undefined>(one(shop, '$..price'));

const prepare = <P extends string>(path: ValidQuery<unknown, P>) => compile(path);
expectType<number[]>(prepare('$..price').query(shop));

const view = <const Spec>(spec: ValidSpec<Shop, Spec>): Resolved<Shop, Spec> => resolve(shop, spec);
expectType<{ name: string }>(view({ name: '$.owner.name' }));
// @ts-expect-error -- a typo
view({ name: '$.owner.nmae' });

// Data whose type is a type parameter or `this` is checked by its constraint.
export function rename<Data extends Shop>(data: Data): [string, number[]] {
  set(data, '$.owner.name', 'Ida');
  // @ts-expect-error -- a typo
  get(data, '$.owner.nmae');
  // @ts-expect-error -- not a string
  set(data, '$.owner.name', 1);
  // @ts-expect-error -- a typo
  query(data, '$..prise');
  return [get(data, '$.owner.name'), query(data, '$..price')];
}
export class Counter {
  state = { count: 0 };
  read(): number {
    return get(this, '$.state.count');
  }
}
export const bare = <Data>(data: Data): unknown => [get(data, '$.a'), query(data, '$..a'), resolve(data, ['$.a'])];
// @ts-expect-error -- the syntax is still checked
export const broken = <Data>(data: Data): unknown => get(data, '$.a[*]');
export const loose = <Data>(data: Data, path: string): unknown => [get(data, path), query(data, path)];

// A path that depends on a type parameter is taken unchecked, and has its type once the parameter is known.
const member = <Key extends keyof Shop>(key: Key) => get(shop, `$.${key}`);
expectType<Date>(member('opened'));
const column = <P extends Paths<Shop>>(path: P) => get(shop, path);
expectType<string>(column('$.owner.name'));
const all = <P extends string>(path: P) => query(shop, path);
expectType<number[]>(all('$..price'));
expectType<unknown[]>(all('$..prise'));

// Paths and PathsTo.
interface Order {
  id: number;
  buyer?: { name: string; 'e-mail': string };
  lines: { cost: number }[];
  at: [number, Date];
}
expectType<'$' | '$.id' | '$.buyer' | '$.lines' | '$.at'>(of<Paths<Order, 1>>());
expectType<'$.id' | '$.at[0]'>(of<PathsTo<Order, number>>());
expectType<'$.id' | '$.at[0]' | `$.lines[${number}].cost`>(of<PathsTo<Order, number | undefined>>());
expectType<'$.buyer.name' | "$.buyer['e-mail']">(of<PathsTo<Order, string | undefined>>());
expectType<number>(get(of<Order>(), of<PathsTo<Order, number>>()));
expectType<number | undefined>(get(shop, of<PathsTo<Shop, number | undefined>>()));
get(shop, of<Paths<Shop>>());
export const open: Paths<{ a: unknown; b: ReturnType<typeof JSON.parse>[] }>[] = ['$.a.x', '$.b[0].y'];
export const columns: Paths<Shop>[] = ['$.owner.address.city', '$.books[3].tags[0]'];
export const entry: Paths<Depot> = '$.stock.pens.count';
export const deep: Paths<Tree> = '$.children[0].children[1].label';
export const deeper: Paths<Tree, 7> = '$.children[0].children[1].children[2].label';
// @ts-expect-error -- a typo
export const wrong: Paths<Shop> = '$.owner.nmae';
