import type { Containing } from '../text/scan';

/** What to write for a fault between `Head` and `Rest` that is a habit from lodash or JSONPath; otherwise `false`. */
export type DottedHabit<Head extends string, Rest> = [Head, Rest] extends [`${infer Start}.`, `[${infer Later}`]
  ? `no dot stands before a bracket; write ${Start}[${Later}`
  : [Head, Rest] extends ['', `.${infer Later}`]
    ? `a path starts with a name; write ${Later}`
    : [Head, Rest] extends [`${string}[`, `${infer Inside}]${infer Later}`]
      ? Inside extends ''
        ? false
        : Inside extends `-${number}` | '*' | Containing<'?' | ':' | ','>
          ? `after ${Head}: negative indices, wildcards, slices, lists and filters need query from typath`
          : Inside extends Containing<"'" | '"' | '\\'> | `${number}`
            ? false
            : `a name in brackets needs quotes; write ${Head}'${Inside}']${Later}`
      : false;
