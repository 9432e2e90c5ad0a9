import { type BuildConfig, defineBuildConfig } from 'unbuild';
import { exportDefaultToCommonJs } from './scripts/build/commonjs-default';
import { inlineConstants } from './scripts/build/inline-constants';
import { writeNotices } from './scripts/build/notices';
import { buildScriptTags } from './scripts/build/script-tags';
import { ENTRIES } from './scripts/entries';

const bundled: string[] = [];

// One file, as that starts fastest, but for the other formats and their libraries, which load when they are met.
const command: BuildConfig = {
  entries: [{ input: 'src/cli/index', name: 'cli' }],
  declaration: false,
  rollup: {
    inlineDependencies: ['yaml', 'jsonc-parser'],
    // The builds for browsers are ES modules, from which what is not used can be left out.
    resolve: { exportConditions: ['default'] },
    esbuild: { target: 'node20' },
    output: { chunkFileNames: 'cli/[name].mjs' },
  },
  hooks: {
    'rollup:build': (_, build) => void bundled.push(...build.watchFiles),
    'build:done'({ warnings }) {
      // The library is not built yet. Its own build makes the same check, once every file should be there.
      for (const warning of warnings) if (warning.startsWith('Potential missing')) warnings.delete(warning);
    },
  },
};

// One build for all entries, so that they share chunks and an error class is the same from each.
const library: BuildConfig = {
  entries: ENTRIES.map(({ stem }) => `src/${stem}`),
  declaration: 'node16',
  rollup: {
    emitCJS: true,
    inlineDependencies: ['jsep', '@jsep-plugin/regex'],
    esbuild: { target: 'es2022' },
    output: { exports: 'named', hoistTransitiveImports: false },
  },
  hooks: {
    'rollup:build': (_, build) => void bundled.push(...build.watchFiles),
    'rollup:options': (_, options) => void options.plugins.push(inlineConstants),
    'rollup:dts:options'(_, options) {
      // This plugin declares every default export as `export =`, which is true of only some entries.
      options.plugins = options.plugins.filter(({ name }) => name !== 'fix-dts-default-cjs-exports-plugin');
      options.plugins = options.plugins.filter((plugin) => plugin !== inlineConstants);
    },
    'rollup:dts:build': (_, build) => void bundled.push(...build.watchFiles),
    async 'rollup:done'({ options: { outDir } }) {
      for (const { stem, requiresDefault } of ENTRIES)
        if (requiresDefault) exportDefaultToCommonJs(`${outDir}/${stem}`);
      writeNotices(outDir, bundled);
      await buildScriptTags(outDir);
    },
  },
};

export default defineBuildConfig([command, library]);
