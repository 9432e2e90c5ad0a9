// Both parsers of expressions must accept the same texts, as a string of a spec, in `$each` and in `$if`.
import fc from 'fast-check';
import { compileSpec, ResolveError } from 'typath';
import { expect, test } from 'vitest';
import { createProject, diagnoseEach, literal, type Version, versions } from '../support/project';

const project = createProject('expression-syntax');
const HEADER = "import { compileSpec } from 'typath';";

const texts = [
  ...['$', '@', '$a', '$a.b[0]', '$a[*]', '$a ..b', ' @.a ', "'a'", '"a"', '-1.5e3', 'true', 'null', '(@.a)', '!$a.b'],
  ...['@.a == $b', '@.a && $b.c || !@.d', '$a.b < 1', 'first(@.*)', 'first($a)', 'sum(list(@.a))', 'key(@)', 'keys(@)'],
  ...['count(keys(@))', '!keys(@)', 'round(@.a)', 'round( @.a , 2 )', "concat(@.a, 'b', 1)", 'substring(@, 1, 2)'],
  ...['contains(@.a, $b)', "!starts_with(@, 'a')", "@[?key(@) == 'a']", "@[?split(@, 'a')]", 'value($a.b)', 'first(1)'],
  ...['', ' ', 'a', 'a.b', '$a b', '$1', '!$a', '$a && @', '@ ==', 'key($)', 'key(@.a)', 'key(@ )', 'count($a)'],
  ...['round()', 'round(1, 2, 3)', 'concat()', 'lower(@.*)', 'lower(keys(@))', 'sum(@ == 1)', 'sum(contains(@, 1))'],
  ...[
    'keys(@) == 1',
    '$a.* == 1',
    'lower (@)',
    'Lower(@)',
    'odd(@)',
    "'a",
    "'a' 'b'",
    '1 + 1',
    'first(@,)',
    'first(',
    '(1)',
  ],
];

const mutants = fc
  .sample(
    fc.tuple(
      fc.constantFrom(...texts),
      fc.nat(),
      fc.nat(1),
      fc.constantFrom('', ...` .[]()'",*?@$!<=1a`, '&&', '==', '.a', '$a', 'first(', 'null'),
    ),
    { seed: 9535, numRuns: 400 },
  )
  .map(([text, place, removed, piece]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + removed);
  });

const inEachPlace = (text: string) => [
  text,
  ...[text, { $each: text, $map: 1 }, { $if: text, $then: 1 }].map(($map) => ({ $each: '$[*]', $map })),
];

function isValid(spec: unknown): boolean {
  try {
    compileSpec(spec);
    return true;
  } catch (error) {
    if (error instanceof ResolveError) return false;
    throw error;
  }
}

function disagreements(cases: string[], version: Version): string[] {
  const specs = [...new Set(cases)].flatMap(inEachPlace);
  const calls = specs.map((spec) => `compileSpec(${literal(spec)});`);
  const diagnostics = diagnoseEach(project, HEADER, calls, version);
  expect(diagnostics.flat().filter(({ code }) => code !== 2322 && code !== 2345)).toEqual([]);
  // What can never match, such as `lower(1)`, is valid syntax that only the compiler refuses.
  return calls.filter((_, index) =>
    isValid(specs[index])
      ? diagnostics[index].some(({ message }) => !/never|no order/.test(message))
      : !diagnostics[index].length,
  );
}

test.each(versions)('TypeScript %s accepts the expressions that the run time does', (version) => {
  expect(disagreements(texts, version)).toEqual([]);
});

test('the two agree on small changes to those expressions', () => {
  expect(disagreements(mutants, '7')).toEqual([]);
});
