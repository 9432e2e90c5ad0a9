// Runs tsd on the sources, so that it needs no build. Its command would insist that they are among the published files.
import { createRequire } from 'node:module';
import { root } from './support/project';

const { default: tsd, formatter }: typeof import('tsd') = createRequire(import.meta.url)('tsd');

const diagnostics = await tsd({ cwd: root, typingsFile: 'src/index.ts', testFiles: ['test-d/**/*.test-d.ts'] });
const failures = diagnostics.filter(({ fileName }) => !fileName.endsWith('package.json'));
console.log(failures.length ? formatter(failures) : 'The tests in test-d pass.');
process.exitCode = failures.length ? 1 : 0;
