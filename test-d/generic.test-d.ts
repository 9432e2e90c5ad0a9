// Code that is generic in its data or its path. Every function is exported without an annotation somewhere, so that a
// compile with `declaration` must be able to name its type.
import { expectType } from 'tsd';
import { get, has, set, setIn, unset, unsetIn } from 'typath';
import type { Path, PathInput, Paths, PathsTo, PathValue, ValidPath } from 'typath';
import { of, type Shop, shop } from './shop';

export interface Row {
  id: number;
  note?: string;
  readonly key: string;
  tags: string[];
}

// A type parameter at the end of the path is the result.
export function carried<T>(box: { data: T; next?: T; all: T[]; byName: Record<string, T>; pair: [T, 1] }, value: T) {
  expectType<T>(get(box, '$.data'));
  expectType<T>(get(box, "$['data']"));
  expectType<T>(get(box, ['data']));
  expectType<T>(get(box, '$.pair[0]'));
  expectType<T>(get(value, '$'));
  expectType<T[]>(get(box, '$.all'));
  expectType<number>(get(box, '$.all.length'));
  expectType<T | undefined>(get(box, '$.next'));
  expectType<T | undefined>(get(box, '$.all[0]'));
  expectType<T | undefined>(get(box, `$.all[${of<number>()}]`));
  expectType<T | undefined>(get(box, '$.byName.ida'));
  const kept: T = get(box, '$.next', value);
  set(box, '$.data', value);
  set(box, '$.next', value);
  set(box, '$.all[0]', value);
  set(box, ['byName', of<string>()], value);
  unset(box, '$.all[0]');
  // @ts-expect-error -- a typo
  get(box, '$.dta');
  // @ts-expect-error -- not a T
  set(box, '$.data', 1);
  // @ts-expect-error -- not a T
  set(box, '$.all[0]', undefined);
  return [kept, has(box, '$.data'), setIn(box, '$.data', value), get(box, '$.data.anything')] as const;
}
export function frozen<T>(box: { readonly data: T }, value: T) {
  // @ts-expect-error -- readonly
  set(box, '$.data', value);
  return setIn(box, '$.data', value);
}

// A type parameter on the way counts as its constraint.
export function through<T extends Row, Rows extends T[], Outer extends { data: T }>(row: T) {
  const sure: number[] = [
    get(row, '$.id'),
    get(row, '$.tags.length'),
    get(of<{ data: T }>(), '$.data.id'),
    get(of<{ data: T }>(), ['data', 'id']),
    get(of<Outer>(), '$.data.id'),
    get(of<Outer['data']>(), '$.id'),
    get(of<Readonly<T>>(), '$.id'),
    get(of<Required<T>>(), '$.id'),
    get(of<Pick<T, 'id'>>(), '$.id'),
    get(of<Omit<T, 'note'>>(), '$.id'),
    get(of<NonNullable<T>>(), '$.id'),
    get(of<T & { extra: number }>(), '$.extra'),
    get(of<T | undefined>(), '$.id', 0),
    get(row, '$.id') + 1,
  ];
  const unsure: (number | undefined)[] = [
    get(of<T | undefined>(), '$.id'),
    get(of<T | null>(), '$.id'),
    get(of<Partial<T>>(), '$.id'),
    get(of<Partial<T> | undefined>(), '$.id'),
    get(of<Record<string, T>>(), '$.ida.id'),
    get(of<Record<T['key'], T>>(), '$.ida.id'),
    get(of<T[]>(), '$[0].id'),
    get(of<readonly Readonly<T>[]>(), '$[0].id'),
    get(of<Rows>(), '$[0].id'),
    get(of<Readonly<Rows>>(), '$[0].id'),
    get(of<{ page?: { rows: T[] } }>(), `$.page.rows[${of<number>()}].id`),
    get(of<T | undefined>(), '$.note')?.length,
  ];
  const inner: T = get(of<Outer>(), '$.data');
  // @ts-expect-error -- it can be missing
  sure.push(get(of<T | undefined>(), '$.id'));
  // @ts-expect-error -- it can be missing
  sure.push(get(of<Partial<T>>(), '$.id'));
  // @ts-expect-error -- it can be missing
  sure.push(get(of<T[]>(), '$[0].id'));
  // @ts-expect-error -- a string
  sure.push(get(of<Readonly<T>>(), '$.key'));
  // @ts-expect-error -- a typo
  get(of<T | undefined>(), '$.idd');
  // @ts-expect-error -- a typo
  get(of<Partial<T>>(), '$.idd');
  // @ts-expect-error -- a typo
  get(of<Record<string, T>>(), '$.ida.idd');
  // @ts-expect-error -- a typo
  get(of<T[]>(), [0, 'idd']);
  // @ts-expect-error -- left out
  get(of<Omit<T, 'note'>>(), '$.note');

  set(of<T[]>(), '$[0].id', 1);
  set(of<Partial<T>>(), '$.id', 1);
  set(of<Outer>(), '$.data', row);
  set(row, '$.id', get(row, '$.id'));
  setIn(of<Readonly<T>>(), '$.id', 1);
  // @ts-expect-error -- not a number
  set(of<T[]>(), '$[0].id', '1');
  // @ts-expect-error -- not a number
  set(of<Partial<T>>(), '$.id', '1');
  // @ts-expect-error -- readonly
  set(of<Readonly<T>>(), '$.id', 1);
  // @ts-expect-error -- readonly
  set(of<{ data: T }>(), '$.data.key', 'a');
  return { sure, unsure, inner, rest: unsetIn(of<T[]>(), '$[0].note') };
}

