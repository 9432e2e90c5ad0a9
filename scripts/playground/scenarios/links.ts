import assert from 'node:assert/strict';
import { fragmentOf, type Scenarios, type Visitor } from '../driver';

/** Opens the playground afresh, as one who was sent `fragment` would. */
async function follow({ page }: Visitor, fragment: string): Promise<void> {
  const [site] = page.url().split('#');
  await page.goto('about:blank');
  await page.goto(`${site}#${fragment}`);
}

export const LINKS: Scenarios = {
  async 'a copied link brings back the data and the query'(visitor) {
    await visitor.paste('#data-editor', '{ "größe & #": ["🧊", "100% +"] }');
    await visitor.paste('#editor', "$['größe & #'][*]");
    await visitor.page.getByRole('button', { name: 'Copy link' }).click();
    await visitor.sees('#notice', /^The link is copied/);
    const link: string = await visitor.page.evaluate('navigator.clipboard.readText()');
    await follow(visitor, new URL(link).hash.slice(1));
    await visitor.sees('#results pre', ['"🧊"', '"100% +"']);
    await visitor.sees('#type', ['string[]']);
  },

  async 'Back returns from an example to what was written'(visitor) {
    await visitor.paste('#editor', '$.owner.city\n');
    await visitor.sees('#results pre', ['"Oslo"']);
    await visitor.page.waitForURL(/#query=/);
    await visitor.pick('A filter that narrows');
    await visitor.page.goBack();
    await visitor.sees('#results pre', ['"Oslo"']);
  },

  async "a link's text stays text"(visitor) {
    const markup = '<img id=planted src=icon.svg>';
    await follow(visitor, fragmentOf('query', '$.*', JSON.stringify({ [markup]: markup })));
    await visitor.sees('#results li', [`$['${markup}']"${markup}"`]);
    await visitor.paste('#editor', `$['${markup}!']`);
    await visitor.sees('#problems span', /no member '<img/);
    assert.equal(await visitor.page.locator('#planted').count(), 0);
  },

  async "a link's code is not run"(visitor) {
    const code = `import { get, update } from 'typath';
      console.error('ran');
      update(data, '$.n', () => { console.error('ran'); return 1; });
      eval("console.error('ran')");
      get(get, '$.constructor')("console.error('ran')")();
      const again = (n) => again(n); again(1);
      get(data, '$.n');`;
    await follow(visitor, fragmentOf('code', code, '{ "n": 7 }'));
    await visitor.sees('#results li:last-child pre', ['7']);
    assert.equal((await visitor.texts('#results .error')).length, 5);
    await visitor.sees('#results li:nth-last-child(2) pre', /but no call/);
  },

  async 'a link that is damaged, too large or without data says so'(visitor) {
    const cut = fragmentOf('query', '$', JSON.stringify(Object.keys(globalThis))).slice(0, -20);
    for (const fragment of [cut, 'example=none', fragmentOf('query', '$', ' '.repeat(50_000_000))]) {
      await follow(visitor, fragment);
      await visitor.sees('#notice', /cut short or damaged/);
      await visitor.sees('#summary', ['2 matches']);
    }
    await follow(visitor, 'query=$.a');
    await visitor.sees('#notice', /holds no data/);
    await visitor.paste('#data-editor', '{ "a": 1 }');
    await visitor.sees('#results pre', ['1']);
  },
};
