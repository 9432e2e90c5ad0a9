import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';

const COMPONENT = `<script setup lang="ts">
import { get, query } from 'typath';
import { computed } from 'vue';
import { shop } from './shop';

const title = get(shop, '$.labels.title');
const ids = computed(() => query(shop, '$.orders[?@.rush].id').join());
const rush = () => (shop.orders[0].rush = true);
</script>

<template>
  <button @click="rush">{{ title }}: {{ ids }}</button>
</template>
`;

const PAGE = `<div id="app"></div>
<script type="module">
import { createApp } from 'vue';
import Rush from '/src/Rush.vue';
createApp(Rush).mount('#app');
</script>`;

/** Serves a Vue component from Vite's dev server: its calls must be compiled, and a click must show, with no reload. */
export async function checkDevServer(app: string, browser: Browser): Promise<void> {
  writeFileSync(join(app, 'src/Rush.vue'), COMPONENT);
  writeFileSync(join(app, 'index.html'), PAGE);
  const vite: typeof import('vite') = await import(pathToFileURL(createRequire(`${app}/`).resolve('vite')).href);
  const server = await vite.createServer({ root: app, logLevel: 'warn', server: { host: '127.0.0.1' } });
  const page = await browser.newPage();
  try {
    await server.listen();
    let loads = 0;
    page.on('load', () => loads++);
    await page.goto(server.resolvedUrls!.local[0]);
    await page.click('button');
    await page.getByText('Orders: 1').waitFor();
    const { code } = (await server.transformRequest('/src/Rush.vue'))!;
    assert.match(code, /deps\/typath_internal\.js/);
    assert.doesNotMatch(code, /deps\/typath\.js/);
    assert.equal(loads, 1);
  } finally {
    await page.close();
    await server.close();
  }
}
