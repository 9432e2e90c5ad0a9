import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import lock from '../package-lock.json';

const run = (example) =>
  execFileSync(process.execPath, ['--import', 'tsx', `examples/${example}.ts`], { encoding: 'utf8' });

it('lockfile prints what the lock file holds', () => {
  const output = run('lockfile');
  expect(output).toContain(`locked at ${lock.packages['node_modules/typescript'].version}`);
  expect(output).toContain("{ node: '>=22' }");
  expect(output).toContain(`${Object.values(lock.packages).filter((entry) => entry.engines?.node).length} packages`);
});

it('forecasts maps two responses to one shape', () => {
  const days = [
    { date: '2026-01-05', celsius: 1 },
    { date: '2026-01-06', celsius: 2 },
  ];
  expect(JSON.parse(run('forecasts'))).toEqual([
    { place: 'Bodø', source: 'coastal', country: 'NO', days, warnings: ['Gale'] },
    {
      place: 'Jämtland',
      source: 'inland',
      country: 'SE',
      days: [{ date: '2026-01-05', celsius: -8 }],
      warnings: ['Black ice'],
    },
  ]);
});
