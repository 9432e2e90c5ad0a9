import { isNumeric } from '../data/compare';
import type { Definition } from '../query/functions/definition';
import { define } from './define';

/** `number` if JSON can hold it. Adding 0 turns -0 into 0. */
function finite(number: number): number | undefined {
  return Number.isFinite(number) ? number + 0 : undefined;
}

/** The sum and the number of the items that are not `null`, if they are all numbers. */
function totalOf(items: readonly unknown[]): { total: number; count: number } | undefined {
  let total = 0;
  let count = 0;
  for (const item of items) {
    if (item === null) continue;
    if (!isNumeric(item)) return undefined;
    total += Number(item);
    count++;
  }
  return { total, count };
}

function arithmetic(operate: (left: number, right: number) => number): Definition {
  return {
    parameters: ['value', 'value'],
    result: 'value',
    evaluate: (_, left: unknown, right: unknown): number | undefined =>
      isNumeric(left) && isNumeric(right) ? finite(operate(Number(left), Number(right))) : undefined,
  };
}

/** `number` times 10 to the `places`. Moving the point in its text is exact, where 1.005 * 100 is 100.49999999999999. */
function shift(number: number, places: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

function roundTo(number: number, digits: number): number {
  const shifted = shift(Math.abs(number), digits);
  // From here on a double has no fraction to round away.
  if (shifted >= Number.MAX_SAFE_INTEGER) return number;
  return Math.sign(number) * shift(Math.round(shifted), -digits);
}

/**
 * `sum(list)`: the total of some numbers; `null` is skipped, and the sum of none is 0.
 * @example
 * resolve({ lines: [{ count: 2 }, { count: 1 }] }, 'sum($.lines[*].count)'); // 3
 */
export const sum = /* @__PURE__ */ define('sum', {
  parameters: ['list'],
  result: 'value',
  evaluate: (_, items: unknown[]): number | undefined => totalOf(items)?.total,
});

/**
 * `avg(list)`: the mean of some numbers; `null` is skipped.
 * @example
 * resolve({ tides: [1, null, 4] }, 'avg($.tides)'); // 2.5
 */
export const avg = /* @__PURE__ */ define('avg', {
  parameters: ['list'],
  result: 'value',
  evaluate(_, items: unknown[]): number | undefined {
    const found = totalOf(items);
    return found?.count ? found.total / found.count : undefined;
  },
});

/**
 * `add(a, b)`: the sum of two numbers.
 * @example
 * resolve({ net: 8, tax: 2 }, 'add($.net, $.tax)'); // 10
 */
export const add = /* @__PURE__ */ define(
  'add',
  /* @__PURE__ */ arithmetic((left, right) => left + right),
);

/**
 * `subtract(a, b)`: `a` less `b`.
 * @example
 * resolve({ paid: 10, fee: 2 }, 'subtract($.paid, $.fee)'); // 8
 */
export const subtract = /* @__PURE__ */ define(
  'subtract',
  /* @__PURE__ */ arithmetic((left, right) => left - right),
);

/**
 * `multiply(a, b)`: the product of two numbers.
 * @example
 * resolve({ count: 2, kg: 1.5 }, 'multiply($.count, $.kg)'); // 3
 */
export const multiply = /* @__PURE__ */ define(
  'multiply',
  /* @__PURE__ */ arithmetic((left, right) => left * right),
);

/**
 * `divide(a, b)`: `a` over `b`, or nothing where `b` is 0.
 * @example
 * resolve({ cents: 1999 }, 'divide($.cents, 100)'); // 19.99
 */
export const divide = /* @__PURE__ */ define(
  'divide',
  /* @__PURE__ */ arithmetic((left, right) => left / right),
);

/**
 * `round(n, digits?)`: `n` to a number of decimals, with halves going away from zero.
 * @example
 * resolve({ price: 1.005 }, 'round($.price, 2)'); // 1.01
 */
export const round = /* @__PURE__ */ define('round', {
  parameters: ['value'],
  optional: ['value'],
  result: 'value',
  evaluate(_, number: unknown, ...optional: unknown[]): number | undefined {
    const digits = optional.length ? optional[0] : 0;
    if (!isNumeric(number) || !Number.isFinite(Number(number)) || !Number.isSafeInteger(digits)) return undefined;
    return finite(roundTo(Number(number), digits as number));
  },
});
