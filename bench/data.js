import { readFileSync } from 'node:fs';
import { URL } from 'node:url';

const read = (file) => JSON.parse(readFileSync(new URL(`node_modules/${file}`, import.meta.url), 'utf8'));

/** Made-up data goes through JSON, so that its objects and strings are laid out as those of real input. */
const viaJson = (value) => JSON.parse(JSON.stringify(value));

export function makeRows(count) {
  const row = (_, id) => ({
    id,
    price: (id * 37) % 100,
    kind: 'abc'[id % 3],
    user: { name: `user${id}`, mail: `user${id}@${id % 10 ? 'example.com' : 'example.org'}` },
  });
  return viaJson({ limit: 10, rows: Array.from({ length: count }, row) });
}

function makeOrder(count) {
  const products = Array.from({ length: count }, (_, id) => ({ sku: `sku${id}`, kg: id % 50 }));
  return viaJson({ products, lines: products.map((_, id) => ({ sku: `sku${(id * 37) % count}`, count: 1 })) });
}

const SOURCES = {
  bookstore: () =>
    viaJson({
      store: {
        book: [
          { category: 'travel', author: 'Fridtjof Nansen', title: 'Farthest North', price: 8.5 },
          { category: 'novel', author: 'Cora Sandel', title: 'Alberta and Jacob', price: 13.25 },
          { category: 'novel', author: 'Tarjei Vesaas', title: 'The Birds', isbn: '0-000-00001-9', price: 9.75 },
          { category: 'novel', author: 'Sigrid Undset', title: 'Jenny', isbn: '0-000-00002-7', price: 21.5 },
        ],
        bicycle: { color: 'green', price: 180.5 },
      },
    }),
  '200 rows': () => makeRows(200),
  '2,000 rows': () => makeRows(2000),
  '20,000 rows': () => makeRows(20_000),
  '200,000 rows': () => makeRows(200_000),
  '2,000,000 rows': () => makeRows(2_000_000),
  '1,000 lines and products': () => makeOrder(1000),
  '10,000 lines and products': () => makeOrder(10_000),
  openapi: () => read('@octokit/openapi/generated/api.github.com.json'),
  'compat-data': () => read('@mdn/browser-compat-data/data.json'),
};

const loaded = new Map();

export function load(name) {
  if (!loaded.has(name)) loaded.set(name, SOURCES[name]());
  return loaded.get(name);
}
