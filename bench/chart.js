const COLOURS = ['#6b7280', '#1d4ed8', '#0891b2', '#ea580c', '#ca8a04', '#16a34a', '#9333ea', '#db2777', '#78350f'];
const [LEFT, RIGHT, TOP, ROW] = [400, 940, 96, 30];
const DECADES = [-2, -1, 0, 1, 2, 3];

const escape = (text) => text.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const text = (x, y, content, anchor = 'start') =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${escape(content)}</text>`;

function place(ratio) {
  const share = (Math.log10(ratio) - DECADES[0]) / (DECADES.length - 1);
  return Math.round(LEFT + Math.min(Math.max(share, 0), 1) * (RIGHT - LEFT));
}

/** An SVG dot plot of each library's time on each workload, relative to typath's and on a log scale. */
export function chart({ workloads }, cells) {
  const names = Object.keys(cells);
  const bottom = TOP + workloads.length * ROW;
  const dot = (x, y, index) =>
    `<circle cx="${x}" cy="${y}" r="${names[index].startsWith('typath') ? 7 : 5}" fill="${COLOURS[index]}" opacity=".85"/>`;
  let cursor = 24;
  const legend = names.map((name, index) => {
    const x = cursor;
    cursor += name.length * 7 + 36;
    return dot(x, 52, index) + text(x + 12, 56, name);
  });
  const grid = DECADES.map((decade) => {
    const x = place(10 ** decade);
    const label = `${decade === DECADES.at(-1) ? '≥ ' : ''}${10 ** decade}×`;
    return `<path d="M${x} ${TOP - 16}V${bottom - 12}" stroke="#d1d5db"/>${text(x, bottom + 6, label, 'middle')}`;
  });
  const rows = workloads.map(({ name, data }, row) => {
    const y = TOP + row * ROW;
    const dots = names.map((library, index) => {
      const { time } = cells[library][row];
      return time ? dot(place(time / cells.typath[row].time), y, index) : '';
    });
    return `${text(LEFT - 16, y + 4, `${name} · ${data}`, 'end')}<path d="M${LEFT} ${y}H${RIGHT}" stroke="#f3f4f6"/>${dots.join('')}`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 980 ${bottom + 24}" font-family="sans-serif" font-size="12" fill="#111827">
<rect width="100%" height="100%" fill="#fff"/>
<g font-size="15" font-weight="bold">${text(17, 26, 'Time for a query, relative to typath (log scale; left is faster)')}</g>
${[...legend, ...grid, ...rows].join('\n')}
</svg>
`;
}
