/** The imports and data that the editor tests of `get`, `set` and `typath/dot` use. */
export const pathsHeader = `
import { get, set, setIn, type PathsTo, type ValidPath } from 'typath';
import * as dot from 'typath/dot';
interface User {
  address: { city: string; postCode: number };
  addressed?: boolean;
  home: { city: string };
  orders: { readonly id: number; qty: number }[];
  place: [number, string];
  texts: { 'home.title': string; größe: string; 'first name': string };
}
interface Row { id: number; name: string }
declare const user: User;
declare const draft: { spec?: { replicas?: number; paused?: boolean } };
declare const i: number;`;
