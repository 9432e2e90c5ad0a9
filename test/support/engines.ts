import { compile } from 'typath';
import { compile as generate } from 'typath/jit';

/** How many times a function that came from `new Function` has been entered. */
let entries = 0;

const SpyFunction = new Proxy(Function, {
  construct(target, parts) {
    const factory = new target(...parts);
    return (...bindings) => {
      const generated = factory(...bindings);
      return (...values) => (entries++, generated(...values));
    };
  },
});

function spied(action) {
  const original = globalThis.Function;
  globalThis.Function = SpyFunction;
  try {
    return action();
  } finally {
    globalThis.Function = original;
  }
}

/** `compile` of `typath/jit`, with methods that fail unless generated code gave the answer. */
function compileProven(path: string, defaults?) {
  // A query of this length is documented to run on closures.
  if (path.length > 2048) return generate(path, defaults);
  const compiled = spied(() => generate(path, defaults));
  const prove = (action, data, options) => {
    const before = entries;
    const result = spied(action);
    const idle = data === undefined || (options?.limit ?? defaults?.limit) === 0;
    if (entries === before && !idle) throw new Error(`no generated code ran for ${path}`);
    return result;
  };
  const method = (name) => [name, (data, options) => prove(() => compiled[name](data, options), data, options)];
  return {
    ...compiled,
    ...Object.fromEntries(['query', 'first', 'exists', 'nodes', 'paths'].map(method)),
    iterate(data, options) {
      const iterator = compiled.iterate(data, options);
      return (function* () {
        const head = prove(() => iterator.next(), data, options);
        if (head.done) return;
        yield head.value;
        yield* iterator;
      })();
    },
  };
}

/** Both engines, for `describe.each`. */
export const engines = [
  { engine: 'closures', compile },
  { engine: 'generated code', compile: compileProven },
];
