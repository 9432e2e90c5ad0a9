// Measures one library on one suite, and sends a cell for each workload: node worker.js <suite> <library> <job>
import { createHash } from 'node:crypto';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { runInNewContext } from 'node:vm';
import { load } from './data.js';

const PATIENCE_MS = 20_000;
const WARM_UP_MS = 150;
const MEASURE_MS = 350;
const BATCH_MS = 10;

// One of the peers logs as it works, into the output that carries the results.
globalThis.console.log = () => {};

const [suiteName, libraryName, job] = process.argv.slice(2);
const { timed } = JSON.parse(job);
const { default: suite } = await import(`./suites/${suiteName}.js`);
const prepare = await suite.libraries[libraryName]();

/** Keeps each result alive, so that no call can be optimized away. */
const sink = { result: undefined };

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function check(workload) {
  try {
    const run = await prepare(workload);
    if (!run) return { note: '–' };
    const data = load(workload.data);
    const call = () => runInNewContext('call()', { call: () => run(data) }, { timeout: PATIENCE_MS });
    const values = workload.comparable(call()).map((value) => JSON.stringify(value));
    const digest = createHash('sha1').update(values.sort().join()).digest('hex');
    if (!suite.weighsResults) return { digest };
    sink.result = call();
    const held = heapUsed();
    sink.result = undefined;
    return { digest, bytes: held - heapUsed() };
  } catch (error) {
    return { note: error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? `> ${PATIENCE_MS / 1000} s` : 'fails' };
  }
}

function timeBatch(run, data, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) sink.result = run(data);
  return performance.now() - start;
}

/** Microseconds for a call in the fastest batch: other work on the machine can only add time. */
async function time(workload) {
  const run = await prepare(workload);
  const data = load(workload.data);
  globalThis.gc();
  let calls = 1;
  for (let spent = 0; spent < WARM_UP_MS;) {
    const elapsed = timeBatch(run, data, calls);
    if (elapsed > 1000) return (elapsed * 1000) / calls;
    if (elapsed < BATCH_MS) calls *= 2;
    spent += elapsed;
  }
  const batches = [];
  for (let spent = 0; spent < MEASURE_MS || batches.length < 3; spent += batches.at(-1)) {
    batches.push(timeBatch(run, data, calls));
  }
  return (Math.min(...batches) * 1000) / calls;
}

const cells = [];
for (const [index, workload] of suite.workloads.entries()) {
  cells.push(!timed ? await check(workload) : timed[index] ? await time(workload) : null);
}
process.stdout.write(JSON.stringify(cells));
