import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Browser } from 'playwright-core';
import { ROOT } from '../entries';

/** What a page gave: the value that its probe reported, and what the policy blocked. */
export interface Visit {
  readonly results: unknown;
  readonly violations: readonly string[];
}

// Violations are reported in order but late, so `report` commits one of its own and waits for that.
// This also shows, on every page, that the policy is in force.
const WATCHER = `
globalThis.visit = new Promise((resolve, reject) => {
  const violations = [];
  let finish;
  addEventListener('error', (event) => reject(new Error(event.message ?? 'cannot load ' + event.target.src)), true);
  addEventListener('securitypolicyviolation', ({ blockedURI, sample }) => {
    if (sample === '"the end"') finish();
    else violations.push(blockedURI);
  });
  globalThis.report = (results) => {
    finish = () => resolve({ results, violations });
    document.head.append(Object.assign(document.createElement('script'), { text: '"the end"' }));
    setTimeout(() => reject(new Error('the policy is not in force')), 60000);
  };
});`;

function mediaTypeOf(path: string): string {
  if (path === '/') return 'text/html';
  return path.endsWith('.json') ? 'application/json' : 'text/javascript';
}

/**
 * Opens a page under `script-src 'self'` that loads `scripts` and then the module `probe`, which must call `report`.
 * The probe is served as a file, since code that the test driver injects is exempt from the policy.
 */
export async function visit(browser: Browser, scripts: readonly string[], probe: string): Promise<Visit> {
  const tags = ['/watcher.js', ...scripts].map((source) => `<script src="${source}"></script>`);
  const files = new Map([
    ['/', `<!doctype html>${tags.join('')}<script type="module" src="/probe.js"></script>`],
    ['/watcher.js', WATCHER],
    ['/probe.js', probe],
  ]);
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost');
    const built = /^\/(dist\/|spec\.schema\.json$)/.test(pathname) && existsSync(ROOT + pathname);
    const body = built ? readFileSync(ROOT + pathname) : files.get(pathname);
    response.writeHead(body ? 200 : 404, {
      'Content-Type': mediaTypeOf(pathname),
      // 'report-sample' allows nothing more; it puts the start of the blocked code in each report.
      'Content-Security-Policy': "script-src 'self' 'report-sample'",
    });
    response.end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const page = await browser.newPage();
  try {
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return await page.evaluate('visit');
  } finally {
    await page.close();
    server.close();
  }
}
