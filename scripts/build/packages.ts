// Builds each package beside typath, by running the build.ts in its folder.
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../entries';

for (const folder of readdirSync(`${ROOT}packages`))
  await import(pathToFileURL(`${ROOT}packages/${folder}/build.ts`).href);
