import { compareTimes } from './report.js';

/** The speeds that the README and the summary of the performance page quote: by suite, the ratio for each marker. */
export const HEADLINES = {
  query: {
    'speed-query': ['typath', ['nimma', 'json-p3', 'jsonpath-rfc9535', 'jsonpath-plus'], 'plain queries'],
    'speed-jit': ['typath/jit', ['typath'], 'plain queries'],
  },
  access: { 'speed-get': ['typath', ['lodash'], 'get'] },
};

/** Each marker that the suite `name` fills, with its figure. */
export function headlinesOf(name, suite, cells) {
  return Object.entries(HEADLINES[name] ?? {}).map(([marker, ratio]) => {
    const comparison = compareTimes(suite, cells, ratio);
    if (!comparison) throw new Error(`the suite ${name} has no times for the headline ${marker}`);
    return [marker, comparison.mean.toFixed(1)];
  });
}
