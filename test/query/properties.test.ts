import fc from 'fast-check';
import { fromPointer, get, parse, PathError, query, stringify, toPath, toPointer } from 'typath';
import { describe, expect, it } from 'vitest';
import { engines } from '../support/engines';
import { documents, queries, SEEDED } from '../support/grammar';

it('stringify and parse round-trip', () => {
  const property = fc.property(queries, (path) => {
    expect(parse(stringify(parse(path)))).toStrictEqual(parse(path));
  });
  fc.assert(property, SEEDED);
});

describe.each(engines)('$engine', ({ compile }) => {
  it('every method agrees with query', () => {
    let matching = 0;
    const property = fc.property(queries, documents, (path, data) => {
      const values = query(data, path);
      const compiled = compile(path);
      const nodes = compiled.nodes(data);
      expect(compiled.query(data)).toEqual(values);
      expect(nodes.map((node) => node.value)).toEqual(values);
      expect([...compiled.iterate(data)]).toEqual(nodes);
      expect(compiled.paths(data)).toEqual(nodes.map((node) => toPath(node.keys)));
      expect([compiled.first(data), compiled.exists(data)]).toEqual([values[0], values.length > 0]);
      expect(compiled.query(data, { limit: 2 })).toEqual(values.slice(0, 2));
      if (values.length) matching++;
    });
    fc.assert(property, SEEDED);
    expect(matching).toBeGreaterThan(SEEDED.numRuns / 5);
  });

  it('every path, key array and pointer selects its node again', () => {
    const cases = fc.oneof(
      fc.tuple(queries, documents),
      fc.tuple(fc.constant('$..*'), fc.jsonValue({ stringUnit: 'binary' })),
    );
    const property = fc.property(cases, ([path, data]) => {
      for (const node of compile(path).nodes(data, { limit: 5 })) {
        expect(compile(node.path).nodes(data)).toEqual([node]);
        expect(get(data, node.keys)).toBe(node.value);
        expect(get(data, fromPointer(toPointer(node.keys)))).toBe(node.value);
      }
    });
    fc.assert(property, SEEDED);
  });

  it('arbitrary text gives a result or a PathError', () => {
    const syntax = fc.string({ unit: fc.constantFrom(...'$@.[]()?*:,\'"\\!=<&|a01- ') });
    const property = fc.property(fc.oneof(syntax, fc.string({ unit: 'binary' })), documents, (text, data) => {
      let outcome;
      try {
        outcome = compile(`$${text}`).query(data);
      } catch (error) {
        outcome = error;
      }
      return Array.isArray(outcome) || outcome instanceof PathError;
    });
    fc.assert(property, SEEDED);
  });
});
