// Takes the README's picture from the built playground: a list of completions that is open inside a filter.
import { EXAMPLES } from '../../playground/src/examples';
import { launchChromium } from '../browser/chromium';
import { ROOT } from '../entries';
import { fragmentOf, Visitor } from './driver';
import { serveSite } from './site';

const CODE = `import { get, query } from 'typath';

get(data, '$.owner.ctiy');
query(data, '$.books[?@');`;

/** Blank lines, so that the list covers nothing. */
const ROOM = '\n'.repeat(8);

const fragment = fragmentOf('code', CODE + ROOM, EXAMPLES[0].data);
const { url, server } = await serveSite(0);
const browser = await launchChromium();
const visitor = await Visitor.open(browser, `${url}#${fragment}`, {
  viewport: { width: 740, height: 900 },
  deviceScaleFactor: 2,
  colorScheme: 'dark',
});
const { page } = visitor;

await visitor.sees('#problems span', /ctiy/);
await page.locator('#editor').click({ position: { x: 100, y: 20 } });
await page.keyboard.press('ControlOrMeta+End');
for (const _ of `');${ROOM}`) await page.keyboard.press('ArrowLeft');
await page.keyboard.type('.');
await visitor.offers(['title', 'author', 'price', 'stock', 'tags', 'award'].map((name) => `$.books[?@.${name}`));
await visitor.sees('#problems span', /ctiy.*unfinished/);
await page.locator('#ask').screenshot({ path: `${ROOT}docs/completion.png` });

await browser.close();
server.close();
