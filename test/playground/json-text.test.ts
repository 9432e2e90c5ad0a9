import fc from 'fast-check';
import { nodes } from 'typath';
import { expect, test } from 'vitest';
import { formatJson, locate } from '../../playground/src/runner/json-text';
import { preview } from '../../playground/src/runner/preview';

const texts = fc
  .tuple(fc.jsonValue(), fc.constantFrom('', '\t'))
  .map(([value, gap]) => JSON.stringify(value, null, gap));
const printed = (value: unknown, room: number) =>
  preview(value, room)
    .map(([, text]) => text)
    .join('');

test('the span of each node holds its value', () => {
  const holds = (text: string) => {
    const found = nodes(JSON.parse(text), '$..*');
    const spans = locate(
      text,
      found.map(({ keys }) => keys),
    );
    expect(spans.map((span) => JSON.parse(text.slice(span!.start, span!.end)))).toEqual(
      found.map(({ value }) => value),
    );
  };
  fc.assert(fc.property(texts, holds), { seed: 1 });
});

test('a name is found by its value, the last of two counts, and a missing place has no span', () => {
  expect(locate('{"a":1,"\\u0061":22} ', [['a'], ['b'], []])).toEqual([
    { start: 16, end: 18 },
    undefined,
    { start: 0, end: 19 },
  ]);
});

test('formatting lays out as JSON.stringify does, and keeps each spelling', () => {
  fc.assert(
    fc.property(texts, (text) => formatJson(text, Infinity) === JSON.stringify(JSON.parse(text), null, 2)),
    { seed: 1 },
  );
  expect(formatJson('[12345678901234567890,1.0]', Infinity)).toBe('[\n  12345678901234567890,\n  1.0\n]');
  expect(formatJson('[1,2]', 6)).toBeUndefined();
});

test('a preview with room enough is the JSON of its value', () => {
  fc.assert(
    fc.property(
      texts,
      (text) => JSON.stringify(JSON.parse(printed(JSON.parse(text), 1e6))) === JSON.stringify(JSON.parse(text)),
    ),
    { seed: 1 },
  );
});

test('a preview of much, or of a cycle, is short and shows that it was cut', () => {
  const loop: unknown[] = [];
  loop.push(loop);
  for (const value of [loop, 'x'.repeat(1e6), new Array(1e6).fill(0)]) {
    expect(printed(value, 100)).toContain('…');
    expect(printed(value, 100).length).toBeLessThan(400);
  }
});
