/** The imports and data that the cases of specs use. */
export const header = `
import { compileSpec, declared, query, resolve } from 'typath';
import type { FunctionExtension, QueryOptions, Resolved, RunOptions, ValidSpec } from 'typath';
interface Line { sku: string; count: number; kg?: number }
interface Order { id: number; state: 'new' | 'sent'; lines: Line[]; gift: Line | Line[]; note?: string | null }
type Cat = { kind: 'cat'; lives: number };
type Dog = { kind: 'dog'; breed: string };
interface Shop {
  name: string;
  open: boolean;
  closed?: boolean;
  since: Date;
  motto?: string | null;
  rating: number;
  serial: bigint;
  mixed: (string | number)[];
  prices: (number | null)[];
  tags: string[];
  place: [number, string];
  orders: Order[];
  pets: (Cat | Dog)[];
  mascot: Cat | Dog;
  staff: Record<string, { age: number }>;
  extra: unknown;
}
declare const shop: Shop;
declare function of<Data>(): Data;
type Same<Left, Right> = (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false;
declare function is<Wanted>(): <Got>(got: Got) => Same<Got, Wanted> extends true ? true : { got: Got };`;

/** The source of an expression, and its exact type. */
export type Typed = readonly [source: string, type: string];

/** A statement that compiles only if `source` has exactly the type `type`, and that needs it for the declarations. */
export function assertType([source, type]: Typed, index: number): string {
  const oneLine = (text: string) => text.replace(/\n\s*/g, ' ');
  return `export const result${index} = ${oneLine(source)}; is<${oneLine(type)}>()(result${index}) satisfies true;`;
}
