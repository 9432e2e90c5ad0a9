import { parse, PathSyntaxError, stringify } from 'typath';
import { describe, expect, it } from 'vitest';
import { suite } from '../support/cts';
import { engines } from '../support/engines';

const valid = suite.filter((test) => !test.invalid_selector);

it.each(suite.filter((test) => test.invalid_selector))('parse rejects: $name', ({ selector }) => {
  expect(() => parse(selector)).toThrow(PathSyntaxError);
});

it('stringify round-trips every valid query', () => {
  for (const { selector } of valid) expect(parse(stringify(parse(selector)))).toStrictEqual(parse(selector));
});

describe.each(engines)('$engine', ({ compile }) => {
  it.each(valid)('$name', ({ selector, document, result, results, result_paths, results_paths }) => {
    const compiled = compile(selector);
    const allowed = (results ?? [result]).map((values, index) => [values, results_paths?.[index] ?? result_paths]);
    expect(allowed).toContainEqual([compiled.query(document), compiled.paths(document)]);
  });
});
