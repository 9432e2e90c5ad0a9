import { isRecord, namesOf } from '../data/children';
import { isNumeric, less } from '../data/compare';
import type { Key } from '../data/keys';
import { type Budget, spend } from '../limits/budget';
import { firstOf } from '../query/results';
import { payForItems } from './build';
import { define } from './define';
import { distinct } from './distinct';

function isOrderedNumber(item: unknown): boolean {
  return isNumeric(item) && !Number.isNaN(item);
}

function isText(item: unknown): boolean {
  return typeof item === 'string';
}

function sorted(items: unknown[], budget: Budget): unknown[] {
  return items.sort((left, right) => {
    spend(budget, 1);
    if (less(left, right, budget)) return -1;
    return less(right, left, budget) ? 1 : 0;
  });
}

/** The item that beats all others, if all but `null` are numbers, or all are strings. */
function extreme(items: readonly unknown[], beats: (item: unknown, best: unknown) => boolean): unknown {
  const given = items.filter((item) => item !== null);
  if (!given.length || !(given.every(isOrderedNumber) || given.every(isText))) return undefined;
  return given.reduce((best, item) => (beats(item, best) ? item : best));
}

/**
 * `first(list)`: the first item. A query stops at its first match.
 * @example
 * resolve(payment, "first($.links[?@.rel == 'refund'].href)");
 */
export const first = /* @__PURE__ */ define('first', {
  parameters: ['list'],
  result: 'value',
  enough: 1,
  evaluate: (_, items: unknown[]): unknown => firstOf(items),
});

/**
 * `last(list)`: the last item.
 * @example
 * resolve({ tides: [1, 4] }, 'last($.tides)'); // 4
 */
export const last = /* @__PURE__ */ define('last', {
  parameters: ['list'],
  result: 'value',
  evaluate: (_, items: unknown[]): unknown => items.at(-1),
});

/**
 * `min(list)`: the least of some numbers, or of some strings; `null` is skipped.
 * @example
 * resolve({ tides: [4, null, 1] }, 'min($.tides)'); // 1
 */
export const min = /* @__PURE__ */ define('min', {
  parameters: ['list'],
  result: 'value',
  evaluate: (budget, items: unknown[]): unknown => extreme(items, (item, best) => less(item, best, budget)),
});

/**
 * `max(list)`: the greatest of some numbers, or of some strings; `null` is skipped.
 * @example
 * resolve({ tides: [4, null, 1] }, 'max($.tides)'); // 4
 */
export const max = /* @__PURE__ */ define('max', {
  parameters: ['list'],
  result: 'value',
  evaluate: (budget, items: unknown[]): unknown => extreme(items, (item, best) => less(best, item, budget)),
});

/**
 * `list(list)`: the items as nodes, for data that has an array in some records and one item in others.
 * @example
 * resolve({ tag: 'new' }, 'list($.tag)'); // ['new']
 */
export const list = /* @__PURE__ */ define('list', {
  parameters: ['list'],
  result: 'nodes',
  evaluate: (_, items: unknown[]): unknown[] => items,
});

/**
 * `unique(list)`: the first of each group of items that are equal by `==`.
 * @example
 * resolve({ tags: ['a', 'b', 'a'] }, 'unique($.tags)'); // ['a', 'b']
 */
export const unique = /* @__PURE__ */ define('unique', {
  parameters: ['list'],
  result: 'nodes',
  evaluate(budget, items: unknown[]): unknown[] {
    payForItems(budget, items.length);
    return distinct(items, budget);
  },
});

/**
 * `sort(list)`: the numbers in order, then the strings in order, then the rest as they came.
 * @example
 * resolve({ sizes: ['M', 40, 38] }, 'sort($.sizes)'); // [38, 40, 'M']
 */
export const sort = /* @__PURE__ */ define('sort', {
  parameters: ['list'],
  result: 'nodes',
  evaluate(budget, items: unknown[]): unknown[] {
    payForItems(budget, items.length);
    const rest = items.filter((item) => !isOrderedNumber(item) && !isText(item));
    return [...sorted(items.filter(isOrderedNumber), budget), ...sorted(items.filter(isText), budget), ...rest];
  },
});

/**
 * `key(@)`: the name or index of the current node, in a filter or a `$map`.
 * @example
 * query({ DB_URL: 'd', PORT: '80' }, "$[?key(@) != 'PORT']", { functions: { key } }); // ['d']
 */
export const key = /* @__PURE__ */ define('key', {
  parameters: ['key'],
  result: 'value',
  evaluate: (_, currentKey: Key | undefined): Key | undefined => currentKey,
});

/**
 * `keys(value)`: the names of an object's members.
 * @example
 * resolve({ env: { PORT: '80' } }, 'keys($.env)'); // ['PORT']
 */
export const keys = /* @__PURE__ */ define('keys', {
  parameters: ['value'],
  result: 'nodes',
  evaluate(budget, value: unknown): string[] {
    const names = isRecord(value) ? namesOf(value, budget) : [];
    payForItems(budget, names.length);
    return names;
  },
});
