// The conversions of XPath 1.0, section 4, for the values of JSON.
import { isContainer } from '../../data/children';
import { spend } from '../../limits/budget';
import { STEPS_PER_CHARACTER } from '../../limits/costs';
import { type Location, rootLocation } from '../../data/location';
import { NONE } from './constants';
import type { Contents, Run } from './run';
import { addDescendants } from './walk';

const DECIMAL = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;

/** Whether `value` has a text and a number of its own, as `null` and the containers do not. */
export function isScalar(value: unknown): value is string | number | boolean | bigint {
  const type = typeof value;
  return type === 'string' || type === 'number' || type === 'boolean' || type === 'bigint';
}

/** The `valueType` of a node that holds `value`. */
export function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** The name of a node: its key, or the mark that jsxpath gives the root and the elements of an array. */
export function nameOf({ key, parent, value }: Location): string {
  if (!parent) return '{$r}';
  if (typeof key === 'string') return key;
  if (!isContainer(value)) return '{$v}';
  return Array.isArray(value) ? NONE : '{$ao}';
}

/** A node set is true when it has a node, whatever that holds. */
export function toBoolean(value: Contents): boolean {
  return typeof value === 'object' ? value.length > 0 : Boolean(value);
}

/** The number that a scalar spells, or `NaN`. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return (typeof value === 'string' ? DECIMAL.test(value) : isScalar(value)) ? Number(value) : NaN;
}

/** The text of a scalar, in which a number never has an exponent; `''` for anything else. */
export function scalarText(value: unknown): string {
  if (typeof value === 'string') return value;
  const text = isScalar(value) ? String(value) : '';
  const parts = typeof value === 'number' && text.includes('e') && /^(-?)(\d)\.?(\d*)e(.+)$/.exec(text);
  if (!parts) return text;
  const [, sign, first, rest] = parts;
  const exponent = Number(parts[4]);
  return sign + (exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${first}${rest}` : first + rest.padEnd(exponent, '0'));
}

/** The text of any value: for a container, that of its leaves run together. */
export function toText(value: unknown, run: Run): string {
  if (!isContainer(value)) return scalarText(value);
  const { held } = run;
  const nodes: Location[] = [];
  addDescendants(rootLocation(value), undefined, nodes, run);
  run.held = held;
  const texts = nodes.map((node) => scalarText(node.value));
  return joinTexts(texts, run);
}

/** `texts` run together, at a step for each character, so that doubling a string soon meets the limit. */
export function joinTexts(texts: readonly string[], run: Run): string {
  let joined = '';
  for (const text of texts) {
    spend(run.budget, text.length * STEPS_PER_CHARACTER);
    joined += text;
  }
  return joined;
}
