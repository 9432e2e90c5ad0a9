// Each replacement beside its original, through the same calls.

const JSONPATH = [
  ['bookstore', '$.store.bicycle.color'],
  ['bookstore', '$.store.book[*].author'],
  ['bookstore', '$..price'],
  ['2,000 rows', "$.rows[?(@.price<10 && @.kind=='a')].id"],
  ['2,000 rows', '$.rows[*].user.name'],
  ['openapi', '$.paths[*][*].operationId'],
];

const PACKAGES = {
  jsonpath: { cases: JSONPATH, use: (module, path) => (data) => module.default.query(data, path) },
  'jsonpath-plus': {
    cases: JSONPATH,
    use:
      ({ JSONPath }, path) =>
      (json) =>
        JSONPath({ path, json }),
  },
  'jsonpath-plus/legacy': {
    original: 'jsonpath-plus-legacy',
    cases: JSONPATH,
    use:
      ({ default: JSONPath }, path) =>
      (json) =>
        JSONPath({ path, json }),
  },
  'json-path': {
    cases: [
      ['bookstore', '/store/bicycle/color'],
      ['bookstore', '/store/book[*]/author'],
      ['bookstore', '/store[..]/price'],
      ['2,000 rows', '/rows[*]/user/name'],
      ['2,000 rows', '/rows[*]take(/id,name=/user/name)'],
      ['openapi', '/paths[*][*]/operationId'],
    ],
    use(module, path) {
      const compiled = module.default.create(path);
      return (data) => compiled.resolve(data);
    },
  },
  // The registry has only the 1.0.0 alpha, which is a class, and steps through an array without `*`.
  jsxpath: {
    cases: [
      ['bookstore', '/store/bicycle/color'],
      ['bookstore', '//price'],
      ['200 rows', '/rows/*/user/name'],
      ['200 rows', '/rows/*[price < 10]/id'],
    ],
    use: ({ runPath, default: Alpha }, path) =>
      runPath ? (json) => runPath(path, { json }) : (json) => new Alpha(json).process({ path: path.replace('/*', '') }),
  },
};

const workloads = Object.entries(PACKAGES).flatMap(([entry, { cases }]) =>
  cases.map(([data, path]) => ({ entry, data, path, name: `${entry}: \`${path}\``, comparable: (result) => result })),
);

const library =
  (locate) =>
  async () =>
  async ({ entry, path }) =>
    PACKAGES[entry].use(await import(locate(entry)), path);

export default {
  title: 'Replacements',
  workloads,
  libraries: {
    typath: library((entry) => `../../dist/compat/${entry}/index.mjs`),
    original: library((entry) => PACKAGES[entry].original ?? entry),
  },
  ratios: Object.keys(PACKAGES).map((entry) => ['typath', ['original'], `${entry}:`]),
};
