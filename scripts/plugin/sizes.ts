import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import { ROOT } from '../entries';

/** An app of one call, and the most bytes that it may take with the plugin. */
export const SMALL_APPS = [
  {
    name: 'One `get`',
    budget: 400,
    source: "import { get } from 'typath';\nexport const city = (user) => get(user, '$.addresses[0].city');",
  },
  {
    name: 'One filter query',
    budget: 2000,
    source: `import { query } from 'typath';
export const cheap = (shop) => query(shop, "$.rows[?@.price < 10 && @.kind == 'a'].id");`,
  },
  {
    name: 'One filter query with a variable',
    budget: 2000,
    source: `import { query } from 'typath';
export const cheap = (shop, most) => query(shop, '$.rows[?@.price < $most].id', { variables: { most } });`,
  },
];

/** Within the project, so that `typath` resolves to its build. */
const FOLDER = `${ROOT}.cache/plugin`;

/** The module `source`, bundled and minified. */
export async function bundleOf(source: string, plugins: Plugin[]): Promise<Uint8Array> {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/sized.js`, source);
  const { outputFiles } = await build({
    entryPoints: [`${FOLDER}/sized.js`],
    bundle: true,
    format: 'esm',
    logLevel: 'error',
    minify: true,
    plugins,
    // Without the project's `paths`, the name resolves as a user's does.
    tsconfigRaw: {},
    write: false,
  });
  return outputFiles[0].contents;
}

export function gzippedSize(bundle: Uint8Array): number {
  return gzipSync(bundle, { level: 9 }).length;
}

/** The plugin of the latest build. */
export async function builtPlugin<Result = Plugin>(bundler = 'esbuild'): Promise<Result> {
  const { default: typath } = await import(
    new URL(`../../packages/unplugin/dist/${bundler}.mjs`, import.meta.url).href
  );
  return typath();
}
