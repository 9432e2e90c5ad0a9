// A filter such as `[?@.sku == $line.sku]` runs on the same list again for each match of `$each`. From the second time on
// it looks its candidates up in an index, so that a join takes time in proportion to the sum of its lists.
import { type Container, isContainer } from '../../data/children';
import { equalityKey } from '../../data/compare';
import type { Key } from '../../data/keys';
import { childLocation } from '../../data/location';
import { spend } from '../../limits/budget';
import { STEPS_PER_SHAPE } from '../../limits/costs';
import { compileAfresh } from '../../query/filter/expression';
import type { Run, Step, Test } from '../../query/run';
import { isFixed, type Scope, useFunction } from '../../query/scope';
import { selectChildren } from '../../query/selectors/children';
import type { Expression } from '../../syntax/tree';
import { learnOnce } from '../resolution';
import { allWithin, filtersOf, variablesIn } from '../survey';

/** A shorter array is scanned faster than it is looked up. */
const SHORTEST_INDEXED = 16;

/** All arrays and objects share one entry, in which the filter's own test tells them apart. */
const ANY_CONTAINER = {};

type Index = Map<unknown, { readonly key: Key; readonly value: unknown }[]>;

function entryOf(value: unknown): unknown {
  return isContainer(value) ? ANY_CONTAINER : equalityKey(value);
}

/** The sides of each `==` that must hold for `expression` to pass, in both orders. */
function equalitiesIn(expression: Expression): [Expression, Expression][] {
  if (expression.type === 'and') return expression.operands.flatMap(equalitiesIn);
  if (expression.type !== 'comparison' || expression.operator !== '==') return [];
  const { left, right } = expression;
  return [
    [left, right],
    [right, left],
  ];
}

/** Whether `side` can be computed an extra time: it has no filter and calls none of the user's functions. */
function isSimple(side: Expression, scope: Scope): boolean {
  return allWithin(side).every((part) =>
    part.type === 'function' ? !useFunction(scope, part.name).isForeign : !filtersOf(part).length,
  );
}

/** The step for a filter that compares something of `@` with something of a variable. */
export function compileJoin(expression: Expression, test: Test, next: Step, scope: Scope): Step | undefined {
  const sides = equalitiesIn(expression).find(
    ([own, wanted]) =>
      isFixed(wanted, scope) &&
      variablesIn(wanted).length > 0 &&
      !variablesIn(own).length &&
      isSimple(own, scope) &&
      isSimple(wanted, scope),
  );
  if (!sides) return undefined;
  const [own, wanted] = sides.map((side) => compileAfresh('value', side, scope));
  const scan = selectChildren(test, next);

  const buildIndex = (parent: Container, run: Run): Index => {
    const index: Index = new Map();
    const add: Test = (value, _, key) => {
      spend(run, STEPS_PER_SHAPE);
      const entry = entryOf(own(value, run, key));
      if (!index.has(entry)) index.set(entry, []);
      index.get(entry)!.push({ key: key!, value });
      return false;
    };
    selectChildren(add, next)(parent, run);
    return index;
  };

  const createIndices = (): WeakMap<Container, Index | undefined> => new WeakMap();
  return (parent, run, at) => {
    if (!isContainer(parent) || (Array.isArray(parent) && parent.length < SHORTEST_INDEXED))
      return scan(parent, run, at);
    const indices = learnOnce(run, scan, createIndices);
    if (!indices.has(parent)) {
      indices.set(parent, undefined);
      return scan(parent, run, at);
    }
    if (!indices.get(parent)) indices.set(parent, buildIndex(parent, run));
    for (const { key, value } of indices.get(parent)!.get(entryOf(wanted(undefined, run))) ?? []) {
      spend(run, 1);
      if (test(value, run, key) && next(value, run, at && childLocation(at, key, value))) return true;
    }
    return false;
  };
}
