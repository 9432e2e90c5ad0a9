import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath, URL } from 'node:url';
import queries from './query.js';

const workloads = queries.workloads.filter(({ groups }) => groups.includes('plain queries'));

/** Writes each workload as a literal call, and bundles them with the plugin as an app would be. */
async function buildCalls() {
  const { build } = await import('esbuild');
  const { default: typath } = await import('../../packages/unplugin/dist/esbuild.mjs');
  // Within the project, `typath` resolves to its build.
  const folder = new URL('../../.cache/plugin/', import.meta.url);
  const [source, bundle] = ['calls.js', 'calls.mjs'].map((name) => new URL(name, folder));
  const calls = workloads.map(({ path }) => `(data) => query(data, ${JSON.stringify(path)})`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(source, `import { query } from 'typath';\nexport default [${calls.join(',\n')}];`);
  await build({
    entryPoints: [fileURLToPath(source)],
    outfile: fileURLToPath(bundle),
    bundle: true,
    format: 'esm',
    minify: true,
    plugins: [typath()],
    tsconfigRaw: {},
  });
  return (await import(bundle)).default;
}

const { libraries } = queries;

export default {
  title: 'Queries, with typath built by the plugin',
  workloads,
  libraries: {
    'by hand': libraries['by hand'],
    async typath() {
      const calls = await buildCalls();
      return (workload) => calls[workloads.indexOf(workload)];
    },
    'typath/jit': libraries['typath/jit'],
    'jsonpath-faster': libraries['jsonpath-faster'],
  },
  ratios: ['by hand', 'typath/jit', 'jsonpath-faster'].map((peer) => ['typath', [peer], 'plain queries']),
};
