import { compileSpec, parse } from 'typath';
import { functions } from 'typath/functions';

function accepts(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch {
    return false;
  }
}

/** Whether `text` is a whole query, which `query` takes. Any other expression, such as `sum($..price)`, needs `resolve`. */
export function isQuery(text: string): boolean {
  return accepts(() => parse(text, { functions }));
}

/** Whether `text` is a query, or looks like the start of one. */
export function startsQuery(text: string): boolean {
  return isQuery(text) || (/^(\$|$)/.test(text) && !accepts(() => compileSpec(text)));
}
