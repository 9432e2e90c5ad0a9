// Calls each function on values of each kind, and holds what the compiler says against what happens.
import { resolve } from 'typath';
import { functions } from 'typath/functions';
import { expect, test } from 'vitest';
import { createProject, diagnoseEach, literal } from '../support/project';

const project = createProject('library');

/** Each member has a declared type and a value. */
const members = {
  text: ['string', '12'],
  whole: ['number', 1],
  part: ['number', 0.5],
  flag: ['boolean', false],
  none: ['null', null],
  missing: ['string | undefined', undefined],
  numbers: ['(number | null)[]', [1, null]],
  texts: ['string[]', ['b', 'a']],
  empty: ['number[]', []],
  pair: ['[number, string]', [1, 'a']],
  record: ['{ a: number }', { a: 1 }],
  moment: ['Date', new Date(0)],
} as const;

const data = Object.fromEntries(Object.entries(members).map(([name, [, value]]) => [name, value]));
const declared = Object.entries(members).map(([name, [type]]) => `${name}: ${type}`);
const HEADER = `import { resolve } from 'typath'; declare const data: { ${declared.join('; ')} };`;

const operands = Object.keys(members).map((name) => `$.${name}`);

/** Every operand in each place, with the others filled by one that fits and then by another. */
function argumentLists(count: number): string[][] {
  const places = Array.from({ length: count }, (_, place) => place);
  return ['$.text', '$.whole'].flatMap((filler) =>
    places.flatMap((place) => operands.map((operand) => places.map((other) => (other === place ? operand : filler)))),
  );
}

const arities = [
  ...Object.entries(functions).flatMap(([name, { parameters, optional, rest }]) => {
    const counts = optional || rest ? [parameters.length, parameters.length + 1] : [parameters.length];
    return name === 'key' ? [] : counts.map((count) => [name, count] as const);
  }),
  ...['length', 'count', 'value'].map((name) => [name, 1] as const),
];

const calls = [
  ...new Set(arities.flatMap(([name, count]) => argumentLists(count).map((list) => `${name}(${list.join(', ')})`))),
];

function source(value: unknown): string {
  if (value instanceof Date) return 'new Date(0)';
  if (Array.isArray(value)) return `[${value.map(source).join(', ')}]`;
  return value === undefined ? 'undefined' : literal(value);
}

const statements = calls.map((call) => {
  const result = source(resolve(data, call));
  return `{ const typed = resolve(data, '${call}'); const real: typeof typed = ${result}; }`;
});
const diagnostics = diagnoseEach(project, HEADER, statements, '7');
const isRefused = (index: number) => diagnostics[index].some(({ message }) => message.includes('Invalid<'));

test('what a call gives has the type that the compiler infers', () => {
  expect(calls.length).toBeGreaterThan(900);
  expect(statements.filter((_, index) => diagnostics[index].length && !isRefused(index))).toEqual([]);
});

test('a call is refused only where it gives nothing, false or no nodes', () => {
  const refused = calls.filter((_, index) => isRefused(index));
  expect(refused.length).toBeGreaterThan(300);
  expect(refused.filter((call) => !['undefined', 'false', '[]'].includes(source(resolve(data, call))))).toEqual([]);
});

test('a call that is accepted has a known type', () => {
  const known = calls
    .filter((_, index) => !isRefused(index))
    .map(
      (call) => `{ const typed = resolve(data, '${call}'); const known: unknown extends typeof typed ? 0 : 1 = 1; }`,
    );
  const failures = diagnoseEach(project, HEADER, known, '7');
  expect(known.filter((_, index) => failures[index].length)).toEqual([]);
});
