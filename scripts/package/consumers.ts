// The programs that a user of one entry would write. Each prints the results of the entry's samples as JSON.
import type { Entry } from '../entries';
import { samplesOf, TYPE_USES } from '../samples';

function calls(entry: Entry): string[] {
  return samplesOf(entry).map(({ use }, index) => `export const result${index} = used${index}${use};`);
}

function printResults(entry: Entry): string {
  return `console.log(JSON.stringify([${samplesOf(entry).map((_, index) => `result${index}`)}]));`;
}

/** An ES module. */
export function importing(entry: Entry): string {
  const imports = samplesOf(entry).map(({ name }, index) => {
    return `import ${name === 'default' ? `used${index}` : `{ ${name} as used${index} }`} from '${entry.specifier}';`;
  });
  return [...imports, ...calls(entry), printResults(entry)].join('\n');
}

/** A CommonJS module. Where an entry replaces a package that is one object, that is what `require` must give. */
export function requiring(entry: Entry): string {
  const results = samplesOf(entry).map(({ name, use }) => `entry${name === 'default' ? '' : `.${name}`}${use}`);
  return `const entry = require('${entry.specifier}');\nconsole.log(JSON.stringify([${results}]));`;
}

/** Modules that print the JSON Schema for specs, by the names of their files. */
export const SCHEMA_READERS: Readonly<Record<string, string>> = {
  'schema.mjs':
    "import schema from 'typath/spec.schema.json' with { type: 'json' }; console.log(JSON.stringify(schema));",
  'schema.cjs': "console.log(JSON.stringify(require('typath/spec.schema.json')));",
};

const PRELUDE = `declare const console: { log(text: string): void };
export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;

/** A TypeScript module that also holds the inferred types, and exports values whose types must then be nameable. */
export function typed(entry: Entry): string {
  const checks = samplesOf(entry).flatMap(({ type }, index) => [
    `export const notAny${index}: Same<typeof used${index}, any> = false;`,
    ...(type ? [`export const exact${index}: Same<typeof result${index}, ${type}> = true;`] : []),
  ]);
  return [PRELUDE, importing(entry), ...checks, TYPE_USES[entry.specifier] ?? ''].join('\n');
}

/** A TypeScript module that uses `import = require`. */
export function typedRequiring(entry: Entry): string {
  return `${PRELUDE}\n${requiring(entry).replace('const entry', 'import entry')}`;
}
