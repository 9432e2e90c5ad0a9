/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is one of the types under test. */
import { expectError, expectType } from 'tsd';
import jsxpath, { KEYS, nodesOps, runPath, runPaths, type tNode, type tStack } from 'typath/compat/jsxpath';
import { of, shop } from '../shop';

expectType<any>(runPath('/books/*/title', { json: shop, variables: shop.owner }));
expectType<typeof runPath>(jsxpath.runPath);
expectError(runPath('/books', {}));
expectError(runPaths([{ path: '/books' }], { json: shop }));

runPaths([{ path: '/books', note: 'any other member', then: ({ error }) => expectType<string | undefined>(error) }], {
  json: shop,
  outputOptions: { nodes: true },
});

const node = of<tNode>();
expectType<string>(node[KEYS.name]);
expectType<number[]>(node[KEYS.links].childrenIds);
expectType<tNode | undefined>(nodesOps.get.parent(node));
expectType<boolean>(nodesOps.test.isEqual(node, node));

const size = (item: tStack): tStack => {
  if (item.type !== 'nodes') return item;
  expectType<tNode[]>(item.value);
  return { type: 'number', value: item.value.length };
};
runPath('size(/books/*)', {
  json: shop,
  functions: { size, twice: ({ value }) => ({ type: 'number', value: value * 2 }) },
});
