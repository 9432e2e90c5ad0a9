import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

function forbidCodeGeneration() {
  const construct = vi.fn(() => {
    throw new EvalError('refused');
  });
  vi.stubGlobal('Function', new Proxy(Function, { construct, apply: construct }));
  return construct;
}

it('falls back where code generation is forbidden, and asks only once', async () => {
  const { compile } = await import('typath/jit');
  const asked = forbidCodeGeneration();
  expect(compile('$.a[*]').query({ a: [1] })).toEqual([1]);
  expect(compile('$..b').paths({ b: 1 })).toEqual(["$['b']"]);
  expect(asked).toHaveBeenCalledTimes(1);
});

it('falls back where it is forbidden only after the query was compiled', async () => {
  const { compile } = await import('typath/jit');
  const compiled = compile('$..b');
  forbidCodeGeneration();
  expect(compiled.paths({ b: 1 })).toEqual(["$['b']"]);
});

it('is the only engine that asks', async () => {
  const { compile } = await import('typath');
  const asked = forbidCodeGeneration();
  expect(compile("$..[?match(@, 'a')]").paths(['a'])).toEqual(['$[0]']);
  expect(asked).not.toHaveBeenCalled();
});

it.each([
  '"];globalThis.broken=1;//',
  "'+(globalThis.broken=1)+'",
  '${globalThis.broken=1}',
  '*/\u2028\\',
  '$&',
  'run',
  '__proto__',
])('keeps %j as data', async (text) => {
  const { compile } = await import('typath/jit');
  const quoted = JSON.stringify(text);
  const data = [{ [text]: text }, { other: text }];
  for (const path of [`$[*][${quoted}]`, `$..[${quoted}]`, `$[?@[${quoted}] == ${quoted}].*`]) {
    expect(compile(path).query(data)).toEqual([text]);
    expect(compile(path).nodes(data)[0].keys).toEqual([0, text]);
  }
  expect(globalThis).not.toHaveProperty('broken');
});
