// Measures one library on one suite, and sends a cell for each workload: node worker.js <suite> <library> <job>
import { createHash } from 'node:crypto';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { runInNewContext } from 'node:vm';
import { load } from './data.js';

const PATIENCE_MS = 20_000;
const WARM_UP_MS = 100;
const BATCH_MS = 2;
const PASSES = 12;
const TURN_MS = 25;
/** The time after which a slow workload sits out the remaining passes. */
const ENOUGH_MS = 1500;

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

/** The bytes that dropping a result frees. A collection can free other things too, so this is the median of five. */
function weigh(call) {
  const weights = Array.from({ length: 5 }, () => {
    sink.result = call();
    const held = heapUsed();
    sink.result = undefined;
    return held - heapUsed();
  });
  return weights.sort((left, right) => left - right)[2];
}

async function check(workload) {
  try {
    const run = await prepare(workload);
    if (!run) return { note: '–' };
    const data = load(workload.data);
    const call = () => runInNewContext('call()', { call: () => run(data) }, { timeout: PATIENCE_MS });
    const values = workload.comparable(run.isAsync ? await call() : call()).map((value) => JSON.stringify(value));
    const digest = createHash('sha1').update(values.sort().join()).digest('hex');
    return { digest, bytes: suite.weighsResults && weigh(() => run(data)) };
  } catch (error) {
    return { note: error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? `> ${PATIENCE_MS / 1000} s` : 'fails' };
  }
}

function timeBatch(run, data, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) sink.result = run(data);
  return performance.now() - start;
}

/** For a library that answers with a promise, and marks its function with `isAsync`. */
async function timeAsyncBatch(run, data, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) sink.result = await run(data);
  return performance.now() - start;
}

/** Warms a workload up, and returns a function that times more batches and gives the microseconds for a call so far. */
async function createTimer(workload) {
  const run = await prepare(workload);
  const data = load(workload.data);
  let calls = 1;
  let spent = 0;
  let best = Infinity;
  const batch = async () => {
    const elapsed = await (run.isAsync ? timeAsyncBatch : timeBatch)(run, data, calls);
    spent += elapsed;
    best = Math.min(best, (elapsed * 1000) / calls);
    if (elapsed < BATCH_MS) calls *= 2;
  };
  while (spent < WARM_UP_MS) await batch();
  return async () => {
    for (const end = Math.min(spent + TURN_MS, ENOUGH_MS); spent < end;) await batch();
    return best;
  };
}

/** The fastest batch of each workload. Other work on the machine only adds time, in spells, so they take turns. */
async function timeAll() {
  const timers = [];
  for (const [index, workload] of suite.workloads.entries()) timers.push(timed[index] && (await createTimer(workload)));
  const times = timers.map(() => null);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const [index, timer] of timers.entries()) if (timer) times[index] = await timer();
  }
  return times;
}

async function checkAll() {
  const cells = [];
  for (const workload of suite.workloads) cells.push(await check(workload));
  return cells;
}

process.stdout.write(JSON.stringify(await (timed ? timeAll() : checkAll())));
