import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('src', import.meta.url));

export default defineConfig({
  resolve: { alias: [{ find: /^typath(\/.*)?$/, replacement: `${source}$1/index.ts` }] },
  test: {
    include: ['test/**/*.test.ts'],
    // No test measures time. This only ends one that hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
