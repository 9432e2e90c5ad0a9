export const figure = (value) =>
  Number(value.toPrecision(value < 1 ? 2 : 3)).toLocaleString('en-US', { maximumFractionDigits: 4 });

/** How many times as fast `subject` is as the best of `peers`, over the workloads of `group` that both can run. */
export function compareTimes({ workloads }, cells, [subject, peers, group]) {
  const ratios = workloads.flatMap(({ groups }, row) => {
    const best = Math.min(...peers.map((peer) => cells[peer]?.[row].time ?? Infinity));
    const own = cells[subject]?.[row].time;
    return groups.includes(group) && own && best < Infinity ? [best / own] : [];
  });
  if (!ratios.length) return undefined;
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  return { count: ratios.length, mean, least: Math.min(...ratios), most: Math.max(...ratios) };
}

function describeRatio(suite, cells, ratio) {
  const comparison = compareTimes(suite, cells, ratio);
  if (!comparison) return [];
  const [subject, peers, group] = ratio;
  const { count, mean, least, most } = comparison;
  const against = peers.length > 1 ? `the best of ${peers.join(', ')}` : peers[0];
  return [[`${group}: ${subject} against ${against}`, count, figure(mean), figure(least), figure(most)]];
}

/** A Markdown table whose first `labels` columns hold text, and the rest numbers. */
export const table = (head, labels, rows) =>
  [head, head.map((_, column) => (column < labels ? '---' : '--:')), ...rows]
    .map((row) => `| ${row.map((cell) => `${cell}`.replace(/\\?\|/g, '\\|')).join(' | ')} |`)
    .join('\n');

/** A suite's times and ratios, as Markdown. `cells` has a list for each library, with an entry for each workload. */
export function report(suite, cells) {
  const names = Object.keys(cells);
  const rows = suite.workloads.map(({ data, name }, row) => [
    name,
    data,
    ...names.map((library) => cells[library][row].note ?? figure(cells[library][row].time)),
    ...(suite.weighsResults
      ? [Math.max(0, Math.round(cells[names[0]][row].bytes / 1000)).toLocaleString('en-US')]
      : []),
  ]);
  const times = table(['Workload', 'Data', ...names, ...(suite.weighsResults ? ['Result, kB'] : [])], 2, rows);
  const ratios = suite.ratios.flatMap((ratio) => describeRatio(suite, cells, ratio));
  const summary = ratios.length
    ? [table(['Times as fast', 'Workloads', 'Geometric mean', 'Least', 'Most'], 1, ratios)]
    : [];
  return [`### ${suite.title}`, times, ...summary].join('\n\n');
}
