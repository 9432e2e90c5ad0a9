// Two weather services answer in different shapes. The specs in forecasts.json map both to one record.
// Run it with `npx tsx examples/forecasts.ts`.
import { readFileSync } from 'node:fs';
import { compileSpec } from 'typath';

const specs: Record<string, unknown> = JSON.parse(readFileSync(new URL('forecasts.json', import.meta.url), 'utf8'));

// A fault in the config file is reported here, at start-up, before any response arrives.
const fromCoastal = compileSpec(specs.coastal);
const fromInland = compileSpec(specs.inland);

const coastal = {
  station: { name: 'Bodø' },
  series: [
    { day: '2026-01-05', air: { min: -3, max: 1 }, alerts: [{ level: 3, text: 'Gale' }] },
    { day: '2026-01-06', air: { min: -1, max: 2 }, alerts: [{ level: 1, text: 'Drizzle' }] },
  ],
};
const inland = {
  meta: { region: 'Jämtland', iso: 'SE' },
  data: [
    { type: 'day', attributes: { date: '2026-01-05', range: [-14, -8] } },
    { type: 'warning', attributes: { headline: 'Black ice' } },
  ],
};

console.log(JSON.stringify([fromCoastal(coastal), fromInland(inland)], null, 2));