// The result is exact once the type parameter is known.
export const firstId = <T extends Row>(rows: T[]) => get(rows, '$[0].id');
expectType<7 | undefined>(firstId(of<(Row & { id: 7 })[]>()));
export const idOf = <T extends Row>(row: T | undefined) => get(row, '$.id');
expectType<number | undefined>(idOf(of<Row>()));
export const draftId = <T extends Row>(row: Partial<T>) => get(row, '$.id');
expectType<number | undefined>(draftId<Row>({}));

// PathsTo reads and writes as its value.
export const sumBy = <T>(rows: T[], path: PathsTo<T, number>) => rows.reduce((sum, row) => sum + get(row, path), 0);
export const sortBy = <T>(rows: readonly T[], path: PathsTo<T, number>) =>
  [...rows].sort((left, right) => get(left, path) - get(right, path));
export const toggle = <T>(data: T, path: PathsTo<T, boolean>) => setIn(data, path, !get(data, path));
export const reset = <T>(data: T, path: PathsTo<T, number>) => set(data, path, 0);
export const pluck = <T, V>(rows: T[], path: PathsTo<T, V>): V[] => rows.map((row) => get(row, path));
export const gauge = <T, P extends PathsTo<T, number>>(data: T, path: P): number => get(set(data, path, 0), path);
export const amount = <T>(data: T | undefined, path: PathsTo<T, number>): number | undefined => get(data, path);
export const orZero = <T>(data: T, path: PathsTo<T, number | undefined>): number => get(data, path, 0);
export const total = <T extends Row>(rows: T[]) => sumBy(rows, '$.id');
export const each = <T>(data: T, paths: PathsTo<T, number>[]): number[] => paths.map((path) => get(data, path));
export const append = <T, V>(data: T, path: PathsTo<T, V[]>, item: V) => setIn(data, path, [...get(data, path), item]);
export const passOn = <T>(rows: T[], path: PathsTo<T, number>): [number, Paths<T>, string] => [
  sumBy(rows, path),
  path,
  path,
];
export const boxed = <T extends Row>(rows: { row: T; n: number }[]) => sumBy(rows, '$.row.id') + sumBy(rows, '$.n');
export const size = <T extends Row>(row: T, path: PathsTo<T, number> | '$.tags.length'): number => get(row, path);
export class Series<T> {
  constructor(readonly path: PathsTo<T, number>) {}
  at(row: T): number {
    return get(row, this.path);
  }
}
expectType<number>(sumBy(of<Row[]>(), '$.id'));
set(of<Row>(), of<PathsTo<Row, number>>(), 0);
// @ts-expect-error -- a string
sumBy(of<Row[]>(), '$.key');
export function misuse<T extends Row, Other>(data: T, other: Other, path: PathsTo<T, number>, any: Paths<T>) {
  // @ts-expect-error -- a number
  const text: string = get(data, path);
  // @ts-expect-error -- the path is of another type
  const count: number = get(other, path);
  // @ts-expect-error -- it can be missing
  const sure: number = get(of<T | undefined>(), path);
  // @ts-expect-error -- not a number
  set(data, path, '0');
  // @ts-expect-error -- the path may lead to anything
  set(data, any, 0);
  // @ts-expect-error -- not a path to a number
  sumBy([data], '$.key');
  // @ts-expect-error -- not a path to a number
  sumBy([data], any);
  return [text, count, sure];
}

