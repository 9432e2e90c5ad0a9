// npm run fuzz -- [target...] [--count 1000000] [--seed 1]
import { parseArgs } from 'node:util';
import { fuzz, targetNames } from './runner';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: { type: 'string', default: '1000000' }, seed: { type: 'string', default: `${Date.now() % 1e9}` } },
});

for (const name of positionals.length ? positionals : targetNames) {
  const failures = await fuzz(name, Number(values.count), Number(values.seed));
  console.log(`${name}, seed ${values.seed}: ${failures.length ? 'FAILED' : `${values.count} inputs passed`}`);
  for (const failure of failures) console.log(`  ${failure}`);
  if (failures.length) process.exitCode = 1;
}
