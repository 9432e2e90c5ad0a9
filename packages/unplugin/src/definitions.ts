import { defineRead } from '../../../src/generator/path';
import { createProgram, GLOBALS, LONGEST_QUERY, type Program } from '../../../src/generator/program';
import { defineCall } from '../../../src/generator/query';
import * as internal from '../../../src/internal';
import type { Task } from './paths';

/** The entry of typath that generated code imports. */
export const HELPERS_ENTRY = 'typath/internal';

const EXPORTED_NAMES = new Map<object, string>(Object.entries(internal).map(([name, helper]) => [helper, name]));

/** The functions that are generated for one module. */
export interface Definitions {
  /** The name of the function that does `task`, or `undefined` if its call is to be left alone. */
  define(task: Task): string | undefined;
  importText(): string;
  functionsText(): string;
}

/** A start for names that nothing in `code` has. */
function freePrefix(code: string): string {
  let prefix = 'typath$';
  while (code.includes(prefix)) prefix += '$';
  return prefix;
}

function defineTask(program: Program, task: Task): string | undefined {
  switch (task.kind) {
    case 'read':
      return defineRead(program, task.keys, task.method, task.dotted ? internal.readDottedKey : internal.readKey);
    case 'query':
      if (task.plan.text.length > LONGEST_QUERY) return undefined;
      return defineCall(program, task.plan, task.method, task.takesOptions ? 'query' : 'none');
  }
}

/** What tells one task from another. */
function identityOf(task: Task): string {
  return JSON.stringify(task.kind === 'query' ? { ...task, plan: task.plan.text } : task);
}

/** The definitions for the module `code`, which declares the names `topLevel`. */
export function createDefinitions(code: string, topLevel: ReadonlySet<string>): Definitions {
  const hidden = GLOBALS.filter((name) => topLevel.has(name));
  const canReachGlobals = !hidden.length || !topLevel.has('globalThis');
  const prologue = hidden.length ? `const { ${hidden.join(', ')} } = globalThis;\n` : '';
  const program = createProgram({ prefix: freePrefix(code), prologue, trustsProxies: false });
  const names = new Map<string, string | undefined>();
  return {
    define(task) {
      const identity = identityOf(task);
      if (canReachGlobals && !names.has(identity)) names.set(identity, defineTask(program, task));
      return names.get(identity);
    },
    importText() {
      const specifiers = [...program.helpers].map(([helper, name]) => `${EXPORTED_NAMES.get(helper)} as ${name}`);
      // Even with no name it keeps the file a module, once the import of typath is gone.
      return `import { ${specifiers.join(', ')} } from '${HELPERS_ENTRY}'; `;
    },
    functionsText: () => [...program.functions.values()].join('\n'),
  };
}
