import fc from 'fast-check';
import * as typath from 'typath';
import { compile } from 'typath/jit';
import { expect, it } from 'vitest';
import { documents, queries, SEEDED } from '../support/grammar';
import { compileCalls, outcomeOf } from './bundle';

const cases = fc.sample(fc.tuple(queries, documents), SEEDED);

/** The least `maxSteps` with which `run` finishes. */
function stepsOf(run: (options: object) => unknown): number {
  let [least, most] = [0, 2 ** 16];
  while (least < most) {
    const middle = Math.floor((least + most) / 2);
    if (outcomeOf(() => run({ maxSteps: middle })).error) least = middle + 1;
    else most = middle;
  }
  return least;
}

it.each(['query', 'first', 'exists'])(
  "%s has the library's results and steps on the property tests' queries, with no engine in the bundle",
  async (method) => {
    const paths = cases.map(([path]) => path);
    const calls = await compileCalls('typath', [method], paths);
    let matching = 0;
    for (const [index, [path, data]] of cases.entries()) {
      const library = (options?: object) => typath[method](data, path, options);
      const compiled = (options?: object) => calls[index][method](data, options);
      // This also builds each pattern in both, which costs steps only the first time.
      expect(compiled(), path).toEqual(library());
      const steps = stepsOf(library);
      for (const options of [
        { maxSteps: steps },
        { maxSteps: steps - 1 },
        { limit: 2, maxResults: 1 },
        { maxDepth: 1 },
      ]) {
        expect(
          outcomeOf(() => compiled(options)),
          path,
        ).toEqual(outcomeOf(() => library(options)));
      }
      if (typath.exists(data, path)) matching++;
    }
    expect(matching).toBeGreaterThan(cases.length / 5);
  },
);

it('typath/jit takes the steps of the closures for locations too', () => {
  for (const [path, data] of cases.slice(0, 1000)) {
    const [closures, generated] = [typath.compile(path), compile(path)];
    closures.paths(data);
    const steps = stepsOf((options) => closures.paths(data, options));
    expect(
      stepsOf((options) => generated.paths(data, options)),
      path,
    ).toBe(steps);
  }
});
