import { expect, it } from 'vitest';
import { nodes, toPath } from 'typath';

const user = (name) => ({ user: { name, tags: ['a', 'b'] }, boss: { name } });
const data = {
  rows: [user('a'), user('b'), { user: { tags: [] } }, user('c'), user('d'), { boss: { name: 'e' } }, user('f')],
  named: { "it's": user('g'), '': user('h'), '\n': user('i'), 7: user('j'), plain: user('k') },
  grid: [
    [1, 2, 3],
    [4, 5, 6],
    [7, [8], 9],
  ],
};

it.each([
  '$.rows[*].user.name',
  '$.rows[*].*.name',
  '$.rows[::-1].user.tags[1]',
  '$.rows[0,0,0,1,1].user',
  '$.named.*.user.name',
  '$.*[*].user.name',
  '$.grid[*][*]',
  '$.grid[*][1,1,1]',
  '$..name',
  '$..*',
])('gives each match of %s the path of its own keys', (path: string) => {
  const found = nodes(data, path);
  expect(found.length).toBeGreaterThan(4);
  expect(found.map((node) => node.path)).toEqual(found.map((node) => toPath(node.keys)));
});
