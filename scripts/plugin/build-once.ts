// Prints the milliseconds that one build takes, with loading the plugin: build-once.ts <bundler> <entry> <with|without>
import { dirname } from 'node:path';
import type { Bundler } from './app';
import { builtPlugin } from './sizes';

const [bundler, entry, mode] = process.argv.slice(2) as [Bundler, string, string];
const outDir = `${dirname(entry)}/dist`;

/** typath itself is left out, and nothing is minified, so that only the work on the app's files is timed. */
const EXTERNAL = ['typath', 'typath/internal'];

const BUILDS: Record<Bundler, () => Promise<(plugins: never[]) => Promise<unknown>>> = {
  async vite() {
    const { build } = await import('vite');
    const rolldownOptions = { input: entry, external: EXTERNAL };
    const settings = { outDir, minify: false, sourcemap: true, rolldownOptions };
    return (plugins) => build({ root: dirname(entry), configFile: false, logLevel: 'error', plugins, build: settings });
  },
  async rollup() {
    const { rollup } = await import('rollup');
    return async (plugins) =>
      (await rollup({ input: entry, external: EXTERNAL, plugins })).write({ dir: outDir, sourcemap: true });
  },
  async webpack() {
    const { default: webpack } = await import('webpack');
    const settings = { entry, output: { path: outDir }, externals: EXTERNAL, optimization: { minimize: false } };
    return (plugins) =>
      new Promise((resolve, reject) => {
        webpack({ ...settings, mode: 'production', devtool: 'source-map', plugins }, (error, stats) =>
          error || stats!.hasErrors() ? reject(error ?? new Error(stats!.toString())) : resolve(stats),
        );
      });
  },
  async esbuild() {
    const { build } = await import('esbuild');
    return (plugins) =>
      build({ entryPoints: [entry], outdir: outDir, bundle: true, sourcemap: true, external: EXTERNAL, plugins });
  },
};

const build = await BUILDS[bundler]();
const start = performance.now();
await build(mode === 'with' ? [await builtPlugin<never>(bundler)] : []);
console.log(performance.now() - start);
