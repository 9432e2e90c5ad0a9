import { createRequire } from 'node:module';

const double = (price) => price * 2;
/** Writing in place must leave the data fit for the next call. */
const mirror = (price) => 99 - price;

const PRICES = '$.rows[*].price';
const CHEAP = '$.rows[?@.price < 50]';
const NAMES = '$.rows[*].user.name';

const workloads = [
  { operation: 'updateIn', path: PRICES, data: '20,000 rows', comparable: (result) => result.rows },
  { operation: 'removeIn', path: CHEAP, data: '20,000 rows', comparable: (result) => result.rows },
  {
    operation: 'nodes',
    path: NAMES,
    data: '200,000 rows',
    comparable: (result) => result.map((node) => [node.path, node.keys, node.value]),
  },
  { operation: 'update', path: PRICES, data: '20,000 rows', comparable: (result) => [result] },
].map((workload) => ({
  ...workload,
  groups: [workload.operation],
  name: `${workload.operation} \`${workload.path}\``,
}));

const library =
  (operations) =>
  ({ operation }) =>
    operations[operation];

const loadTypath = () => import('../../dist/index.mjs');

export default {
  title: 'Writes by query, and nodes',
  workloads,
  libraries: {
    async typath() {
      const { nodes, removeIn, update, updateIn } = await loadTypath();
      return library({
        updateIn: (data) => updateIn(data, PRICES, double),
        removeIn: (data) => removeIn(data, CHEAP),
        nodes: (data) => nodes(data, NAMES),
        update: (data) => update(data, PRICES, mirror),
      });
    },
    'by hand': async () =>
      library({
        updateIn: (data) => ({ ...data, rows: data.rows.map((row) => ({ ...row, price: double(row.price) })) }),
        removeIn: (data) => ({ ...data, rows: data.rows.filter((row) => !(row.price < 50)) }),
        nodes: (data) =>
          data.rows.map(({ user }, index) => ({
            value: user.name,
            path: `$['rows'][${index}]['user']['name']`,
            keys: ['rows', index, 'user', 'name'],
            parent: user,
          })),
        update({ rows }) {
          for (const row of rows) row.price = mirror(row.price);
          return rows.length;
        },
      }),
    async immer() {
      // Its production build, and without the freezing that typath does not do either.
      const { Immer } = createRequire(import.meta.url)('../node_modules/immer/dist/cjs/immer.cjs.production.js');
      const { produce } = new Immer({ autoFreeze: false });
      return library({
        updateIn: (data) =>
          produce(data, (draft) => {
            for (const row of draft.rows) row.price = double(row.price);
          }),
        removeIn: (data) =>
          produce(data, (draft) => {
            draft.rows = draft.rows.filter((row) => !(row.price < 50));
          }),
      });
    },
    // Only the finding of the same places. It hands back one of typath's results, so that it is not taken to differ.
    async '`query` alone'() {
      const { query, removeIn } = await loadTypath();
      let removed;
      return library({
        update: (data) => query(data, PRICES).length,
        removeIn(data) {
          removed ??= removeIn(data, CHEAP);
          return query(data, CHEAP) && removed;
        },
      });
    },
  },
  ratios: [
    ['by hand', ['typath'], 'updateIn'],
    ['`query` alone', ['typath'], 'update'],
    ['`query` alone', ['typath'], 'removeIn'],
    ['by hand', ['typath'], 'nodes'],
    ['typath', ['immer'], 'updateIn'],
    ['typath', ['immer'], 'removeIn'],
  ],
};
