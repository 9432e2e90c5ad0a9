import { compile, PathError } from 'typath';
import { compile as generate } from 'typath/jit';
import { describe, expect, it } from 'vitest';

describe.each([
  ['typath', compile],
  ['typath/jit', generate],
])('compile<Data>() of %s', (_, compileAny) => {
  const forRows = compileAny<{ id: number }[]>();

  it('compiles with the options that it is given', () => {
    const above = forRows('$[?@.id > $least].id', { variables: { least: 1 } });
    expect(above.query([{ id: 1 }, { id: 2 }])).toEqual([2]);
    expect(above.query([{ id: 1 }, { id: 2 }], { variables: { least: 0 } })).toEqual([1, 2]);
  });

  it('has methods that can be handed to flatMap', () => {
    expect([[{ id: 1 }], [{ id: 2 }, { id: 3 }]].flatMap(forRows('$[*].id').query)).toEqual([1, 2, 3]);
  });

  it('is not what a path of undefined gives', () => {
    expect(() => compileAny(undefined as never)).toThrow(PathError);
  });
});
