/** The imports and data that the statements of the editor tests use. */
export const header = `
import { compile, get, query, resolve, set, update, type ValidPath, type ValidQuery } from 'typath';
import { getTinyJsonPath, setTinyJsonPath } from 'typath/compat/tiny-json-path';
interface Shop {
  owner: { name: string; 'e-mail': string; "it's": 1; 7: 1 };
  books: { readonly id: number; price: number; priceNote?: string }[];
  pets: ({ kind: 'cat'; lives: number } | { kind: 'dog'; breed: string })[];
  place: [number, string];
}
declare const shop: Shop;
declare const loose: { id: number; extra: unknown; inner: { idle: true } };
declare function read<P extends string>(path: ValidPath<Shop, P>): void;
declare function find<P extends string>(path: ValidQuery<Shop, P>): void;`;
