// Data with type parameters in it. Results are held to annotations, as their types stay open until the call.
import { expectType } from 'tsd';
import { compile, exists, first, nodes, query, removeIn, update, updateIn } from 'typath';
import { functions } from 'typath/functions';
import { of } from './shop';

interface Row {
  id: number;
  mail: string | null;
}
type Result<Value> = { ok: true; value: Value } | { ok: false; error: string };

export const ids = <T extends Row>(rows: T[]): number[] => query(rows, '$[*].id');
export const all = <T>(rows: readonly T[]): T[] => query(rows, '$[*]');
export const data = <T>(reply: { data: T }): T[] => query(reply, '$.data');
export const items = <T>(reply: { page?: { items: T[] } }): T[] => query(reply, '$.page.items[1:]');
export const values = <T>(table: Record<string, T>): T[] => query(table, '$.*');
export const later = <T extends Row>(rows: T[]): T[] => query(rows, '$[?@.id > 1]');
export const mails = <T extends Row>(rows: T[]): string[] => query(rows, '$[?@.mail != null].mail');
export const inner = <T extends Row>(rows: { row: T }[]): string[] => query(rows, '$[?@.row.mail != null].row.mail');
export const other = <T extends Row>(rows: { row: T; at: Date | null }[]): Date[] =>
  query(rows, '$[?@.at != null && @.row.id > 1].at');
export const deep = <T extends Row>(reply: { data: T[] }): number[] => query(reply, '$..id');
export const maybe = <T extends Row>(row: T | undefined): number[] => query(row, '$.id');
export const partial = <T extends Row>(row: Partial<T>): number[] => query(row, '$.id');
export const fixed = <T extends Row>(rows: Readonly<T>[]): number[] => query(rows, '$[*].id');
export const table = <T extends Row>(rows: Record<string, T>): number[] => query(rows, '$[?@.id > 1].id');
export const list = <T extends Row[]>(rows: T): number[] => query(rows, '$[*].id');
export const good = <T>(results: Result<T>[]): T[] => query(results, '$[?@.ok == true].value');
export const errors = <T>(results: Result<T>[]): string[] => query(results, '$[?@.ok == false].error');
export const below = <T>(rows: T[]): unknown[] => query(rows, '$[?@.any == 1].thing');
export const keyed = <Key extends string>(rows: Record<Key, Row>): boolean => exists(rows, '$[?@.id > 1]');
export const placed = <T extends Row>(rows: T[]): T[] => nodes(rows, '$[*]').map(({ value }) => value);
export const compiled = <T extends Row>(rows: T[]): number[] => compile('$[*].id').query(rows);
export const named = <T extends Row>(rows: T[]): T[] => query(rows, "$[?lower(@.mail) == 'a']", { functions });
export const byId = <T extends Row>(rows: T[], id: T['id']): T | undefined =>
  first(rows, '$[?@.id == $id]', { variables: { id } });

export function write<T extends Row>(rows: T[], row: T): T[] {
  update(rows, '$[*].id', (id) => id + 1);
  update(rows, '$[?@.mail != null].mail', (mail) => (mail.length > 9 ? null : mail.trim()));
  update(rows, '$[?@.id == 1]', () => row);
  update(rows, '$[?@.id == 1]', (old) => ({ ...old, mail: null }));
  // @ts-expect-error -- not a number
  update(rows, '$[*].id', () => 'a');
  // @ts-expect-error -- a row need not be a T
  update(rows, '$[*]', () => of<Row>());
  return removeIn(
    updateIn(rows, '$[0].id', (id = 0) => id + 1, { create: true }),
    '$[?@.id > 1]',
  );
}
export const replace = <T>(reply: { data: T }, value: T): { data: T } => updateIn(reply, '$.data', () => value);

export function mistakes<T extends Row>(rows: T[], reply: { data: T }): string[] {
  // @ts-expect-error -- a typo
  query(rows, '$[*].idd');
  // @ts-expect-error -- a typo in a filter
  query(rows, '$[?@.idd > 1]');
  // @ts-expect-error -- a typo before the parameter
  query(reply, '$.dat.id');
  // @ts-expect-error -- a typo below it
  query(reply, '$..idd');
  // @ts-expect-error -- a typo in the parameter
  query(reply, '$.data.idd');
  // @ts-expect-error -- never passes
  query(reply, '$[?!@.id]');
  // @ts-expect-error -- not a number
  query({ rows }, '$.rows[?@.id == $id]', { variables: { id: 'a' } });
  // @ts-expect-error -- never passes
  query(rows, '$[?!@.id]');
  // @ts-expect-error -- numbers
  return query(rows, '$[*].id');
}

export class Store<T extends Row> {
  rows: T[] = [];
  ids(): number[] {
    return query(this, '$.rows[*].id');
  }
  find(id: number): T | undefined {
    return first(this.rows, '$[?@.id == $id]', { variables: { id } });
  }
}

// An inferred result is exact once the parameter is known.
const inferred = <T extends Row>(rows: T[]) => query(rows, '$[?@.id > 1].id');
expectType<7[]>(inferred(of<{ id: 7; mail: null }[]>()));
