// Prints what an import costs once bundled, minified and gzipped, and fails where that is over its budget.
// With --publish it writes the figures into the manual.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { publish } from '../bench/publish.js';
import { ENTRIES, ROOT } from './entries';

interface Bundle {
  readonly names: string;
  readonly specifier: string;
  readonly budget?: number;
  /** The marker in the README that repeats its size. */
  readonly headline?: string;
}

const BUNDLES: readonly Bundle[] = [
  { names: '{ get, set }', specifier: 'typath/tiny', budget: 1500, headline: 'size-get-set' },
  { names: '{ get, set }', specifier: 'typath', budget: 1500 },
  { names: '{ get, set }', specifier: 'typath/dot', budget: 1600 },
  { names: '{ query }', specifier: 'typath', budget: 9000, headline: 'size-query' },
  { names: '{ lower }', specifier: 'typath/functions' },
  { names: '{ resolve }', specifier: 'typath' },
  ...ENTRIES.filter(({ specifier }) => specifier !== 'typath/internal').map(({ specifier }) => ({
    names: '* as all',
    specifier,
  })),
];

async function sizeOf({ names, specifier }: Bundle): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents: `export ${names} from '${specifier}';`, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    logLevel: 'error',
    minify: true,
    // Without the project's `paths`, the name resolves as a user's does: through `exports`, to the build.
    tsconfigRaw: {},
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const isPublishing = process.argv.includes('--publish');
const rows = ['| Import | Bytes | Budget |', '| --- | --: | --: |'];

console.log(`${'import'.padEnd(52)}bytes  budget`);
for (const bundle of BUNDLES) {
  const { names, specifier, budget, headline } = bundle;
  const size = await sizeOf(bundle);
  const excess = budget && size > budget ? `  OVER by ${size - budget}` : '';
  console.log(
    `${`${names} from ${specifier}`.padEnd(50)}${`${size}`.padStart(7)}${`${budget ?? ''}`.padStart(8)}${excess}`.trimEnd(),
  );
  if (excess) process.exitCode = 1;
  const label = names.startsWith('*') ? `All of \`${specifier}\`` : `\`${names}\` from \`${specifier}\``;
  rows.push(`| ${label} | ${size.toLocaleString('en-US')} | ${budget?.toLocaleString('en-US') ?? ''} |`);
  if (isPublishing && headline) await publish(headline, (size / 1000).toFixed(1));
}
if (isPublishing) await publish('size', rows.join('\n'));
