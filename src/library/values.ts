import { isRecord } from '../data/children';
import { isNumeric } from '../data/compare';
import { spendShare } from '../limits/budget';
import { SCANNED_CHARACTERS_PER_STEP } from '../limits/costs';
import { spell } from './build';
import { define } from './define';
import { millisecondsOf, parseIso } from './iso-time';

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;

/**
 * `number(value)`: a number as it is, or the one that a text spells as JSON does, with blanks around it or not.
 * @example
 * resolve({ sum: '19.99' }, 'number($.sum)'); // 19.99
 */
export const number = /* @__PURE__ */ define('number', {
  parameters: ['value'],
  result: 'value',
  evaluate(budget, value: unknown): number | undefined {
    if (isNumeric(value)) return Number(value);
    if (typeof value !== 'string') return undefined;
    spendShare(budget, value.length, SCANNED_CHARACTERS_PER_STEP);
    const spelled = JSON_NUMBER.test(value.trim()) ? Number(value) : NaN;
    return Number.isFinite(spelled) ? spelled : undefined;
  },
});

/**
 * `string(value)`: the text of a string, a number or a boolean.
 * @example
 * resolve({ id: 7 }, 'string($.id)'); // '7'
 */
export const string = /* @__PURE__ */ define('string', {
  parameters: ['value'],
  result: 'value',
  evaluate: (_, value: unknown): string | undefined => spell(value),
});

/**
 * `time(value)`: the milliseconds since 1970 of a `Date` or of ISO 8601 text, which is UTC where it has no offset.
 * @example
 * query(users, "$[?time(@.born) < time('2000-01-01')]", { functions: { time } });
 */
export const time = /* @__PURE__ */ define('time', {
  parameters: ['value'],
  result: 'value',
  evaluate(budget, value: unknown): number | undefined {
    if (typeof value !== 'string') return millisecondsOf(value);
    spendShare(budget, value.length, SCANNED_CHARACTERS_PER_STEP);
    return parseIso(value);
  },
});

/**
 * `date(ms)`: the ISO 8601 text, in UTC, of some milliseconds since 1970.
 * @example
 * resolve({ at: 0 }, 'date($.at)'); // '1970-01-01T00:00:00.000Z'
 */
export const date = /* @__PURE__ */ define('date', {
  parameters: ['value'],
  result: 'value',
  evaluate(_, milliseconds: unknown): string | undefined {
    const moment = new Date(isNumeric(milliseconds) ? Number(milliseconds) : NaN);
    return Number.isNaN(moment.getTime()) ? undefined : moment.toISOString();
  },
});

/**
 * `type(value)`: `'string'`, `'number'`, `'boolean'`, `'null'`, `'array'` or `'object'`; nothing for what JSON lacks.
 * @example
 * query([1, 'a'], "$[?type(@) == 'string']", { functions: { type } }); // ['a']
 */
export const type = /* @__PURE__ */ define('type', {
  parameters: ['value'],
  result: 'value',
  evaluate(_, value: unknown): string | undefined {
    if (typeof value === 'string' || typeof value === 'boolean') return typeof value;
    if (isNumeric(value)) return 'number';
    if (value === null) return 'null';
    if (Array.isArray(value)) return 'array';
    return isRecord(value) ? 'object' : undefined;
  },
});

/**
 * `coalesce(value, ...)`: the first value that is neither nothing nor `null`.
 * @example
 * resolve({ nick: null, name: 'Ida' }, 'coalesce($.nick, $.name)'); // 'Ida'
 */
export const coalesce = /* @__PURE__ */ define('coalesce', {
  parameters: ['value'],
  rest: 'value',
  result: 'value',
  evaluate: (_, ...values: unknown[]): unknown => values.find((value) => value !== undefined && value !== null),
});