// What was read at a generic path can be written there.
export const copy = <T, P extends string>(to: T, from: T, path: ValidPath<T, P, 'write'>) =>
  set(to, path, get(from, path));
export const copyIn = <T, P extends Path>(to: T, from: T, path: ValidPath<T, P, 'copy'>) =>
  setIn(to, path, get(from, path));
export const copyListed = <T>(to: T, from: T, path: Paths<T>) => set(to, path, get(from, path));
export const put = <T, P extends string>(to: T, path: ValidPath<T, P, 'write'>, value: PathValue<T, P>) =>
  set(to, path, value);
export const stash = <P extends string>(data: Record<string, unknown>, path: P) => set(data, path, 1);
export const rooted = <T>(path: Paths<T>): `$${string}` => path;
export function mixUp<P extends string, Q extends string>(path: ValidPath<Shop, P>, other: ValidPath<Shop, Q>) {
  // @ts-expect-error -- the path may lead to anything
  set(shop, path, 1);
  // @ts-expect-error -- the path may lead to anything
  set(of<Partial<Shop>>(), path as string as P, 1);
  // @ts-expect-error -- the value of another path
  set(shop, path, get(shop, other));
  // @ts-expect-error -- the value of another path
  set(shop, path, of<PathInput<Shop, Q>>());
}

// A generic key.
export function member<Key extends keyof Shop>(key: Key, value: Shop[Key]): [Shop[Key], Shop[keyof Shop]] {
  set(shop, [key], value);
  set(shop, `$.${key}`, value);
  // @ts-expect-error -- not the value of every key
  set(shop, [key], 'open');
  return [get(shop, [key]), get(shop, `$.${key}`)];
}
export function nested<Key extends keyof Shop['owner']>(key: Key, value: Shop['owner'][Key]): Shop['owner'][Key] {
  set(shop, ['owner', key], value);
  set(shop, `$.owner.${key}`, value);
  return get(shop, ['owner', key]);
}
export const own = <T, Key extends keyof T & string>(data: T, key: Key, value: T[Key]): T[Key] =>
  get(setIn(data, [key], value), [key]);
export const slot = <Key extends string>(rows: Record<Key, Row>, key: Key): Row => get(rows, [key]);
export function entry<Key extends string, Index extends number>(key: Key, index: Index) {
  set(of<Record<string, number>>(), [key], 1);
  set(shop, `$.books[${index}].price`, 1);
  // @ts-expect-error -- not a number
  set(shop, `$.books[${index}].price`, '1');
  // @ts-expect-error -- it can be missing
  const sure: number = get(of<Record<string, number>>(), [key]);
  const price: number | undefined = get(shop, ['books', index, 'price']);
  return [sure, price];
}
