import type { Key } from '../data/keys';
import { define, invoke, literal, type Program } from './program';
import { isObject } from './reads';

/** The library's read of one step of a path, strict or dotted. */
export type ReadStep = (parent: unknown, key: Key) => unknown;

/** Source for the test that `value` is of the kind that `key` expects, and that no built-in prototype has `key`. */
function isUsual(key: Key): string {
  return typeof key === 'number'
    ? `Array.isArray(value) && !(${literal(key)} in Array.prototype)`
    : `${isObject('value')} && !Array.isArray(value) && !(${literal(key)} in Object.prototype)`;
}

/** Defines the function that does what `get` or `has` does with the path `keys`, and returns its name. */
export function defineRead(program: Program, keys: readonly Key[], method: 'get' | 'has', readStep: ReadStep): string {
  const steps = keys.map(
    (key) =>
      `value = ${isUsual(key)} ? value[${literal(key)}] : ${invoke(program, readStep, 'value', literal(key))};\n`,
  );
  const result = method === 'get' ? 'value === undefined ? fallback : value' : 'value !== undefined';
  return define(program, 'function', 'value, fallback', () => `${steps.join('')}return ${result};`);
}
