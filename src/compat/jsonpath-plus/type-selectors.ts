import { spendShare } from '../../limits/budget';
import { KEYS_PER_STEP } from '../../limits/dialect-costs';
import { keysOf, type Location } from '../../data/location';
import { isHolder } from '../../data/read';
import { hasOwnMember } from '../shared/steps';
import type { OtherTypeCallback } from './options';
import { parentOf, propertyOf, type State } from './state';

const TESTS: Record<string, (value: unknown) => boolean> = {
  array: (value) => Array.isArray(value),
  BigInt: (value) => typeof value === 'bigint',
  boolean: (value) => typeof value === 'boolean',
  function: (value) => typeof value === 'function',
  integer: (value) => Number.isInteger(value),
  jsonReference: (value) => isHolder(value) && hasOwnMember(value, '$ref'),
  nonFinite: (value) => typeof value === 'number' && !Number.isFinite(value),
  null: (value) => value === null,
  number: (value) => Number.isFinite(value),
  object: isHolder,
  Promise: (value) => Object.prototype.toString.call(value) === '[object Promise]',
  scalar: (value) => Object(value) !== value,
  string: (value) => typeof value === 'string',
  symbol: (value) => typeof value === 'symbol',
  undefined: (value) => value === undefined,
};

/** The argument of a custom selector: JSON where it reads as JSON, and otherwise its text. */
function parseArgument(text: string): unknown {
  if (!text) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function findCallback(name: string, { options: { otherTypeCallback, customTypes } }: State): OtherTypeCallback {
  if (name === 'other') {
    if (otherTypeCallback) return otherTypeCallback;
    throw new TypeError('@other() needs the option otherTypeCallback');
  }
  if (customTypes && Object.hasOwn(customTypes, name)) return customTypes[name];
  throw new TypeError(`Unknown value type ${name}; define it in the option customTypes`);
}

/** The test that a selector such as `@string()` stands for. */
export function compileTypeTest(selector: string): (at: Location, run: State) => unknown {
  const [name, text] = selector.slice(1, -1).split('(');
  if (Object.hasOwn(TESTS, name)) {
    const test = TESTS[name];
    return (at) => test(at.value);
  }
  const argument = parseArgument(text);
  return (at, run) => {
    spendShare(run, at.depth, KEYS_PER_STEP);
    return findCallback(name, run)(at.value, ['$', ...keysOf(at)], parentOf(at, run), propertyOf(at, run), argument);
  };
}
