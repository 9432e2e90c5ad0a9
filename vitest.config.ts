import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('src', import.meta.url));

const SLOW_TESTS = 'test/**/*.slow.test.ts';

export default defineConfig({
  resolve: { alias: [{ find: /^typath((?:\/[\w-]+)*)$/, replacement: `${source}$1/index.ts` }] },
  test: {
    // No test measures time. This only ends one that hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // The main process only waits, so it need not keep a core to itself.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: [SLOW_TESTS] } },
      { extends: true, test: { name: 'slow', include: [SLOW_TESTS] } },
    ],
  },
});
