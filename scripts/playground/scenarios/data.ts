import { eventually, type Scenarios } from '../driver';

/** A little over 10 MB, on one line. */
const ROWS = 125_000;
const large = (): string =>
  JSON.stringify({
    rows: Array.from({ length: ROWS }, (_, id) => ({
      id,
      price: id % 100,
      user: { name: `user${id}`, mail: `user${id}@example.org` },
    })),
  });

export const DATA: Scenarios = {
  async 'pasted data gives its own completions and type'(visitor) {
    await visitor.paste('#data-editor', '{ "tides": [{ "m": 1, "high water": true }, { "m": null }] }');
    await visitor.paste('#editor', '$.tides[*]');
    await visitor.page.keyboard.type('.');
    await visitor.offers(['m', "['high water']"]);
    await visitor.page.keyboard.type('m');
    await visitor.sees('#type', ['(number | null)[]']);
    await visitor.page.getByRole('button', { name: 'Format' }).click();
    await visitor.sees('#data-editor .view-line', /^\{, {2}"tides": \[,/);
    await visitor.page.getByRole('radio', { name: 'Its type' }).check();
    await visitor.sees('#type-viewer .view-line', /"high water"\?: boolean;/);
  },

  async 'a file is taken by a drop, and as UTF-16'(visitor) {
    await visitor.paste('#editor', '$.town');
    await visitor.page.evaluate(`{
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['\\ufeff{ "town": "Tromsø" }'], 'dropped.json'));
      document.querySelector('#results').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    }`);
    await visitor.sees('#results pre', ['"Tromsø"']);
    await visitor.openFile('saved.json', Buffer.from('\ufeff{\r\n"a": 1,\r\n"town": "Bodø"\r\n}', 'utf16le'));
    await visitor.sees('#results pre', ['"Bodø"']);
    await eventually(() => visitor.decorated('#data-editor', 'match'), ['"Bodø"']);
  },

  async 'bad JSON gets its line and cause'(visitor) {
    await visitor.paste('#data-editor', '{\n  "a": 1,\n  "b": [1, 2,]\n}');
    await visitor.sees('#data-problems span', /trailing comma/);
    await visitor.sees('#data-problems small', ['Line 3, column 13']);
    await visitor.sees('#results li', ['The data is not valid JSON.']);
  },

  async 'ten megabytes are pasted, laid out and queried'(visitor) {
    await visitor.paste('#data-editor', large());
    await visitor.paste('#editor', '$.rows[?@.price < 10].user.name');
    await visitor.sees('#summary', ['12,500 matches; the first 200 are listed']);
    await visitor.sees('#type', ['string[]']);
    await visitor.sees('#data-editor .view-line', /^\{, {2}"rows": \[,/);
    await visitor.paste('#editor', '$.rows[-1].id');
    await visitor.sees('#results pre', [`${ROWS - 1}`]);
    await visitor.page.locator('#results .path').click();
    await eventually(() => visitor.decorated('#data-editor', 'chosen-match'), [`${ROWS - 1}`]);
    await visitor.page.getByRole('button', { name: 'Copy link' }).click();
    await visitor.sees('#notice', /without the data, which is over 100 kB/);
  },

  async 'data past the limit is refused, and the old data stays'(visitor) {
    const text = `"${'x'.repeat(21_000_000 - 2)}"`;
    await visitor.openFile('huge.json', Buffer.from(text));
    await visitor.sees('#notice', /^huge\.json is 21 MB, and the playground takes up to 20 MB/);
    await visitor.paste('#data-editor', text);
    await visitor.sees('#notice', /^With that paste the data is 21 MB/);
    await visitor.paste('#editor', '$.name');
    await visitor.sees('#results pre', ['"Polar Books"']);
  },

  async 'a query that runs away can be stopped, and the next one runs'(visitor) {
    await visitor.openFile('deep.json', Buffer.from(`{ "n": 7, "deep": ${'['.repeat(3000)}${']'.repeat(3000)} }`));
    await visitor.paste('#editor', '$..[?@..[?@..[?@.n]]]');
    await visitor.page.getByRole('button', { name: 'Stop' }).click();
    await visitor.sees('#summary', ['Stopped']);
    await visitor.paste('#editor', '$.n');
    await visitor.sees('#results pre', ['7']);
    await visitor.sees('#type', ['number[]']);
  },
};
