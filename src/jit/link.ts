import { createProgram, type Program } from '../generator/program';

/** Set at the first refusal, so that a Content Security Policy gets one report and not one for each query. */
let forbidden = false;

function evaluate({ functions, helpers }: Program, entry: string): unknown {
  // V8 takes a `const` for a constant, but not a function declaration or a parameter.
  // It compiles a function in parentheses at once, and does not have to parse it again at the first call.
  const constants = [...functions].map(([name, code]) => `const ${name} = ${name === entry ? `(${code})` : code};`);
  const source = `'use strict';
const [${[...helpers.values()].join(', ')}] = helpers;
${constants.join('\n')}
return ${entry};`;
  // eslint-disable-next-line no-new-func -- generating code is what this entry is for.
  return new Function('helpers', source)([...helpers.keys()]);
}

/** The function that `defineEntry` writes, or `undefined` where code generation is forbidden. */
export function link<Entry>(defineEntry: (program: Program) => string): Entry | undefined {
  if (forbidden) return undefined;
  const program = createProgram({ prefix: '', prologue: '', trustsProxies: true });
  const entry = defineEntry(program);
  try {
    return evaluate(program, entry) as Entry;
  } catch (error) {
    // Hosts refuse with errors of several kinds, but never with these two.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    forbidden = true;
    return undefined;
  }
}
