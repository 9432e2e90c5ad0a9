import { elementAt } from '../data/children';
import { equal } from '../data/compare';
import { countCodePoints, unitsOf } from '../data/text';
import { type Budget, spend, spendShare } from '../limits/budget';
import { COMPARED_CHARACTERS_PER_STEP } from '../limits/costs';
import type { Definition } from '../query/functions/definition';
import { joinItems, payForItems, payForText } from './build';
import { define } from './define';

function rewriting(rewrite: (text: string) => string): Definition {
  return {
    parameters: ['value'],
    result: 'value',
    evaluate(budget, text: unknown): string | undefined {
      if (typeof text !== 'string') return undefined;
      payForText(budget, text.length);
      return rewrite(text);
    },
  };
}

function testingEnd(test: (text: string, part: string) => boolean): Definition {
  return {
    parameters: ['value', 'value'],
    result: 'logical',
    evaluate(budget, text: unknown, part: unknown): boolean {
      if (typeof text !== 'string' || typeof part !== 'string') return false;
      spendShare(budget, part.length, COMPARED_CHARACTERS_PER_STEP);
      return test(text, part);
    },
  };
}

/** The pieces of `text` between each `separator`; with an empty one, its code points. */
function piecesOf(text: string, separator: string, budget: Budget): string[] {
  payForText(budget, text.length);
  if (!separator) {
    payForItems(budget, text.length);
    return Array.from(text);
  }
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + separator.length)) {
    payForItems(budget, 1);
  }
  return text.split(separator);
}

/** The offset in UTF-16 units of the code point at `position`, which counts from the end if negative. */
function offsetOf(text: string, position: number, budget: Budget): number {
  const wanted = position < 0 ? position + countCodePoints(text, budget) : position;
  let offset = 0;
  for (let passed = 0; passed < wanted && offset < text.length; passed++) offset += unitsOf(text.codePointAt(offset)!);
  return offset;
}

/**
 * `concat(value, ...)`: the values as one text. Numbers and booleans are spelled out; `null` and nothing are left out.
 * @example
 * resolve({ street: 'Kaigata', no: 2 }, "concat($.street, ' ', $.no)"); // 'Kaigata 2'
 */
export const concat = /* @__PURE__ */ define('concat', {
  parameters: ['value'],
  rest: 'value',
  result: 'value',
  evaluate: (budget, ...values: unknown[]): string | undefined => joinItems(budget, values, ''),
});

/**
 * `join(list, separator)`: the items as one text, spelled as in `concat`.
 * @example
 * resolve({ tags: ['a', null, 'b'] }, "join($.tags, ', ')"); // 'a, b'
 */
export const join = /* @__PURE__ */ define('join', {
  parameters: ['list', 'value'],
  result: 'value',
  evaluate: (budget, items: unknown[], separator: unknown): string | undefined =>
    typeof separator === 'string' ? joinItems(budget, items, separator) : undefined,
});

/**
 * `lower(text)`: the text in lower case.
 * @example
 * query(users, "$[?lower(@.mail) == 'ida@example.org']", { functions: { lower } });
 */
export const lower = /* @__PURE__ */ define(
  'lower',
  /* @__PURE__ */ rewriting((text) => text.toLowerCase()),
);

/**
 * `upper(text)`: the text in upper case.
 * @example
 * resolve({ currency: 'nok' }, 'upper($.currency)'); // 'NOK'
 */
export const upper = /* @__PURE__ */ define(
  'upper',
  /* @__PURE__ */ rewriting((text) => text.toUpperCase()),
);

/**
 * `trim(text)`: the text without white space at its ends.
 * @example
 * resolve({ name: ' Ida ' }, 'trim($.name)'); // 'Ida'
 */
export const trim = /* @__PURE__ */ define(
  'trim',
  /* @__PURE__ */ rewriting((text) => text.trim()),
);

/**
 * `replace(text, from, to)`: the text with each `from` replaced. Both are plain text, and an empty `from` changes nothing.
 * @example
 * resolve({ phone: '75 50 00' }, "replace($.phone, ' ', '')"); // '755000'
 */
export const replace = /* @__PURE__ */ define('replace', {
  parameters: ['value', 'value', 'value'],
  result: 'value',
  evaluate(budget, text: unknown, from: unknown, to: unknown): string | undefined {
    if (typeof text !== 'string' || typeof from !== 'string' || typeof to !== 'string') return undefined;
    return from ? joinItems(budget, piecesOf(text, from, budget), to) : text;
  },
});

/**
 * `substring(text, start, end?)`: a part of the text. Positions count code points, from the end if negative.
 * @example
 * resolve({ card: '4242123456789999' }, 'substring($.card, -4)'); // '9999'
 */
export const substring = /* @__PURE__ */ define('substring', {
  parameters: ['value', 'value'],
  optional: ['value'],
  result: 'value',
  evaluate(budget, text: unknown, ...positions: unknown[]): string | undefined {
    if (typeof text !== 'string' || !positions.every(Number.isInteger)) return undefined;
    const [start, end = text.length] = (positions as number[]).map((position) => offsetOf(text, position, budget));
    payForText(budget, Math.max(start, end));
    return text.slice(start, end);
  },
});

/**
 * `split(text, separator)`: the pieces of the text; with an empty separator, its code points.
 * @example
 * resolve({ scope: 'read write' }, "split($.scope, ' ')"); // ['read', 'write']
 */
export const split = /* @__PURE__ */ define('split', {
  parameters: ['value', 'value'],
  result: 'nodes',
  evaluate: (budget, text: unknown, separator: unknown): string[] =>
    typeof text === 'string' && typeof separator === 'string' ? piecesOf(text, separator, budget) : [],
});

/**
 * `starts_with(text, part)`: whether the text starts with `part`.
 * @example
 * query(refs, "$[?starts_with(@, 'refs/tags/')]", { functions: { starts_with } });
 */
export const starts_with = /* @__PURE__ */ define(
  'starts_with',
  /* @__PURE__ */ testingEnd((text, part) => text.startsWith(part)),
);

/**
 * `ends_with(text, part)`: whether the text ends with `part`.
 * @example
 * query(files, "$[?ends_with(@, '.json')]", { functions: { ends_with } });
 */
export const ends_with = /* @__PURE__ */ define(
  'ends_with',
  /* @__PURE__ */ testingEnd((text, part) => text.endsWith(part)),
);

/**
 * `contains(value, part)`: whether a string has `part` in it, or an array has it as an element.
 * @example
 * query(books, "$[?contains(@.tags, 'new')]", { functions: { contains } });
 */
export const contains = /* @__PURE__ */ define('contains', {
  parameters: ['value', 'value'],
  result: 'logical',
  evaluate(budget, value: unknown, part: unknown): boolean {
    if (typeof value === 'string') {
      spendShare(budget, value.length, COMPARED_CHARACTERS_PER_STEP);
      return typeof part === 'string' && value.includes(part);
    }
    if (!Array.isArray(value) || part === undefined) return false;
    for (let index = 0; index < value.length; index++) {
      spend(budget, 1);
      if (equal(elementAt(value, index), part, budget)) return true;
    }
    return false;
  },
});
