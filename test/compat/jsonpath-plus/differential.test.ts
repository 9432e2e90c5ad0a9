import { JSONPath } from 'typath/compat/jsonpath-plus';
import legacy from 'typath/compat/jsonpath-plus/legacy';
import { expect, it } from 'vitest';
import target from '../../fuzz/targets/jsonpath-plus';
import { createRandom } from '../../support/random';
import { generateDocument, loadOriginal } from '../shared/samples';

const original: typeof JSONPath = loadOriginal('jsonpath-plus').JSONPath;
const originalLegacy: typeof legacy = loadOriginal('jsonpath-plus-legacy');

/** The original throws where a script subscript gives a number that is no index, or `null`. */
const CRASH = /indexOf/;

it('agrees with jsonpath-plus on generated queries, documents and options', () => {
  const random = createRandom(7);
  let matched = 0;
  for (let round = 0; round < 20_000; round++) {
    const path = target.generate(random);
    const options = {
      path,
      json: generateDocument(random),
      resultType: random.pick(['value', 'path', 'pointer', 'parent', 'parentProperty', 'all', 'all', 'all']),
      wrap: random.below(3) > 0,
      flatten: random.below(4) === 0,
    };
    const context = JSON.stringify(options);
    expect(JSONPath.toPathArray(path), path).toEqual(original.toPathArray(path));
    const [heard, told]: unknown[][] = [[], []];
    let wanted;
    try {
      // Ignoring errors is how the original skips an element in which a filter meets nothing.
      wanted = original({ ...options, ignoreEvalErrors: true, callback: (...given) => told.push(given) });
    } catch (error) {
      expect((error as Error).message, context).toMatch(CRASH);
      continue;
    }
    expect(JSONPath(options), context).toEqual(wanted);
    JSONPath({ ...options, callback: (...given) => heard.push(given) });
    // The original reports the matches of `^` late.
    if (!path.includes('^')) expect(heard, context).toEqual(told);
    if (told.length) matched++;
  }
  expect(matched).toBeGreaterThan(6000);
});

it('agrees with JSONPath 0.11.2 on generated queries and documents', () => {
  const random = createRandom(8);
  const steps = ['.a', '.b', '.*', '..a', '..*', '[0]', '[0,1]', '[a,b]', '[1:]', '[-1:]', '[:2]', '[?(@ && @.a)]'];
  let matched = 0;
  for (let round = 0; round < 3000; round++) {
    const path = `$${random.repeat(1, 3, () => random.pick(steps)).join('')}${random.pick(['', '', '^', '~'])}`;
    const options = { path, json: generateDocument(random), resultType: random.pick(['value', 'PATH', 'all']) };
    let wanted;
    try {
      wanted = originalLegacy(options);
    } catch (error) {
      // It throws where a slice meets anything but an array.
      expect((error as Error).message).toMatch(/isParentSelector/);
      continue;
    }
    expect(legacy(options), JSON.stringify(options)).toEqual(wanted);
    if (wanted.length) matched++;
  }
  expect(matched).toBeGreaterThan(400);
});
