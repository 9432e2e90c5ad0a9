// Measures what the plugin does to the size of a bundle and to the time of a build. Build first.
// npx tsx scripts/plugin/measure.ts [sizes] [times] [--publish]
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { publish } from '../../bench/publish.js';
import { ROOT } from '../entries';
import { runTool } from '../package/run';
import { type Bundler, BUNDLERS } from './app';
import { appFile, getCall, moduleOf, queryCall } from './samples';
import { builtPlugin, bundleOf, gzippedSize, SMALL_APPS } from './sizes';

const FILES = 1000;
const ROUNDS = 3;
const MOST_CALLS = 1024;

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { publish: { type: 'boolean' } } });
const plugin = await builtPlugin();

const number = (value: number): string => Math.round(value).toLocaleString('en-US');

function table(head: string[], rows: string[][]): string {
  const rule = head.map((_, column) => (column ? '--:' : '---'));
  return [head, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

async function show(name: string, text: string): Promise<void> {
  console.log(`${text}\n`);
  if (flags.publish) await publish(name, text);
}

/** The number of calls from which the bundle is larger with the plugin than without. */
async function breakEven(callAt: (index: number) => string, weigh: (bundle: Uint8Array) => number): Promise<string> {
  let [least, most] = [1, MOST_CALLS];
  while (least < most) {
    const count = Math.floor((least + most) / 2);
    const source = moduleOf(callAt, count);
    if (weigh(await bundleOf(source, [plugin])) > weigh(await bundleOf(source, []))) most = count;
    else least = count + 1;
  }
  return least < MOST_CALLS ? number(least) : `over ${number(MOST_CALLS)}`;
}

async function measureSizes(): Promise<void> {
  const apps = [];
  for (const { name, source, budget } of SMALL_APPS) {
    const sizes = [gzippedSize(await bundleOf(source, [])), gzippedSize(await bundleOf(source, [plugin])), budget];
    apps.push([name, ...sizes.map(number)]);
  }
  await show('plugin-size', table(['App', 'Without the plugin', 'With it', 'Budget'], apps));
  const kinds = [];
  for (const [name, callAt] of Object.entries({ query: queryCall, get: getCall })) {
    kinds.push([`\`${name}\``, await breakEven(callAt, gzippedSize), await breakEven(callAt, ({ length }) => length)]);
  }
  await show('plugin-break-even', table(['Calls of', 'Gzipped', 'Only minified'], kinds));
}

/** Writes an app in which one file in `every` uses typath, and returns its entry. */
function writeApp(folder: string, every: number): string {
  const names = Array.from({ length: FILES }, (_, index) => `file${index}`);
  names.forEach((name, index) => writeFileSync(join(folder, `${name}.js`), appFile(index, index % every === 0)));
  const imports = names.map((name) => `import ${name} from './${name}.js';\n`);
  writeFileSync(join(folder, 'main.js'), `${imports.join('')}console.log([${names}]);\n`);
  return join(folder, 'main.js');
}

function timeBuilds(bundler: Bundler, entry: string): string {
  const best = { with: Infinity, without: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    for (const mode of ['without', 'with'] as const) {
      const time = Number(runTool(ROOT, 'tsx/dist/cli.mjs', ['scripts/plugin/build-once.ts', bundler, entry, mode]));
      best[mode] = Math.min(best[mode], time);
    }
  }
  return `${number(best.without)} to ${number(best.with)}`;
}

async function measureTimes(): Promise<void> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'typath-build-')));
  const rows = BUNDLERS.map((bundler) => [
    bundler,
    ...[10, 1].map((every) => timeBuilds(bundler, writeApp(folder, every))),
  ]);
  rmSync(folder, { recursive: true });
  const machine = `Node ${process.version} and ${cpus().length} cores of ${cpus()[0].model}`;
  const times = table(['Bundler', 'One file in ten uses typath', 'Every file does'], rows);
  await show('plugin-build', `${times}\n\nTimes are milliseconds without and with the plugin, on ${machine}.`);
}

const wants = (part: string): boolean => !positionals.length || positionals.includes(part);
if (wants('sizes')) await measureSizes();
if (wants('times')) await measureTimes();
