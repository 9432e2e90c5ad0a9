// The places where generated code goes another way than the closures.
import { query } from 'typath';
import { compile } from 'typath/jit';
import { describe, expect, it } from 'vitest';
import { createProgram } from '../../src/generator/program';
import { defineCall } from '../../src/generator/query';
import { planOf } from '../../src/query/plan';
import { createRandom } from '../support/random';

function isNative(path: string): boolean {
  const program = createProgram({ prefix: '', prologue: '', trustsProxies: true });
  defineCall(program, planOf(path, undefined), 'query', 'none');
  return [...program.functions.values()].join().includes('.test(');
}

const callOf = (name: string, pattern: string) => `$[?${name}(@, ${JSON.stringify(pattern)})]`;

describe('a native RegExp', () => {
  it('agrees with the automaton', () => {
    const random = createRandom(17);
    const simple = ['a', 'b', '-', ' ', '&', '.', '.', '[a-z]', '[^a]', '[.b]', '[A-Z0-9_]', '[&&]'];
    const others = [
      '^',
      '$',
      '|',
      '(a)',
      '\\.',
      '\\d',
      '/',
      '[]',
      '[^]',
      '[z-a]',
      '[a-]',
      '{2}',
      '*',
      '?',
      ']',
      '\n',
      '😀',
    ];
    const piece = () => random.pick(random.below(6) ? simple : others) + random.pick(['', '', '', '*', '+', '?']);
    const characters = [...'aaabb- &.A0/^$\n\r\u2028😀', '\ud83d'];
    const texts = [
      ...random.repeat(300, 300, () => random.repeat(0, 4, () => random.pick(characters)).join('')),
      1,
      null,
      ['a'],
    ];
    texts.push('a'.repeat(63), 'a'.repeat(64), `${'a'.repeat(200)}b`);
    let native = 0;
    for (let round = 0; round < 1000; round++) {
      const pattern = random.pick(['', '', '^']) + random.repeat(0, 3, piece).join('') + random.pick(['', '', '$']);
      const path = callOf(random.pick(['match', 'search']), pattern);
      expect(compile(path).query(texts), path).toEqual(query(texts, path));
      if (isNative(path)) native++;
    }
    expect(native).toBeGreaterThan(300);
  });

  it.each([
    ['match', '[a-z]+[0-9]+@example[.]org', true],
    ['search', '^a*b*', true],
    ['search', 'a*b*', false],
    ['match', 'a*a*a*b', false],
    ['match', '(a+)+b', false],
    ['match', 'a|a', false],
  ])('for %s of %s: %s', (name, pattern, expected) => expect(isNative(callOf(name, pattern))).toBe(expected));

  it('is not given a text that costs steps', () => {
    const path = callOf('match', 'a*');
    expect(() => compile(path).query(['a'.repeat(64_000)], { maxSteps: 500 })).toThrow('maxSteps');
  });
});

describe('a column', () => {
  const rows = (count: number, has: (index: number) => boolean) =>
    Array.from({ length: count }, (_, index) => (has(index) ? { a: index + 0.5 } : {}));

  it.each([
    ['full', rows(5, () => true)],
    ['only first', rows(5, (index) => index === 0)],
    ['all but first', rows(5, (index) => index > 0)],
    ['of an object', { ...rows(5, () => true) }],
    ['longer than the room made', rows(100_005, (index) => index !== 3)],
  ])('has no hole: %s', (_, data) => {
    for (const options of [undefined, { limit: 2 }, { limit: Infinity, maxResults: Infinity }]) {
      expect(compile('$[*].a' as string).query(data, options)).toStrictEqual(query(data, '$[*].a' as string, options));
    }
  });
});

it('a singular query has its limits too', () => {
  const compiled = compile('$.a.b');
  const data = { a: { b: 1 } };
  expect([compiled.query(data), compiled.query(data, { limit: 0 })]).toEqual([[1], []]);
  expect(() => compiled.first(data, { maxSteps: 1 })).toThrow('maxSteps');
  expect(() => compile('$.a.b', { maxResults: 0 }).exists(data)).toThrow('maxResults');
});
