// Type-checks and builds the playground, and uses it in Chromium. Words after `--` pick the checks that hold them.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { launchChromium } from '../browser/chromium';
import { check } from '../checks';
import { ROOT } from '../entries';
import { runTool } from '../package/run';
import { type Scenarios, Visitor } from './driver';
import { DATA } from './scenarios/data';
import { EDITING } from './scenarios/editing';
import { LINKS } from './scenarios/links';
import { buildSite, PLAYGROUND, serveSite } from './site';

const SCENARIOS: Scenarios = { ...EDITING, ...DATA, ...LINKS };
const words = process.argv.slice(2).join(' ');

execFileSync(process.execPath, [`${ROOT}scripts/playground/prepare.js`], { stdio: 'inherit' });
await check('the playground type-checks', () => runTool(PLAYGROUND, 'typescript-7/bin/tsc', ['-p', '.']));
buildSite();

// Not at the root, as on most hosts of static pages.
const { url, server } = await serveSite(0, '/some/folder/');
const browser = await launchChromium();
for (const [name, scenario] of Object.entries(SCENARIOS).filter(([name]) => name.includes(words))) {
  await check(name, async () => {
    const visitor = await Visitor.open(browser, url);
    try {
      await visitor.sees('#summary', ['2 matches']);
      await scenario(visitor);
      assert.deepEqual(visitor.mishaps, []);
    } finally {
      await visitor.page.context().close();
    }
  });
}
await browser.close();
server.close();
