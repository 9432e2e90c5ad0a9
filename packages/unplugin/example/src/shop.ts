import { reactive } from 'vue';

export interface Order {
  id: number;
  state: 'open' | 'sent';
  customer: { name: string; mail?: string };
  lines: { sku: string; price: number }[];
  rush?: boolean;
}

const orders: Order[] = [
  { id: 1, state: 'sent', customer: { name: 'Ida', mail: 'ida@example.org' }, lines: [{ sku: 'rope', price: 12 }] },
  {
    id: 2,
    state: 'open',
    customer: { name: 'Per' },
    lines: [
      { sku: 'oar', price: 80 },
      { sku: 'cleat', price: 6 },
    ],
  },
];

export const shop = reactive({ orders, labels: { title: 'Orders' } as { title: string; empty?: string } });
