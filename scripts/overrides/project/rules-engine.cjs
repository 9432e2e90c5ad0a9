// Decides which offers apply to each order, by paths into the order.
/* global require, console */
/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS, like the packages that it runs. */
const { Engine } = require('json-rules-engine');
const { orders } = require('./orders.json');

const OFFERS = {
  'free delivery': ['$.total', 'greaterThan', 50],
  'tea tin': ['$.lines[*].kind', 'contains', 'tea'],
  'bulk rate': ['$.lines[?(@.count >= 10)].sku', 'contains', 'T-1'],
  'gift wrap': ['$.lines[?(var tags = @.tags; tags.includes("gift"))].sku', 'contains', 'K-7'],
  'last is a kettle': ['$.lines[(@.length-1)].kind', 'equal', 'kettle'],
  local: ['$..town', 'contains', 'Ulm'],
};

const engine = new Engine(
  Object.entries(OFFERS).map(([type, [path, operator, value]]) => ({
    conditions: { all: [{ fact: 'order', path, operator, value }] },
    event: { type },
  })),
);

(async () => {
  for (const order of orders) {
    const { events } = await engine.run({ order });
    console.log(`${order.id}: ${events.map(({ type }) => type).sort()}`);
  }
})();
