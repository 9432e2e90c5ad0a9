import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const library = fileURLToPath(new URL('../dist', import.meta.url));

/** The size of the worker that holds the TypeScript compiler, with room to spare. */
const LARGEST_CHUNK_KB = 6000;

const QUIET = { checks: { pluginTimings: false } };

export default defineConfig({
  // Relative addresses let the site be served from any folder.
  base: './',
  resolve: { alias: [{ find: /^typath((?:\/[\w-]+)*)$/, replacement: `${library}$1/index.mjs` }] },
  worker: { format: 'es', rolldownOptions: QUIET },
  build: {
    chunkSizeWarningLimit: LARGEST_CHUNK_KB,
    reportCompressedSize: false,
    rolldownOptions: QUIET,
    // The page's Content Security Policy allows only files.
    assetsInlineLimit: 0,
  },
});
