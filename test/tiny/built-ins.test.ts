// Writes that meet collections, errors and instances with hidden state.
import { types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { updateIn } from 'typath';
import { PathWriteError, set, setIn, unsetIn } from 'typath/tiny';
import { describe, expect, it } from 'vitest';

describe('set', () => {
  it.each([
    ['Map', new Map()],
    ['Set', new Set()],
    ['WeakMap', new WeakMap()],
    ['WeakSet', new WeakSet()],
    ['Headers', new Headers()],
    ['URLSearchParams', new URLSearchParams()],
    ['FormData', new FormData()],
    ['typed array', new Uint8Array(1)],
    ['DataView', new DataView(new ArrayBuffer(1))],
    ['subclass', new (class extends Map {})()],
    ['Map of another realm', runInNewContext('new Map()')],
  ])('hangs no property on a %s', (_, collection) => {
    const before = Reflect.ownKeys(collection);
    for (const path of ['$.it.a', '$.it.a.b', '$.it.toString', '$.it.5']) {
      expect(() => set({ it: collection }, path, 2)).toThrow(PathWriteError);
    }
    expect(Reflect.ownKeys(collection)).toEqual(before);
  });

  it('writes the members that a collection does have', () => {
    class Cache extends Map {
      label = '';
      set limit(value) {
        this.set('limit', value);
      }
    }
    const cache = set(set(new Cache(), '$.label', 'x'), '$.limit', 5);
    expect([cache.label, cache.get('limit')]).toEqual(['x', 5]);
  });

  it('adds members to what only looks like a collection', () => {
    const style = { [Symbol.toStringTag]: 'CSSStyleDeclaration', length: 0, *[Symbol.iterator]() {} };
    const dataset = { [Symbol.toStringTag]: 'DOMStringMap', has: 'text' };
    for (const target of [style, dataset, { has: () => true }]) expect(set(target, '$.color', 'red').color).toBe('red');
  });
});

describe('a copy', () => {
  class HttpError extends Error {}

  it.each([
    ['Error', new Error('lost', { cause: 'net' })],
    ['RangeError', new RangeError('lost', { cause: 'net' })],
    ['AggregateError', new AggregateError([1], 'lost', { cause: 'net' })],
    ['subclass', new HttpError('lost', { cause: 'net' })],
    ['error of another realm', runInNewContext("new Error('lost', { cause: 'net' })")],
  ])('of an %s is a real error', (_, error) => {
    Object.assign(error, { code: 1 });
    for (const copy of [setIn(error, '$.code', 2), updateIn(error, '$.code', () => 2), unsetIn(error, '$.code')]) {
      expect([types.isNativeError(copy), Object.getPrototypeOf(copy)]).toEqual([true, Object.getPrototypeOf(error)]);
      const { message, stack, cause } = structuredClone(copy);
      expect([message, stack, cause]).toEqual(['lost', error.stack, 'net']);
      expect(JSON.stringify(copy)).toMatch(/^\{("code":2)?\}$/);
    }
    expect(error.code).toBe(1);
  });

  const STATE = Symbol('state');
  class Reading {
    constructor() {
      Object.defineProperties(this, { [STATE]: { value: { level: 1 } }, unit: { value: 'm' } });
    }
    get level() {
      return this[STATE].level;
    }
  }

  it('keeps hidden members that it cannot change', () => {
    const copy = setIn(new Reading(), '$.note', 'x');
    expect([copy.level, copy.unit, Object.keys(copy)]).toEqual([1, 'm', ['note']]);
  });

  it('is refused where a setter would reach hidden state', () => {
    class Dial extends Reading {
      set level(value) {
        this[STATE].level = value;
      }
    }
    expect(() => setIn(new Dial(), '$.note', 'x')).toThrow(PathWriteError);
  });
});
