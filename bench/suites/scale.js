const workloads = [
  ['query', '$.rows[?@.price < value($..limit)].id'],
  ['query', '$..name'],
  ['nodes', '$.rows[*].user.name'],
  ['removeIn', '$.rows[?@.price < 50]'],
  ['first', '$..name'],
].flatMap(([operation, path]) =>
  ['20,000 rows', '200,000 rows', '2,000,000 rows'].map((data) => ({
    data,
    operation,
    path,
    name: `${operation} \`${path}\``,
    comparable: (result) => [result.length],
  })),
);

export default {
  title: 'Ten times the data',
  workloads,
  libraries: {
    async typath() {
      const typath = await import('../../dist/index.mjs');
      return ({ operation, path }) =>
        (data) =>
          typath[operation](data, path);
    },
  },
  ratios: [],
  weighsResults: true,
};
