// The same mappings in three languages. JMESPath and JSONata are black boxes that say what the result should be.
import { search } from '@jmespath-community/jmespath';
import jsonata from 'jsonata';
import { expect, it } from 'vitest';
import { resolve } from '../support/schema';

const depot = {
  owner: { first: 'Ida', last: 'Berg', nick: null },
  prices: { rope: 12.5, oar: 40 },
  products: [
    { sku: 'rope', kg: 1.5 },
    { sku: 'oar', kg: 3 },
  ],
  orders: [
    {
      id: 'A1',
      state: 'PAID',
      total: '65.00',
      lines: [
        { sku: 'rope', count: 2 },
        { sku: 'oar', count: 1 },
      ],
    },
    {
      id: 'A2',
      state: 'held',
      total: '120.00',
      lines: [
        { sku: 'oar', count: 3 },
        { sku: 'rope', count: 0 },
      ],
    },
  ],
};

it.each([
  [
    "first($.orders[?lower(@.state) == 'paid'].id)",
    "orders[?lower(state) == 'paid'] | [0].id",
    "(orders[$lowercase(state) = 'paid'])[0].id",
  ],
  ['sum($.orders[*].lines[*].count)', 'sum(orders[].lines[].count)', '$sum(orders.lines.count)'],
  ['avg($.prices.*)', 'avg(values(prices))', '$average(prices.*)'],
  ['keys($.prices)', 'keys(prices)', '$keys(prices)'],
  ["join(sort($.products[*].sku), '+')", "join('+', sort(products[].sku))", "$join($sort(products.sku), '+')"],
  [
    "concat($.owner.first, ' ', $.owner.last)",
    "join(' ', [owner.first, owner.last])",
    "owner.first & ' ' & owner.last",
  ],
  [
    'coalesce($.owner.nick, $.owner.first)',
    'not_null(owner.nick, owner.first)',
    'owner.nick ? owner.nick : owner.first',
  ],
  [
    {
      $each: '$.orders[*]',
      $map: { id: '@.id', cents: 'multiply(number(@.total), 100)', large: 'number(@.total) > 100' },
    },
    'orders[].{id: id, cents: to_number(total) * `100`, large: to_number(total) > `100`}',
    "orders.{'id': id, 'cents': $number(total) * 100, 'large': $number(total) > 100}",
  ],
  [{ $each: '$.products[*]', $key: '@.sku', $map: '@.kg' }, 'from_items(products[].[sku, kg])', 'products{sku: kg}'],
  [
    {
      $pipe: [
        {
          $each: '$.orders[*]',
          $as: 'order',
          $map: { $each: '@.lines[*]', $map: { order: '$order.id', sku: '@.sku' } },
        },
        '@[*][*]',
      ],
    },
    'orders[].[let $id = id in lines[].{order: $id, sku: sku}][][]',
    "orders.($id := id; lines.{'order': $id, 'sku': sku})",
  ],
  [
    {
      $each: '$.orders[0].lines[*]',
      $as: 'line',
      $map: 'multiply(@.count, first($.products[?@.sku == $line.sku].kg))',
    },
    'orders[0].lines[].[let $sku = sku in count * ($.products[?sku == $sku] | [0].kg)][]',
    'orders[0].lines.($sku := sku; count * $$.products[sku = $sku].kg)',
  ],
])('%j', async (spec, jmespath, expression) => {
  const result = resolve(depot, spec);
  expect(result).toEqual(search(depot, jmespath));
  expect(result).toEqual(JSON.parse(JSON.stringify(await jsonata(expression).evaluate(depot))));
});
