// The run time is the oracle of the types. The data holds every value of its type, so a query that finds nothing in it
// can never match.
import { query } from 'typath';
import { functions } from 'typath/functions';
import { describe, expect, test } from 'vitest';
import { buildAutomaton } from '../../src/query/functions/pattern/automaton';
import { createRandom } from '../support/random';
import { createProject, diagnoseEach, literal, versions } from './support/project';

const project = createProject('filter-oracle');
const { below, pick, repeat } = createRandom(13);

const HEADER = `import { query } from 'typath';
  import { functions } from 'typath/functions';
  type Body = { t: 'p'; x: 1 } | { t: 'q'; x: 's' | null; y: true };
  type Item = { k: 'a'; v: 1 | 2 | null; o?: 'x' | 'y'; b: Body | null } | { k: 'b'; v: 's' | false; b?: Body };
  declare const items: Item[];
  declare const anything: unknown;
  declare function holds<Value>(found: Value[]): (values: unknown extends Value ? never : Value[]) => void;`;

const bodies = [{ t: 'p', x: 1 }, ...['s', null].map((x) => ({ t: 'q', x, y: true }))];
const items = [
  ...[1, 2, null].flatMap((v) =>
    ['x', 'y', undefined].flatMap((o) => [...bodies, null].map((b) => ({ k: 'a', v, o, b }))),
  ),
  ...['s', false].flatMap((v) => [...bodies, undefined].map((b) => ({ k: 'b', v, b }))),
];

const equalities = Object.entries({
  '@.k': ["'a'", "'b'"],
  '@.v': ['1', '2', 'null', "'s'", 'false', '@.b.x', '$one'],
  '@.o': ["'x'", "'y'", '@.b.y'],
  '@.b': ['null'],
  '@.b.t': ["'p'", "'q'"],
  '@.b.x': ['1', "'s'", 'null'],
  'type(@.v)': ["'number'", "'null'", "'string'"],
  'type(@.b)': ["'object'"],
  'length(@.b.x)': ['1'],
}).flatMap(([left, rights]) => rights.flatMap((right) => [`${left} == ${right}`, `${left} != ${right}`]));
const existence = ['@.k', '@.o', '@.b', '@.b.t', '@.b.y', '@.b.*'].flatMap((path) => [path, `!${path}`]);
const others = ['@.v > 1', '@.v <= 1', '@.v < 2', "@.b.x >= 's'", "match(@.v, 's')", "starts_with(@.o, 'x')"];

function anyTest(depth: number): string {
  if (!depth) return pick(pick([equalities, equalities, existence, others]));
  const [left, right] = [anyTest(depth - 1), anyTest(below(depth))];
  return pick([`${left} && ${right}`, `${left} && ${right}`, `(${left} || ${right})`, `!(${left} && ${right})`]);
}

const filters = Array.from({ length: 300 }, () => {
  const path = `$[?${anyTest(below(3))}]${pick(['.k', '.v', '.o', '.b', '.b.x', '.b.t', '.b.*'])}`;
  return { path, found: query(items, path, { functions, variables: { one: 1 } }) };
});

const PIECES = [
  ...'ab9()[]{}|*+?.^$-,',
  '\\',
  '\\d',
  '\\.',
  '\\$',
  '\\p{L}',
  '\\p{Q}',
  '{2}',
  '{1,}',
  '{3,1}',
  '[a-z]',
  '[^-]',
  '(?:',
];
const CLASS_PIECES = [...'az09-^[', '\\]', '\\n', '\\w', '\\p{Nd}'];
const anyOf = (pieces: string[]) => repeat(1, 4, () => pick(pieces)).join('');
const patterns = [
  ...Array.from({ length: 250 }, () => anyOf(PIECES)),
  ...Array.from({ length: 100 }, () => `[${anyOf(CLASS_PIECES)}]`),
];

describe.each(versions)('TypeScript %s', (version) => {
  test('a query that matches is taken, and its type holds its results and is not unknown', () => {
    const matching = filters.filter(({ found }) => found.length);
    const statements = matching.map(({ path, found }) => {
      const values = [...new Set(found.map(literal))].join(', ');
      return `holds(query(items, ${literal(path)}, { functions, variables: { one: 1 } }))([${values}]);`;
    });
    const diagnostics = diagnoseEach(project, HEADER, statements, version);
    expect(matching.length).toBeGreaterThan(150);
    expect(statements.filter((_, index) => diagnostics[index].length)).toEqual([]);
  });

  // The rest depend on the order of numbers, on the text of a string, or on a wildcard.
  test('four in five of the queries that never match are refused', () => {
    const empty = filters.filter(({ found }) => !found.length);
    const statements = empty.map(({ path }) => `query(items, ${literal(path)}, { functions, variables: { one: 1 } });`);
    const diagnostics = diagnoseEach(project, HEADER, statements, version);
    const missed = empty.filter((_, index) => !diagnostics[index].length).map(({ path }) => path);
    expect(missed.length, missed.join('\n')).toBeLessThan(empty.length / 5);
  });

  test('a pattern is refused exactly if it is not an I-Regexp', () => {
    const statements = patterns.map((pattern) => `query(anything, ${literal(`$[?search(@, ${literal(pattern)})]`)});`);
    const diagnostics = diagnoseEach(project, HEADER, statements, version);
    const refused = patterns.filter((_, index) => diagnostics[index].length);
    expect(refused).toEqual(patterns.filter((pattern) => !buildAutomaton(pattern, true)));
    expect(patterns.length - refused.length).toBeGreaterThan(80);
  });
});
