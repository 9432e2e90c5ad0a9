import { describe, expect, test } from 'vitest';
import { type ComplianceCase, suite } from '../support/cts';
import { createProject, diagnoseEach, literal, versions } from './support/project';

const HEADER = "import { query, type QueryValue } from 'typath'; declare const data: unknown;";
const NOT_ASSIGNABLE = 2345;

/** The cases that find something, and whose type is `unknown` all the same. */
const UNKNOWN = [
  // A part of each can never match on its document, which makes the query an error.
  'basic, multiple selectors, name and index, array data',
  'basic, multiple selectors, name and index, object data',
  'filter, equals, absent from index selector equals absent from name selector',
  'filter, multiple selectors, comparison',
  // Each has `..` on a document with `{}` in it, a type that may hold anything.
  ...['spaces', 'newlines', 'tabs', 'returns'].map(
    (blanks) => `whitespace, functions, ${blanks} in an absolute singular selector`,
  ),
];

/** The sizes of the suite's own copy, and of the packaged one. */
const SIZES = process.env.JSONPATH_CTS ? { valid: 456, invalid: 247 } : { valid: 442, invalid: 245 };

describe('the compliance suite', () => {
  const project = createProject('compliance');
  const valid = suite.filter((entry) => !entry.invalid_selector);
  const invalid = suite.filter((entry) => entry.invalid_selector);
  const call = ({ selector }: ComplianceCase) => `query(data, ${literal(selector)});`;

  describe.each(versions)('TypeScript %s', (version) => {
    const failing = (cases: ComplianceCase[], statement: (entry: ComplianceCase) => string) =>
      diagnoseEach(project, HEADER, cases.map(statement), version).flatMap((diagnostics, index) =>
        diagnostics.map(({ message }) => `${cases[index].selector}: ${message}`),
      );

    test('every valid query compiles', () => {
      expect(valid).toHaveLength(SIZES.valid);
      expect(failing(valid, call)).toEqual([]);
    });

    test('every invalid query is one error on its argument', () => {
      expect(invalid).toHaveLength(SIZES.invalid);
      const diagnostics = diagnoseEach(project, HEADER, invalid.map(call), version);
      const missed = invalid.filter(
        (_, index) => diagnostics[index].map(({ code }) => code).join() !== `${NOT_ASSIGNABLE}`,
      );
      expect(missed.map(({ selector }) => selector)).toEqual([]);
    });

    test("each expected result is assignable to QueryValue of its document's literal type", () => {
      const assign = ({ selector, document, result, results }: ComplianceCase) =>
        `{ const results: QueryValue<${literal(document)}, ${literal(selector)}>[][] = ${literal(results ?? [result])}; }`;
      expect(failing(valid, assign)).toEqual([]);
    });

    // Without this, `unknown` for every query would pass the test above.
    test('a query that finds something has a known type, but for those that are listed', () => {
      const found = valid.filter(({ result, results }) => (result ?? results![0]).length);
      const known = ({ selector, document }: ComplianceCase) =>
        `{ const known: unknown extends QueryValue<${literal(document)}, ${literal(selector)}> ? 0 : 1 = 1; }`;
      const diagnostics = diagnoseEach(project, HEADER, found.map(known), version);
      expect(found.filter((_, index) => diagnostics[index].length).map(({ name }) => name)).toEqual(UNKNOWN);
    });
  });
});
