import { remove, update, updateIn } from 'typath';
import { describe, expect, it } from 'vitest';
import { nest } from '../support/data';
import { engines } from '../support/engines';

function counting() {
  const counter = {
    calls: 0,
    functions: { odd: { parameters: ['value'], result: 'logical', call: (n) => (counter.calls++, n % 2) } },
  };
  return counter;
}

// These results are large enough for their later matches to go through the compact log.
const SIZE = 700_000;
const rows = () => ({ rows: Array.from({ length: SIZE }, (_, id) => ({ id })) });

describe.each(engines)('$engine', ({ compile }) => {
  it('calls an extension once for each node of a large result', () => {
    const counter = counting();
    const data = rows();
    const found = compile('$.rows[?odd(@.id)].id', counter).nodes(data);
    expect([counter.calls, found.length]).toEqual([SIZE, SIZE / 2]);
    const isRight = (node, index) =>
      node.value === index * 2 + 1 &&
      node.path === `$['rows'][${node.value}]['id']` &&
      node.parent === data.rows[node.value];
    expect(found.every(isRight)).toBe(true);
  });

  it('does so for many deep matches of iterate, and stops at the limit', () => {
    const counter = counting();
    const data = nest(200, { list: Array(40_000).fill(1) });
    const compiled = compile(`$${'.next'.repeat(200)}.list[?odd(@)]`, counter);
    const indices = Array.from(compiled.iterate(data, { limit: 35_000 }), (node) => node.keys.at(-1));
    expect([counter.calls, indices]).toEqual([35_000, [...Array(35_000).keys()]]);
  });

  it('takes instances that show no members as equal only to themselves', () => {
    class Secret {
      #code;
      constructor(code) {
        this.#code = code;
      }
      get code() {
        return this.#code;
      }
    }
    const list = [Error('x'), Error('x'), new Secret(1), new Secret(1), {}, Object.create(null)];
    const equalTo = (index, wrap = (item) => item) => compile(`$[?@ == $[${index}]]`).paths(list.map(wrap));
    expect([equalTo(0), equalTo(2), equalTo(4)]).toEqual([['$[0]'], ['$[2]'], ['$[4]', '$[5]']]);
    expect(equalTo(0, (item) => ({ item }))).toEqual(['$[0]']);
  });

  it.each(['9007199254740993.0', '9.007199254740993e15', '900719925474099.30E+1'])(
    'compares %s by all its digits',
    (literal) => {
      expect(compile(`$[?@ == ${literal}]`).query([9007199254740993n, 9007199254740992n])).toEqual([9007199254740993n]);
    },
  );
});

it('writes a large result in one walk', () => {
  const counter = counting();
  const data = rows();
  const copy = updateIn(data, '$.rows[?odd(@.id)].id', (id) => id - 1, counter);
  expect(update(data, '$.rows[?odd(@.id)].id', (id) => id - 1, counter)).toBe(SIZE / 2);
  expect(counter.calls).toBe(SIZE * 2);
  for (const written of [data, copy])
    expect(written.rows.every(({ id }, index) => id === index - (index % 2))).toBe(true);
});

it('removes no error but the one that it is given', () => {
  expect(remove([Error('x'), Error('y'), {}], '$[?@ == $e]', { variables: { e: Error('x') } })).toBe(0);
});
