// What an expression may read from a value.
import { isIndex } from '../../../data/keys';
import { type Holder, isHolder, isPolluted, readKey } from '../../../data/read';
import { Refusal } from './refusal';

/** Reads one member of a value that is neither `null` nor `undefined`. */
export type Reader = (value: unknown) => unknown;

/** The members of a function that lead to a prototype or to the call stack. */
const HIDDEN_IN_FUNCTIONS = ['prototype', 'caller', 'arguments'];

const standIns = /* @__PURE__ */ new WeakMap<object, () => void>();

/** What an inherited method reads as: a function that does nothing, so that `@.match && @.match(/a/)` works. */
function standInFor(method: object): () => void {
  if (!standIns.has(method)) standIns.set(method, () => undefined);
  return standIns.get(method)!;
}

function refuseRead(name: string): never {
  const guard = `@.hasOwnProperty('${name}')`;
  throw new Refusal(`an expression cannot read the built-in '${name}'; for data of that name, test ${guard} first`);
}

/** The member `name` that `value` holds or has from a getter of its class, or a method of that class. */
export function readData(value: unknown, name: string): unknown {
  if (isHolder(value)) return readKey(value, name);
  if (typeof value === 'function' && HIDDEN_IN_FUNCTIONS.includes(name) && name in value) refuseRead(name);
  return value != null && Object.hasOwn(value, name) ? (value as Holder)[name] : undefined;
}

/** The member `name` of any value, as `?.` reads it. It never gives a prototype, a constructor or an inherited method. */
export function readProperty(value: unknown, name: string): unknown {
  const found = readData(value, name);
  if (value == null || (found !== undefined && typeof found !== 'function')) return found;
  if (Object.hasOwn(value, name) || !(name in Object(value))) return found;
  if (name === 'constructor' || (name.startsWith('__') && name in Object.prototype)) refuseRead(name);
  const inherited = found ?? (value as Holder)[name];
  // Only pollution puts anything enumerable on a built-in prototype.
  const isPollution = Object.prototype.propertyIsEnumerable.call(Object.prototype, name);
  return typeof inherited === 'function' && !isPollution ? standInFor(inherited) : undefined;
}

/**
 * The reader of a name that is written out. With `asData`, the methods of strings, arrays and numbers are absent:
 * `$..[?(@.link)]` and `$..[?(@.values)]` ask for members, although every string or array has a method of that name.
 */
export function createReader(name: string, asData: boolean): Reader {
  const isListMethod =
    name !== 'length' && (name in String.prototype || name in Array.prototype || name in Number.prototype);
  if (name in Object.prototype || (isListMethod && !asData)) return (value) => readProperty(value, name);
  // Any other name needs a second look only where a function is involved.
  const isInStrings = name === 'length' || isIndex(name);
  return (value) => {
    if (!isHolder(value)) return isInStrings || typeof value === 'function' ? readProperty(value, name) : undefined;
    const found = readKey(value, name, !isPolluted());
    return typeof found === 'function' ? readProperty(value, name) : found;
  };
}
