import fc from 'fast-check';
import { get, parse, PathSyntaxError } from 'typath';
import { describe, expect, test } from 'vitest';
import { createProject, diagnoseEach, literal, type Version, versions } from './support/project';
import { type Row, syntaxTable } from './syntax-table';

const project = createProject('parsers');
const HEADER = "import { get, query } from 'typath'; declare const data: unknown, variables: object;";

function accepts(run: () => unknown): boolean {
  try {
    run();
    return true;
  } catch (error) {
    if (error instanceof PathSyntaxError) return false;
    throw error;
  }
}

const atRunTime = (text: string): Row => [text, accepts(() => get({}, text)), accepts(() => parse(text))];

function atCompileTime(texts: string[], version: Version, strict = true): Row[] {
  const calls = texts.flatMap((text) => [
    `get(data, ${literal(text)});`,
    `query(data, ${literal(text)}, { variables });`,
  ]);
  const diagnostics = diagnoseEach(project, HEADER, calls, version, { strict });
  expect(diagnostics.flat().filter(({ code }) => code !== 2345)).toEqual([]);
  return texts.map((text, index) => [text, !diagnostics[2 * index].length, !diagnostics[2 * index + 1].length]);
}

const texts = syntaxTable.map(([text]) => text);

/** The texts of the table with a piece put in, taken out or replaced, which makes them nearly right or just wrong. */
const mutants = fc
  .sample(
    fc.tuple(
      fc.constantFrom(...syntaxTable.filter(([, subset, query]) => subset || query).map(([text]) => text)),
      fc.nat(),
      fc.nat(1),
      fc.constantFrom('', ...` .[]()'"\\,:*?@$!<=-01ea\n`, '..', '&&', '||', '==', '.a', '[0]', 'length(', 'null'),
    ),
    { seed: 9535, numRuns: 1500 },
  )
  .map(([text, place, removed, piece]) => {
    const characters = [...text];
    characters.splice(1 + (place % characters.length), removed, piece);
    return characters.join('');
  });

test('the run-time parsers agree with the table', () => {
  expect(texts.map(atRunTime)).toEqual(syntaxTable);
});

describe.each(versions)('TypeScript %s', (version) => {
  test('the type-level parsers agree with the table', () => {
    expect(atCompileTime(texts, version)).toEqual(syntaxTable);
  });

  test('they do so without the strict options too', () => {
    expect(atCompileTime(texts, version, false)).toEqual(syntaxTable);
  });

  test('they agree with the run-time parsers on small changes to its texts', () => {
    const differing = atCompileTime(mutants, version).filter((row) => `${row}` !== `${atRunTime(row[0])}`);
    expect(differing).toEqual([]);
  });
});
