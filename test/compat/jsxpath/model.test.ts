// Random paths and comparisons against XPath done the slow way: every node made in advance, every set sorted by id.
import { isDeepStrictEqual } from 'node:util';
import { runPath } from 'typath/compat/jsxpath';
import { expect, it } from 'vitest';
import type { Random } from '../../fuzz/target';
import { createRandom } from '../../support/random';

interface Node {
  id: number;
  key: string | undefined;
  value: unknown;
  parent: Node | undefined;
  children: Node[];
}

/** A piece of syntax, with its meaning. */
type Piece<Meaning> = [text: string, meaning: Meaning];

const NAMES = ['a', 'b', 'c'];
const SHARED = { a: { b: 1 } };

function makeValue(random: Random, depth: number): unknown {
  const kind = depth ? random.below(5) : 0;
  if (!kind) return random.pick([1, 2, 3, '2', '2.0', 'x', true, 'true', null, SHARED]);
  if (kind === 1) return random.repeat(0, 3, () => makeValue(random, depth - 1));
  return Object.fromEntries(random.repeat(1, 4, () => [random.pick(NAMES), makeValue(random, depth - 1)]));
}

function toNodes(json: unknown): Node {
  let id = 1;
  const build = (value: unknown, key?: string, parent?: Node): Node => {
    const node: Node = { id: id++, key, value, parent, children: [] };
    const entries = typeof value === 'object' && value ? Object.entries(value) : [];
    node.children = entries.map(([name, inner]) => build(inner, Array.isArray(value) ? undefined : name, node));
    return node;
  };
  return build(json);
}

const below = (node: Node): Node[] => node.children.flatMap((child) => [child, ...below(child)]);
const above = ({ parent }: Node): Node[] => (parent ? [parent, ...above(parent)] : []);
const sorted = (nodes: Node[]) => [...new Set(nodes)].sort((left, right) => left.id - right.id);

const AXES: Piece<(node: Node) => Node[]>[] = [
  ['', (node) => node.children],
  ['', (node) => node.children],
  ['child::', (node) => node.children],
  ['self::', (node) => [node]],
  ['descendant::', below],
  ['descendant-or-self::', (node) => [node, ...below(node)]],
  ['parent::', (node) => above(node).slice(0, 1)],
  ['ancestor::', above],
  ['ancestor-or-self::', (node) => [node, ...above(node)]],
  ['sibling::', (node) => node.parent?.children.filter((other) => other.key && other !== node) ?? []],
];

const isScalar = (value: unknown) => typeof value !== 'object';
const number = (value: unknown) => (isScalar(value) ? Number(value) : NaN);

const COMPARISONS: Piece<(left: unknown, right: unknown) => boolean>[] = [
  ['=', isDeepStrictEqual],
  ['!=', (left, right) => !isDeepStrictEqual(left, right)],
  ['<', (left, right) => number(left) < number(right)],
  ['>=', (left, right) => number(left) >= number(right)],
];

type Test = Piece<(node: Node, index: number, all: Node[]) => boolean>;

function makeTest(random: Random, depth: number): Test {
  if (!depth || random.below(2)) {
    return random.pick<Test>([
      ['1', (_, index) => index === 0],
      ['2', (_, index) => index === 1],
      ['last()', (_, index, all) => index === all.length - 1],
      ['position() > 1', (_, index) => index > 0],
      ['not(a)', (node) => !node.children.some(({ key }) => key === 'a')],
    ]);
  }
  const [[leftText, left], [rightText, right]] = [makePath(random, depth - 1), makePath(random, depth - 1)];
  const [operator, holds] = random.pick(COMPARISONS);
  return random.pick<Test>([
    [leftText, (node) => left(node).length > 0],
    [`count(${leftText} | ${rightText}) mod 2 = 0`, (node) => sorted([...left(node), ...right(node)]).length % 2 === 0],
    [
      `${leftText} ${operator} ${rightText}`,
      (node) => {
        const others = right(node);
        return left(node).some(({ value }) => others.some((other) => holds(value, other.value)));
      },
    ],
  ]);
}

function makePath(random: Random, depth: number): Piece<(node: Node) => Node[]> {
  let text = random.pick(['', '.']);
  let select = (node: Node) => [text[0] === '/' ? (above(node).at(-1) ?? node) : node];
  for (let count = 1 + random.below(3); count > 0; count--) {
    const deep = !random.below(3);
    const [axis, along] = random.pick(AXES);
    const name = random.pick(['*', '*', '*', 'a', 'b']);
    const tests = random.below(3) ? [] : random.repeat(1, 2, () => makeTest(random, depth));
    const step = (node: Node) =>
      tests.reduce(
        (nodes, [, passes]) => nodes.filter(passes),
        along(node).filter(({ key }) => name === '*' || key === name),
      );
    const before = select;
    select = (node) => sorted(sorted(before(node).flatMap((at) => (deep ? [at, ...below(at)] : [at]))).flatMap(step));
    text += `${deep ? '//' : '/'}${axis}${name}${tests.map(([test]) => `[${test}]`).join('')}`;
  }
  return [text, select];
}

it('agrees with a plain model of XPath', () => {
  const random = createRandom(6);
  let withResults = 0;
  for (let round = 0; round < 10_000; round++) {
    const json = { a: makeValue(random, 3), b: makeValue(random, 2) };
    const [path, select] = makePath(random, 1);
    const expected = select(toNodes(json));
    expect(runPath(path, { json }), path).toEqual(expected.map(({ value }) => value));
    let ids: unknown;
    const then = ({ nodesValue }: { nodesValue?: unknown[][] }) => (ids = nodesValue?.map(([id]) => id));
    runPath({ path, then }, { json, outputOptions: { nodes: true } });
    expect(ids, path).toEqual(expected.map(({ id }) => id));
    if (expected.length) withResults++;
  }
  expect(withResults).toBeGreaterThan(4000);
});
