import jp, { type Component } from 'typath/compat/jsonpath';
import { expect, it } from 'vitest';
import target from '../../fuzz/targets/jsonpath';
import { createRandom } from '../../support/random';
import { generateDocument, loadOriginal } from '../shared/samples';

const original: typeof jp = loadOriginal('jsonpath');

/** The faults that make the original throw on a valid query. */
const CRASH =
  /couldn't resolve key|reading '(?:path|value)'|obj needs to be an object|\$\[(?:NaN|undefined)\]|\$\[-?\d\.5\]/;

/** Whether the original is known to lose matches of a component; the unit tests cover those cases. */
function losesMatches({ scope, expression: { type, value } }: Component, index: number, all: Component[]): boolean {
  if (type !== 'union') return false;
  // It may skip the node that `..` starts from, and it does not bring the start of a backward slice within the array.
  if (scope === 'descendant' && all[index - 1].expression.type !== 'root') return true;
  return value.some((member: Component) => /^[1-9]:.*:-/.test(member.expression.value));
}

it('agrees with jsonpath on generated queries and documents', () => {
  const random = createRandom(5);
  let matched = 0;
  for (let round = 0; round < 12_000; round++) {
    const path = target.generate(random);
    const data = generateDocument(random);
    const context = `${path} on ${JSON.stringify(data)}`;
    const components = jp.parse(path);
    expect(components, path).toEqual(original.parse(path));
    if (components.some(losesMatches)) continue;
    let wanted;
    try {
      wanted = original.nodes(data, path);
      // A union after `..` also selects from the original's own record of the path so far.
      wanted = wanted.filter((node) => !node.path.includes('path'));
    } catch (error) {
      expect((error as Error).message, context).toMatch(CRASH);
      continue;
    }
    const values = wanted.map((node) => node.value);
    expect(jp.query(data, path), context).toEqual(values);
    expect(jp.query(data, path, 2), context).toEqual(values.slice(0, 2));
    // After a union that follows `..`, the original's paths have a stray 'value' and cannot be followed.
    if (!components.some(({ scope, expression }) => scope === 'descendant' && expression.type === 'union')) {
      expect(jp.nodes(data, path), context).toEqual(wanted);
    }
    for (const node of wanted.slice(0, 1)) expect(jp.stringify(node.path)).toBe(original.stringify(node.path));
    if (wanted.length) matched++;
  }
  expect(matched).toBeGreaterThan(4000);
});

it('agrees with jsonpath on what apply changes', () => {
  const random = createRandom(6);
  const change = (value: unknown) => (typeof value === 'object' ? value : `${value}!`);
  for (let round = 0; round < 1000; round++) {
    const path = random.pick(['$..a', '$.*', '$..*', '$..[0]', '$..[?(@.a)].b', '$.*[0:2]']);
    const data = generateDocument(random);
    const copy = structuredClone(data);
    const values = original.apply(copy, path, change).map((node) => node.value);
    expect(jp.apply(data, path, change).map((node) => node.value)).toEqual(values);
    expect(data).toEqual(copy);
  }
});
