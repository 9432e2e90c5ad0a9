import { expect, test } from 'vitest';
import { createResolver } from '../../src/spec/resolver';

const rows = { $each: '$.rows[*]' };

test.each([
  [{ currency: 'USD' }, `as in "'USD'";`],
  [{ note: "it's" }, String.raw`as in "'it\\'s'";`],
  [{ note: 'long '.repeat(20) }, `as in "'text'";`],
  [{ ...rows, $as: 'row', $map: 'upper(row.name)' }, 'write upper($row.name)'],
  [{ ...rows, $as: 'row', $map: 'rows.name' }, 'write @.rows.name'],
  [{ ...rows, id: '@.id' }, 'the members of each result go in $map'],
  [{ ...rows, $map: '@', $if: '@.on' }, 'put a filter in the query'],
  [{ ...rows, $map: '@', $where: '@.on' }, 'put a filter in the query'],
  [{ $each: { ...rows, $map: '@.id' }, $map: '@' }, 'an earlier step of a $pipe'],
  [{ $literal: 1 }, 'a constant goes in $const'],
  [{ $id: "'a'" }, 'only through $const or $key'],
  [{ '$.name': '$.value' }, 'use $each with $key'],
])('the fault of %j says: %s', (spec, advice) => {
  expect(() => createResolver(spec)).toThrow(advice);
});
