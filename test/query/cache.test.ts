import { expect, it } from 'vitest';
import { BoundedCache } from '../../src/limits/cache';

it('keeps a value from the second time that its text comes', () => {
  const cache = new BoundedCache();
  expect([cache.set('a', 1), cache.get('a'), cache.set('a', 2), cache.get('a')]).toEqual([1, undefined, 2, 2]);
});

it.each([10, 50_000])('holds a bounded amount of texts of %d characters', (length) => {
  const cache = new BoundedCache();
  const texts = Array.from({ length: 1e6 / length }, (_, index) => `${index}`.padEnd(length));
  for (const text of texts) for (const _ of ['seen', 'cached']) cache.set(text, true);
  const kept = texts.filter((text) => cache.get(text));
  expect(kept.at(-1)).toBe(texts.at(-1));
  expect(kept.length * length).toBeLessThanOrEqual(200_000);
});
