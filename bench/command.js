// node bench/command.js [--sizes 10,100] [--rounds 2] [--publish]
// Runs the built command beside jq on logs of those many megabytes. It needs jq and GNU time.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import { parseArgs } from 'node:util';
import { publish } from './publish.js';
import { figure, table } from './report.js';

const { values: flags } = parseArgs({
  options: {
    sizes: { type: 'string', default: '10,100' },
    rounds: { type: 'string', default: '2' },
    publish: { type: 'boolean' },
  },
});

const TYPATH = [process.execPath, fileURLToPath(new URL('../dist/cli.mjs', import.meta.url))];
const LINES_PER_WRITE = 1000;

/** Both commands must print the same bytes. */
const TASKS = [
  {
    name: 'Keep the errors, a tenth of the lines',
    typath: ['-r', '--where', '@.level == "error"'],
    jq: ['-c', 'select(.level == "error")'],
  },
  {
    // jq 1.6 rounds these integers, so only another field can be compared.
    name: 'Their traces, with a 19-digit integer on every line',
    hasLongIntegers: true,
    typath: ['-r', '--where', '@.level == "error"', '$.trace'],
    jq: ['-r', 'select(.level == "error") | .trace'],
  },
  { name: 'One field of every line', typath: ['-r', '$.request.path'], jq: ['-r', '.request.path'] },
  { name: 'Every line, printed again', typath: ['-r', '$'], jq: ['-c', '.'] },
];

function logLine(index, hasLongIntegers) {
  const trace = createHash('md5').update(String(index)).digest('hex');
  const failed = index % 10 === 0;
  const time = 1.7e12 + index * 137;
  const line = JSON.stringify({
    time: new Date(time).toISOString(),
    level: failed ? 'error' : ['info', 'debug', 'warn'][index % 3],
    trace,
    message: failed ? 'upstream said "timeout"' : 'request served',
    request: { method: 'GET', path: `/api/orders/${index}`, status: failed ? 504 : 200, ms: (index % 9973) / 10 },
    tags: ['web', `zone-${index % 4}`],
  });
  return hasLongIntegers ? line.replace(/"[^"]*Z"/, `${time}000123`) : line;
}

function writeLog(file, megabytes, hasLongIntegers) {
  for (let first = 0, bytes = 0; bytes < megabytes * 1e6; first += LINES_PER_WRITE) {
    const text = Array.from(
      { length: LINES_PER_WRITE },
      (_, index) => `${logLine(first + index, hasLongIntegers)}\n`,
    ).join('');
    appendFileSync(file, text);
    bytes += text.length;
  }
}

/** Node cannot ask how much memory a child used, so GNU time runs it. */
function measure(command, output) {
  const descriptor = openSync(output, 'w');
  const options = { stdio: ['ignore', descriptor, 'pipe'], env: { ...process.env, FORCE_COLOR: '0' } };
  const start = process.hrtime.bigint();
  const { status, stderr } = spawnSync('time', ['--format=%M', ...command], options);
  const seconds = Number(process.hrtime.bigint() - start) / 1e9;
  closeSync(descriptor);
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${stderr}`);
  const digest = createHash('md5').update(readFileSync(output)).digest('hex');
  return { seconds, megabytes: (Number(stderr) * 1024) / 1e6, digest };
}

/** The least time and the most memory of each command, which run in turns so that both meet the same noise. */
function compare(task, log, output) {
  const rounds = Array.from({ length: Number(flags.rounds) }, () => [
    measure([...TYPATH, ...task.typath, log], output),
    measure(['jq', ...task.jq, log], output),
  ]);
  if (new Set(rounds.flat().map(({ digest }) => digest)).size > 1) throw new Error(`the outputs differ: ${task.name}`);
  const [own, peer] = [0, 1].map((side) => ({
    seconds: Math.min(...rounds.map((round) => round[side].seconds)),
    megabytes: Math.max(...rounds.map((round) => round[side].megabytes)),
  }));
  return [own.seconds, peer.seconds, peer.seconds / own.seconds, own.megabytes, peer.megabytes].map(figure);
}

for (const tool of ['jq', 'time']) {
  if (spawnSync(tool, ['--version']).status !== 0) throw new Error(`this benchmark needs ${tool}`);
}
const jq = execFileSync('jq', ['--version'], { encoding: 'utf8' }).trim().replace('-', ' ');
const folder = mkdtempSync(join(tmpdir(), 'typath-bench-'));
const rows = [];
try {
  for (const size of flags.sizes.split(',').map(Number)) {
    for (const task of TASKS) {
      const log = join(folder, `${size}${task.hasLongIntegers ? '-long' : ''}.jsonl`);
      if (!existsSync(log)) writeLog(log, size, task.hasLongIntegers);
      rows.push([task.name, `${size} MB`, ...compare(task, log, join(folder, 'output'))]);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}

const head = ['Task', 'Log', 'typath, s', `${jq}, s`, 'Times as fast', 'typath, peak MB', `${jq}, peak MB`];
const figures = `### The command beside jq\n\n${table(head, 2, rows)}`;
process.stdout.write(`${figures}\n`);
if (flags.publish) await publish('command', figures);
