// Typed paths over this project's own lock file. Run it with `npm start`, and hover over a result to see its type.
import { get, query, set } from 'typath';
import lock from '../package-lock.json';

const version: string = get(lock, "$.packages['node_modules/typescript'].version");
console.log('get         TypeScript is locked at', version);

set(lock, "$.packages[''].engines.node", '>=22');
console.log('set         engines, in memory only, is now', get(lock, "$.packages[''].engines"));

const licences: string[] = query(lock, '$.packages[?@.hasInstallScript == true].license');
console.log('filter      licences of the packages with an install script:', licences);

const ranges: string[] = query(lock, '$..engines.node');
console.log(`descendant  ${ranges.length} packages ask for a Node version, such as`, [...new Set(ranges)].slice(0, 4));
