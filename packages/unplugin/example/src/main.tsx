import { get, has } from 'typath/tiny';
import { dearerThan, fitsIn, member, open, rush, total } from './board';
import { firstSku, title } from './labels.js';
import { type Order, shop } from './shop';
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- JSX calls it.
import { tag } from './tag';

const row = (order: Order) => <li>{get(order, '$.customer.mail', 'no mail')}</li>;

function show() {
  const list = <ul>{open.value.map(row)}</ul>;
  const note = has(shop, '$.labels.empty') ? 'may be empty' : 'never empty';
  return [title(shop), list, total.value, rush.value, member.value, firstSku(shop), dearerThan(10), fitsIn(2), note];
}

const before = show();
shop.orders[1].rush = true;
shop.orders[1].customer.mail = 'per@example.com';
shop.orders.push({ id: 3, state: 'open', customer: { name: 'Liv' }, lines: [{ sku: 'sail', price: 400 }] });
console.log(JSON.stringify([before, show()]));
