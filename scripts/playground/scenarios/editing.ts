import assert from 'node:assert/strict';
import { eventually, type Scenarios } from '../driver';

const BOOK = ['title', 'author', 'price', 'stock', 'tags', 'award'];

export const EDITING: Scenarios = {
  async 'a query gives results with their paths, a type and highlights'(visitor) {
    await visitor.sees('#results .path', ["$['books'][0]['title']", "$['books'][2]['title']"]);
    await visitor.sees('#results pre', ['"Farthest North"', '"The Ice Palace"']);
    await visitor.sees('#type', ['string[]']);
    await eventually(() => visitor.decorated('#data-editor', 'match'), ['"Farthest North"', '"The Ice Palace"']);
    await visitor.page.locator('#results .path').last().click();
    await eventually(() => visitor.decorated('#data-editor', 'chosen-match'), ['"The Ice Palace"']);
  },

  async 'a path completes: at its end, inside a filter, and in quotes'(visitor) {
    const { keyboard } = visitor.page;
    await visitor.paste('#editor', '$.owner');
    await keyboard.type('.');
    await visitor.offers(['name', 'city', 'since']);
    await keyboard.type('s');
    await visitor.offers(['since']);
    await keyboard.press('Enter');
    await visitor.sees('#results pre', ['1998']);
    await visitor.sees('#type', ['number[]']);

    await visitor.paste('#editor', '$.books[?@ == 0].title');
    for (const _ of ' == 0].title') await keyboard.press('ArrowLeft');
    await keyboard.type('.');
    await visitor.offers(BOOK);
    await keyboard.type('st');
    await visitor.offers(['stock']);
    await keyboard.press('Enter');
    await visitor.sees('#results pre', ['"Alberta and Jacob"']);

    await visitor.paste('#editor', "$.owner['ci']");
    for (const _ of "']") await keyboard.press('ArrowLeft');
    await keyboard.press('Control+Space');
    await visitor.offers(['city']);
    await keyboard.press('Enter');
    await visitor.sees('#editor .view-line', ["$.owner['city']"]);
  },

  async 'a typo is underlined, with its message'(visitor) {
    await visitor.paste('#editor', '$.books[?@.athor == "Cora Sandel"]');
    await visitor.sees('#problems span', /^no member 'athor' at \$\.books\[\*\]/);
    await eventually(() => visitor.decorated('#editor', 'squiggly-error'), ['athor']);
    await visitor.sees('#summary', ['No matches']);

    await visitor.paste('#editor', 'books[0].title');
    await visitor.sees('#problems span', /^a query starts with '\$'/);

    await visitor.paste('#editor', '$.books[?@.price = 1]');
    await visitor.sees('#problems span', /==/);
    await visitor.sees('#problems small', ['Line 1, column 18']);
  },

  async 'each example gives its result and its type'(visitor) {
    await visitor.pick('Get and set');
    await visitor.sees('#results .type', ['string', 'string | undefined', 'number', 'Data']);
    await visitor.sees('#results pre', /^"Oslo",undefined,0,\{[^]*"since": 2001/);
    await visitor.pick('A filter that narrows');
    await visitor.sees('#type', ['Purchase[]']);
    await visitor.pick('Functions');
    await visitor.sees('#results pre', ['15']);
    await visitor.sees('#type', ['number']);
    await visitor.pick('A mapping');
    await visitor.sees('#results pre', /"name": "Ida Berg"[^]*"pieces": 3[^]*"value": 49, "kg": 3/);
    await visitor.sees('#type', /^\{ name: string;.* ready: boolean; pieces: number; parcels: \{ sku: string;/);
    await visitor.pick('Writes by query');
    await visitor.sees('#results pre', ['1', '2', '[7.5, 8.5]']);
    await visitor.sees('#problems li', []);
    await visitor.pick('Dotted paths');
    await visitor.sees('#results pre', ['"Ida"', '["novel", "ice"]', 'false']);
    await visitor.sees('#results .type', ['string', 'string[] | undefined', 'boolean']);
  },

  async 'a spec completes, and each of its faults has its place'(visitor) {
    const { keyboard } = visitor.page;
    await visitor.page.getByRole('radio', { name: 'Spec' }).check();
    await visitor.paste('#editor', '{ "all": { "$each": "$.books[*]", "$map": "@" } }');
    for (const _ of '" } }') await keyboard.press('ArrowLeft');
    await keyboard.type('.');
    await visitor.offers(BOOK);
    await keyboard.type('st');
    await visitor.offers(['stock']);
    await keyboard.press('Enter');
    await visitor.sees('#results pre', ['{ "all": [3, 0, 12] }']);
    await eventually(() => visitor.decorated('#data-editor', 'match'), ['3', '0', '12']);

    await visitor.paste('#editor', '{ "city": "$.onwer.city" }');
    await eventually(() => visitor.decorated('#editor', 'squiggly-error'), ['onwer']);
    await visitor.paste('#editor', '{\n"a": "$[",\n"b": { "$paht": "$.name" }\n}');
    await visitor.sees('#problems small', /^Line 2, column 6,Line 3, column \d+$/);
  },

  async 'TypeScript completes and is checked as in an editor'(visitor) {
    await visitor.pick('Get and set');
    await visitor.paste('#editor', "import { get } from 'typath';\nget(data, '$.owner');");
    for (const _ of "');") await visitor.page.keyboard.press('ArrowLeft');
    await visitor.page.keyboard.type('.');
    await visitor.offers(['$.owner.name', '$.owner.city', '$.owner.since']);
    await visitor.page.keyboard.press('Escape');
    await visitor.paste('#editor', "import { set } from 'typath';\nset(data, '$.owner.since', 'now');");
    await visitor.sees('#problems span', /'string' is not assignable to parameter of type 'number'/);
  },

  async 'the keyboard reaches every control, and no editor traps it'({ page }) {
    const reached: string[] = [];
    const focused =
      '(({ ariaLabel, value, id, textContent }) => ariaLabel || id || value || textContent)(document.activeElement)';
    await page.locator('#examples button').last().focus();
    for (let press = 0; press < 7; press++) {
      await page.keyboard.press('Tab');
      reached.push(await page.evaluate(focused));
    }
    const editors = ['Your query, spec or code', 'Your data, as JSON'];
    assert.deepEqual(reached, ['query', editors[0], 'results', 'json', 'format', 'open', editors[1]]);
    await page.keyboard.press('Shift+Tab');
    assert.equal(await page.evaluate(focused), 'open');
    await page.locator('#results').focus();
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    assert.equal(await page.evaluate(focused), "$['books'][2]['title']");
    await page.waitForSelector('#data-editor .chosen-match');
  },

  async 'the page fits a phone, and follows the dark scheme'({ page }) {
    await page.setViewportSize({ width: 340, height: 700 });
    await eventually(() => page.evaluate('document.documentElement.scrollWidth'), 340);
    const background = "getComputedStyle(document.querySelector('#editor .monaco-editor')).backgroundColor";
    assert.equal(await page.evaluate(background), 'rgb(255, 255, 255)');
    await page.emulateMedia({ colorScheme: 'dark' });
    await eventually(() => page.evaluate(background), 'rgb(21, 28, 26)');
  },
};
