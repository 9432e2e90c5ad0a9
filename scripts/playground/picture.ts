// Takes the README's picture from the built playground: a list of completions that is open inside a filter.
import { launchChromium } from '../browser/chromium';
import { ROOT } from '../entries';
import { Visitor } from './driver';
import { serveSite } from './site';

const CODE = `import { get, query } from 'typath';

get(data, '$.owner.ctiy');
query(data, '$.books[?@');`;

const { url, server } = await serveSite(0);
const browser = await launchChromium();
const visitor = await Visitor.open(browser, `${url}#example=get-set`, {
  viewport: { width: 800, height: 900 },
  deviceScaleFactor: 2,
  colorScheme: 'dark',
});
const { page } = visitor;

await visitor.sees('#results .type', /string/);
await visitor.paste('#editor', CODE);
for (const _ of "');") await page.keyboard.press('ArrowLeft');
await page.keyboard.type('.');
await visitor.offers(['title', 'author', 'price', 'stock', 'tags', 'prize'].map((name) => `$.books[?@.${name}`));
await visitor.sees('#problems span', /ctiy/);
await page.locator('#ask').screenshot({ path: `${ROOT}docs/completion.png` });

await browser.close();
server.close();
