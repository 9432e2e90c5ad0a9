// Installs and builds what the playground needs and lacks. It is plain JavaScript, since it runs on a fresh clone.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** When a file last changed; 0 if there is none. */
const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const filesIn = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name));

const run = (command, folder = '.') => execSync(command, { cwd: join(ROOT, folder), stdio: 'inherit' });

/** npm writes this file when an install has finished. */
const INSTALLED = 'node_modules/.package-lock.json';
const INSTALL = 'npm ci --include=dev --no-audit --no-fund';

if (!changedAt(INSTALLED)) run(INSTALL);
if (changedAt(`playground/${INSTALLED}`) < changedAt('playground/package-lock.json')) run(INSTALL, 'playground');

const builtAt = changedAt('dist/index.d.mts');
if ([...filesIn('src'), ...filesIn('types')].some((file) => changedAt(file) > builtAt)) run('npm run prepare');
