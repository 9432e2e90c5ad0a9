import { exists, first, PathLimitError, query as select } from 'typath';
import { computed } from 'vue';
import { shop } from './shop';

export const open = computed(() => select(shop, "$.orders[?@.state == 'open']"));
export const total = computed(() => select(shop, '$..price').reduce((sum, price) => sum + price, 0));
export const rush = computed(() => exists(shop, '$.orders[?@.rush == true]'));
export const member = computed(() => first(shop, "$.orders[?search(@.customer.mail, '[.]org')].customer.name"));

export function dearerThan(least: number): string[] {
  return select(shop, '$.orders[*].lines[?@.price > $least].sku', { variables: { least } });
}

export function fitsIn(maxResults: number): boolean {
  try {
    return select(shop, '$.orders[*]', { maxResults }).length > 0;
  } catch (error) {
    if (error instanceof PathLimitError) return false;
    throw error;
  }
}
