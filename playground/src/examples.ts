import type { Input } from './model';

export interface Example extends Input {
  /** Its name in a link. */
  readonly id: string;
  readonly title: string;
  /** Something to try. */
  readonly tip: string;
  readonly data: string;
}

const SHOP = `{
  "name": "Polar Books",
  "owner": { "name": "Ida", "city": "Oslo", "since": 1998 },
  "books": [
    {
      "title": "Farthest North",
      "author": "Fridtjof Nansen",
      "price": 8.5,
      "stock": 3,
      "tags": ["travel", "ice"]
    },
    {
      "title": "Alberta and Jacob",
      "author": "Cora Sandel",
      "price": 13,
      "stock": 0,
      "tags": ["novel"]
    },
    {
      "title": "The Ice Palace",
      "author": "Tarjei Vesaas",
      "price": 9.5,
      "stock": 12,
      "tags": ["novel", "ice"],
      "award": "Nordic Council, 1964"
    }
  ]
}`;

const EVENTS = `{
  "session": "a41f",
  "events": [
    { "type": "view", "page": "/books", "seconds": 12 },
    { "type": "search", "words": "ice", "hits": 2 },
    { "type": "purchase", "sku": "ice-palace", "amount": 9.5 },
    { "type": "view", "page": "/basket", "seconds": 4 },
    {
      "type": "purchase",
      "sku": "farthest-north",
      "amount": 7.5,
      "coupon": "WINTER"
    }
  ]
}`;

const ORDER = `{
  "id": 1042,
  "state": "PAID",
  "customer": { "first": "Ida", "last": "Berg" },
  "to": { "street": "Kaigata 2", "town": "Bodø", "country": "no" },
  "lines": [
    { "sku": "rope", "count": 2, "cents": 1250 },
    { "sku": "oar", "count": 1, "cents": 4900 }
  ],
  "products": [
    { "sku": "oar", "kg": 3 },
    { "sku": "rope", "kg": 1.5 }
  ]
}`;

export const EXAMPLES: readonly Example[] = [
  {
    id: 'filter',
    title: 'A first query',
    tip: 'Delete “title” to see what else a book has, or misspell “price”.',
    data: SHOP,
    mode: 'query',
    text: '$.books[?@.price < 10].title',
  },
  {
    id: 'get-set',
    title: 'Get and set',
    tip: 'Delete “city” to see the other members, or put 2001 in quotes.',
    data: SHOP,
    mode: 'code',
    text: `import { get, set } from 'typath';

const city = get(data, '$.owner.city');
const award = get(data, '$.books[0].award');
const stock = get(data, '$.books[7].stock', 0);

set(data, '$.owner.since', 2001);`,
  },
  {
    id: 'narrowing',
    title: 'A filter that narrows',
    tip: 'The type is one kind of event. Change “purchase” to “view”, or add a dot at the end.',
    data: EVENTS,
    mode: 'query',
    text: "$.events[?@.type == 'purchase']",
  },
  {
    id: 'functions',
    title: 'Functions',
    tip: 'Try “avg”, “max” or “count” in place of “sum”.',
    data: SHOP,
    mode: 'query',
    text: "sum($.books[?contains(@.tags, 'ice')].stock)",
  },
  {
    id: 'mapping',
    title: 'A mapping',
    tip: 'A spec is plain JSON, so it can live in a config file. Each string is checked and completed.',
    data: ORDER,
    mode: 'spec',
    text: `{
  "name": "concat($.customer.first, ' ', $.customer.last)",
  "country": "upper($.to.country)",
  "ready": "$.state == 'PAID'",
  "pieces": "sum($.lines[*].count)",
  "parcels": {
    "$each": "$.lines[*]",
    "$as": "line",
    "$map": {
      "sku": "@.sku",
      "value": "divide(@.cents, 100)",
      "kg": "first($.products[?@.sku == $line.sku].kg)"
    }
  }
}`,
  },
  {
    id: 'writes',
    title: 'Writes by query',
    tip: 'Hover over “price” to see its type, or return a string from the callback.',
    data: SHOP,
    mode: 'code',
    text: `import { remove, update, query } from 'typath';

const soldOut = remove(data, '$.books[?@.stock == 0]');
const reduced = update(data, '$..price', (price) => price - 1);
const prices = query(data, '$..price');`,
  },
  {
    id: 'dot',
    title: 'Dotted paths',
    tip: 'The paths of lodash and of form libraries, checked and completed.',
    data: SHOP,
    mode: 'code',
    text: `import { get, has } from 'typath/dot';

const owner = get(data, 'owner.name');
const tags = get(data, 'books[2].tags');
const honoured = has(data, 'books.0.award');`,
  },
];
