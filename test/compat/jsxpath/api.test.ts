import { PathError } from 'typath';
import jsxpath, { eStackTypesObject, KEYS, nodesOps, runPath, runPaths } from 'typath/compat/jsxpath';
import type { tNode, tRunPathResult, tRunPathsInput, tStack } from 'typath/compat/jsxpath';
import { describe, expect, it } from 'vitest';

const json = { k: [5, { p: 'x', q: 1 }, 'end'], twin: { q: 1, p: 'x' } };

function resultOf(path: string, input: Partial<tRunPathsInput> = {}) {
  const results: tRunPathResult[] = [];
  runPath({ path, then: (result) => results.push(result) }, { json, ...input });
  expect(results).toHaveLength(1);
  return results[0];
}

/** The nodes of `path` as a custom function receives them. */
function received(path: string): tNode[] {
  let nodes: tNode[] = [];
  runPath(`peek(${path})`, { json, functions: { peek: (item) => ((nodes = item.value), item) } });
  return nodes;
}

it('has a default export with the named ones', () =>
  expect(jsxpath).toEqual({ eStackTypesObject, KEYS, nodesOps, runPath, runPaths }));

describe('callbacks', () => {
  it('receive the path and the value, or the message of the error', () => {
    expect(resultOf('//q')).toStrictEqual({ path: '//q', value: [1, 1] });
    expect(resultOf('$gone')).toEqual({ path: '$gone', value: [], error: 'the variable $gone is undefined' });
  });

  it('receive the description of their request', () => {
    const seen: unknown[] = [];
    const then = ({ description }: tRunPathResult) => seen.push(description);
    runPaths(
      [
        { path: '1', description: 'one', then },
        { path: '[', description: 'bad', then },
      ],
      { json },
    );
    expect(seen).toEqual(['one', 'bad']);
  });

  it('run in order, but for the inactive, and share nothing with one that failed', () => {
    const seen: unknown[] = [];
    const then = ({ value, error }: tRunPathResult) => seen.push(error ? 'failed' : value);
    const requests = [
      { path: '/k/*[p[', then },
      { path: '/k/*[last()][sum(.)]', description: 'fails inside a predicate', then },
      { path: '1', active: false, then },
      { path: 'last()', active: true, then },
    ];
    runPaths(requests, { json });
    expect(seen).toEqual(['failed', 'failed', 1]);
  });

  it('throw to the caller, and are not called again', () => {
    let calls = 0;
    const then = () => {
      throw new RangeError(`call ${++calls}`);
    };
    expect(() => runPath({ path: '1', then }, { json })).toThrow('call 1');
  });

  it('must be there, as must the input', () => {
    expect(() => runPath({ path: '1' } as never, { json })).toThrow(PathError);
    expect(() => runPath(5 as never, { json })).toThrow(PathError);
    expect(() => runPath('1', undefined as never)).toThrow(PathError);
    expect(() => runPaths('1' as never, { json })).toThrow(PathError);
  });
});

