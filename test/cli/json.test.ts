import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode } from '../../src/cli/input/decode';
import { parseExactly, parseJson } from '../../src/cli/json/parse';
import { printJson, printPieces } from '../../src/cli/json/print';
import { parseQuickly } from '../../src/cli/json/quick';
import { JsonFault } from '../../src/cli/json/scanner';

const RUNS = { seed: 8259, numRuns: 2000 };

const asDoubles = (value: unknown): unknown => JSON.parse([...printJson(value, undefined)].join(''));

test('printing agrees with JSON.stringify, which has no -0', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
      const value = JSON.parse(json);
      for (const print of [printJson, printPieces]) {
        expect([...print(value, undefined)].join('')).toBe(JSON.stringify(value));
        expect([...print(value, 0)].join('')).toBe(JSON.stringify(value, null, 2));
      }
      expect([...printJson(value, 1)]).toEqual([...printPieces(value, 1)]);
    }),
    RUNS,
  );
});

test('the exact parser takes just the texts that JSON.parse takes, with the same values', () => {
  const insertion = fc.string({ unit: fc.constantFrom(...'{}[],:"\\ \n\0-+.eE019utn/\ufeff'), maxLength: 2 });
  fc.assert(
    fc.property(fc.json(), fc.nat(), fc.nat(2), insertion, (json, position, cut, inserted) => {
      const at = position % json.length;
      const source = json.slice(0, at) + inserted + json.slice(at + cut);
      let expected: unknown;
      try {
        expected = JSON.parse(source);
      } catch {
        return void expect(() => parseExactly(source)).toThrow(JsonFault);
      }
      expect(asDoubles(parseExactly(source).value)).toEqual(asDoubles(expected));
    }),
    { ...RUNS, numRuns: 20_000 },
  );
});

test('the fast way is never taken where it would lose digits', () => {
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,20})?([eE][-+]?\d{1,3})?$/, { size: 'large' });
  fc.assert(
    fc.property(number, fc.constantFrom('N', '[N]', '[1,N]', '{"a":N}', '{"a":\nN}'), (written, shape) => {
      const source = shape.replace('N', written);
      expect(parseJson(source)).toEqual(parseExactly(source));
    }),
    RUNS,
  );
});

test('long integers come back from the fast way, also beside others that have the same double', () => {
  const number = fc.constantFrom(
    ...'9999999999000000000 9999999999000000001 -9999999999000000001 9999999999e9 9999999999000000001.0 7'.split(' '),
    '" 9999999999000000002 "',
    '{"__proto__":9999999999000000001}',
  );
  fc.assert(
    fc.property(fc.array(number, { maxLength: 3 }), (numbers) => {
      const source = `[${numbers}]`;
      expect(parseJson(source)).toEqual(parseExactly(source));
    }),
    RUNS,
  );
  expect(parseQuickly('{"a":[9007199254740993]}')).toEqual({ a: [9007199254740993n] });
});

test('text is decoded alike wherever its chunks end', async () => {
  const encoders = fc.constantFrom(
    (source: string) => Buffer.from(source),
    (source: string) => Buffer.from(source, 'utf16le'),
    (source: string) => Buffer.from(source, 'utf16le').swap16(),
  );
  const body = fc.string({ unit: fc.constantFrom(...'aé€😀\ufffd\n') });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom('["', '\ufeff"'), body, encoders, fc.nat(4), async (head, rest, encode, extra) => {
      const bytes = encode(head + rest);
      const chunks: Buffer[] = [];
      for (let at = 0; at < bytes.length; at += extra + 1) chunks.push(bytes.subarray(at, at + extra + 1));
      expect(await text(decode(Readable.from(chunks)))).toBe(head + rest);
    }),
    { ...RUNS, numRuns: 500 },
  );
});
