import { expect, test } from 'vitest';
import { printed, typath } from './command';

const COUNT = 10_000_001;
const numbers = (): { '-': string } => ({ '-': `[${'1,'.repeat(COUNT - 1)}2]` });

test('more matches than maxResults are printed', () => {
  const { status, stdout, stderr } = typath(['--raw', '$[*]'], numbers());
  expect([status, stderr, stdout.length, stdout.slice(-4)]).toEqual([0, '', COUNT * 2, '1\n2\n']);
});

test('matches that would fill the heap are counted one by one', () => {
  const fan = `[${Array(100).fill(0)}]`;
  const query = `$${fan.repeat(3)}[${Array(20).fill(0)}]`;
  expect(typath(['--count', query], { '-': '[[[[1]]]]' })).toEqual(printed('20000000\n'));
});