describe('nodes', () => {
  const outputOptions = { nodes: true };

  it('have their fields in the order of KEYS', () => {
    const names = ['id', 'depth', 'group', 'arrayPosition', 'name', 'value', 'valueType', 'links'];
    expect(Object.entries(KEYS)).toEqual(names.map((name, index) => [name, index]));
  });

  it('are listed by id, in document order', () => {
    const data = { l: [{ k: 1, m: { n: 2 } }, [2], 3] };
    const { nodes = {}, nodesValue, value } = resultOf('/l/*/k', { json: data, outputOptions });
    expect(Object.values(nodes).map((node) => node.slice(0, 7))).toEqual([
      [1, 0, '_', '_', '{$r}', '{$o}', 'object'],
      [2, 1, 1, '_', 'l', '{$a}', 'array'],
      [3, 2, '_', 0, '{$ao}', '{$o}', 'object'],
      [4, 3, 2, 0, 'k', 1, 'number'],
      [5, 3, 2, 0, 'm', '{$o}', 'object'],
      [6, 4, 3, '_', 'n', 2, 'number'],
      [7, 2, '_', 1, '_', '{$a}', 'array'],
      [8, 3, '_', 0, '{$v}', 2, 'number'],
      [9, 2, '_', 2, '{$v}', 3, 'number'],
    ]);
    expect(nodes[3][KEYS.links]).toMatchObject({ parentId: 2, childrenIds: [4, 5], descendantIds: [4, 5, 6] });
    expect(nodes[4][KEYS.links]).toMatchObject({ childrenIds: [], ancestorIds: [3, 2, 1], siblings: [5] });
    expect(nodesValue?.[0]).toBe(nodes[4]);
    expect(value).toEqual([1]);
  });

  it("include those of a variable that is in the result, after the document's", () => {
    const { nodes = {}, nodesValue } = resultOf('$box/w', { variables: { box: { w: 4 } }, outputOptions });
    expect(nodesValue).toEqual([nodes[12]]);
    expect(nodes[12][KEYS.value]).toBe(4);
    expect(resultOf('1', { outputOptions }).nodesValue).toEqual([]);
  });

  it('look the same to a custom function', () => {
    const listed = Object.values(resultOf('/', { outputOptions }).nodes ?? {});
    expect(JSON.stringify(received('/descendant-or-self::*'))).toBe(JSON.stringify(listed));
  });

  it('lead to their relatives and their values', () => {
    const [list, inner, p, twin] = received('/k | /k/*[2] | /k/*/p | /twin');
    const names = (nodes: tNode[]) => nodes.map((node) => node[KEYS.name]);
    const { get, reconstruct } = nodesOps;
    expect(get.parent(p)).toBe(inner);
    expect(get.parent(p, 'other')).toBeUndefined();
    expect(names(get.ancestors(p))).toEqual(['{$ao}', 'k', '{$r}']);
    expect(get.ancestors([...p], 'k')[0]).toBe(list);
    expect(reconstruct(get.children(list))).toEqual(json.k);
    expect(reconstruct(get.children(list, '{$v}'))).toEqual([5, 'end']);
    expect(names(get.descendants(list))).toEqual(['{$v}', '{$ao}', 'p', 'q', '{$v}']);
    expect(reconstruct(get.siblings(p, 'q'))).toEqual([1]);
    expect(nodesOps.test.isEqual(inner, twin)).toBe(true);
    expect(nodesOps.tests.isEqual(inner, list)).toBe(false);
    expect([nodesOps.tests.equal(inner, twin), nodesOps.tests.equal(inner, p)]).toEqual([true, false]);
    expect([p, [p], [], get.parent(p, 'other')].map(nodesOps.tests.exists)).toEqual([true, true, false, false]);
    expect(() => get.children([] as never)).toThrow(PathError);
  });

  it('can be searched for inside a function or a callback, and nowhere else', () => {
    const { get } = nodesOps;
    const search = () => {
      runPath('1', { json: {} });
      const lists = [[get.root()], get.byName('q'), get.byGroup(2), get.byParentId(2), get.byDepth(1)];
      return [...lists, get.nodeList([5, 99, 1]), get.nodeList()].map((nodes) => nodes.map(([id]) => id).join());
    };
    const ids = ['1', '6,9', '5,6', '3,4,7', '2,8', '5,1', '1,2,3,4,5,6,7,8,9,10'];
    const seen: unknown[] = [];
    const look = () => ({ type: eStackTypesObject.number, value: seen.push(search()) });
    runPath({ path: 'look()', then: look }, { json, functions: { look } });
    expect(seen).toEqual([ids, ids]);
    expect(search).toThrow(/inside a custom function or a callback/);
  });
});

describe('custom functions', () => {
  const least = (item: tStack): tStack => {
    if (item.type !== 'nodes') throw new TypeError('least() needs nodes');
    const numbers = item.value.filter((node) => node[KEYS.valueType] === 'number');
    return { type: 'number', value: Math.min(...numbers.map((node) => node[KEYS.value])) };
  };

  it('take and give items', () => {
    expect(runPath('least( /k/* | /twin/q ) + 10', { json, functions: { least } })).toBe(11);
    expect(runPath('/k/*[least(//q)]', { json, functions: { least } })).toEqual([5]);
    const show = (...items: tStack[]) => ({ type: 'string', value: JSON.stringify(items) });
    expect(JSON.parse(runPath('show-all(1, "a", true)', { json, functions: { 'show-all': show } }))).toEqual([
      { type: 'number', value: 1 },
      { type: 'string', value: 'a' },
      { type: 'boolean', value: true },
    ]);
  });

  it('can give nodes that a path goes on from', () => {
    const up = ({ value }: tStack) => ({ type: 'nodes', value: value.map((node: tNode) => nodesOps.get.parent(node)) });
    expect(runPath('up(/twin/*)/p', { json, functions: { up } })).toEqual(['x']);
  });

  it('replace a built-in one for their own call alone', () => {
    expect(runPath('abs(-1)', { json })).toBe(1);
    expect(runPath('abs(-1)', { json, functions: { abs: (item) => item } })).toBe(-1);
    expect(runPath('abs(-1)', { json })).toBe(1);
  });

  it('can run the same expression themselves', () => {
    const path = '/*[again() and position() = last() and . = /*[2]]';
    const again = () => {
      const inner = runPath(path, { json: [3, 4, 4], functions: { again: () => ({ type: 'boolean', value: true }) } });
      return { type: 'boolean', value: inner[0] === 4 };
    };
    expect(runPath(path, { json: [1, 2], functions: { again } })).toEqual([2]);
  });

  it('have their errors passed on, and their results checked', () => {
    expect(() => runPath('least(1)', { json, functions: { least } })).toThrow(TypeError);
    expect(resultOf('least(1)', { functions: { least } }).error).toBe('least() needs nodes');
    for (const result of [undefined, 5, { type: 'number', value: '5' }, { type: 'nodes', value: [5] }]) {
      expect(() => runPath('bad()', { json, functions: { bad: () => result as never } })).toThrow(PathError);
    }
  });
});
