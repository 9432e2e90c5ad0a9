// Valid expressions and specs, over the same few names as the documents of grammar.ts.
import { functions } from 'typath/functions';
import type { Random } from '../fuzz/target';
import { randomDocument, randomQuery } from './grammar';

const LITERALS = ['0', '1', '2', '-1', '1.5', "''", "'a'", "'ab'", 'true', 'null'];
const ALIASES = ['x', 'y', 'v'];
const CALLS = Object.entries(functions).filter(([name]) => name !== 'key');

/** Makers of each kind of expression. `roots` are what a query may start with. */
function grammar(random: Random, roots: string[]) {
  const choose = (...options: (() => string)[]) => random.pick(options)();
  const singular = () => random.pick(roots) + random.pick(['', '', '.a', '.b', '[0]', '[-1]', '.a.b', '[0].a']);
  const inFilter = () => grammar(random, [...roots, '@', '@']);
  const call = (result: string, depth: number): string => {
    const [name, { parameters, optional = [], rest }] = random.pick(CALLS.filter(([, each]) => each.result === result));
    const types = [...parameters, ...optional.slice(random.below(2)), ...(rest ? random.repeat(0, 2, () => rest) : [])];
    return `${name}(${types.map((type) => (type === 'list' && random.below(2) ? list(depth - 1) : value(depth - 1))).join(', ')})`;
  };
  const value = (depth: number): string =>
    choose(
      singular,
      singular,
      () => random.pick(LITERALS),
      () => (roots.includes('@') ? 'key(@)' : singular()),
      () => (depth > 0 ? call('value', depth) : singular()),
      () => (depth > 0 ? `count(${list(depth - 1)})` : singular()),
    );
  const list = (depth: number): string =>
    choose(
      () => random.pick(roots) + random.pick(['[*]', '..a', '..b', '..c', '..a[*]', '.*.*', '[::-1]']),
      () => `${random.pick(roots)}[?${random.pick(['@', '@.a'])} == ${singular()}]`,
      () => `${random.pick(roots)}[?${depth > 0 ? inFilter().test(depth - 1) : '@.a'}]`,
      () => (depth > 0 ? call('nodes', depth) : `${random.pick(roots)}.*`),
      () => `${random.pick(roots)}[*]${randomQuery(random).slice(1)}`,
    );
  const test = (depth: number): string =>
    choose(
      () => `${value(depth)} ${random.pick(['==', '==', '!=', '<', '>='])} ${value(depth)}`,
      () => `${random.pick(['!', ''])}(${list(depth)})`,
      () => call('logical', depth),
      () => (depth > 0 ? `${test(depth - 1)} ${random.pick(['&&', '||'])} ${test(depth - 1)}` : '!$.a'),
    );
  return { value, list, test, any: (depth: number) => random.pick([value, value, list, test])(depth) };
}

/** An expression on `$` and the variable `$v`. */
export function randomExpression(random: Random): string {
  return grammar(random, ['$', '$', '$v']).any(3);
}

/** A spec that may use the variable `$v`. */
export function randomSpec(random: Random, depth = 3, roots = ['$', '$v']): unknown {
  const { value, list, test, any } = grammar(random, roots);
  const child = (...more: string[]) => randomSpec(random, depth - 1, [...roots, ...more]);
  const sometimes = (make: () => object) => (random.below(2) ? make() : {});
  const ending = () => ({
    ...sometimes(() => ({ $default: 0 })),
    ...sometimes(() => ({ $required: !random.below(4) })),
  });
  const each = () => {
    const $as = random.below(2) ? random.pick(ALIASES) : undefined;
    const inner = $as ? ['@', '@', `$${$as}`, `$${$as}`] : ['@', '@'];
    const $key = random.below(4) ? undefined : grammar(random, inner).value(1);
    return { $each: random.below(5) ? list(1) : random.pick(roots), $map: child(...inner), $as, $key };
  };
  const leaves = [
    () => any(2),
    () => any(1),
    () => random.pick([1, null, true]),
    () => ({ $const: randomDocument(random, 1) }),
  ];
  const branches = [
    each,
    each,
    () => ({ $path: random.below(2) ? any(1) : random.repeat(1, 2, () => any(1)), ...ending() }),
    () => ({ $path: value(1), $lookup: { a: [1], 1: 'one', true: null, constructor: 2 }, ...ending() }),
    () => ({ $if: test(1), $then: child(), ...sometimes(() => ({ $else: child() })), $comment: 'why' }),
    () => ({ $pipe: [child(), ...random.repeat(0, 2, () => child('@', '@', '@'))] }),
    () => random.repeat(0, 3, child),
    () => Object.fromEntries(random.repeat(0, 3, () => [random.pick(['a', 'b', '__proto__', 'constructor']), child()])),
  ];
  return random.pick(depth ? [...leaves, ...branches, ...branches] : leaves)();
}
