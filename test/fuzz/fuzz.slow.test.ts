import { expect, it } from 'vitest';
import { fuzz, targetNames } from './runner';

it.each(targetNames)('%s survives 10,000 inputs', async (name) => {
  expect(await fuzz(name, 10_000, 1)).toEqual([]);
});
