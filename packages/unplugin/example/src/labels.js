import * as dot from 'typath/dot';

export const title = (shop) => dot.get(shop, 'labels.title');
export const firstSku = (shop) => dot.get(shop, 'orders.0.lines[0].sku');
