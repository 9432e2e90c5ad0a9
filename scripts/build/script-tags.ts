import { build } from 'esbuild';
import { manifest, SCRIPT_BUILDS } from '../entries';
import { NOTICES_FILE } from './notices';

/** Writes the minified `<script>` builds, from the ESM build in `folder`. */
export async function buildScriptTags(folder: string): Promise<void> {
  for (const { file, stem, globals } of SCRIPT_BUILDS) {
    const assignments = Object.entries(globals).map(([name, value]) => `globalThis.${name} = ${value};`);
    await build({
      stdin: { contents: `import * as entry from './${stem}.mjs';${assignments.join('')}`, resolveDir: folder },
      outfile: `${folder}/${file}`,
      // The sources are modules, and rely on strict mode to refuse a write to a frozen object.
      banner: { js: `/*! typath ${manifest.version} | MIT | see also dist/${NOTICES_FILE} */\n'use strict';` },
      bundle: true,
      format: 'iife',
      logOverride: { 'ignored-bare-import': 'silent' },
      minify: true,
      target: 'es2022',
      tsconfigRaw: {},
    });
  }
}
