// Each replacement beside its original, through the same calls.

const JSONPATH = [
  ['bookstore', '$.store.bicycle.color'],
  ['bookstore', '$.store.book[*].author'],
  ['bookstore', '$..price'],
  ['2,000 rows', "$.rows[?(@.price<10 && @.kind=='a')].id"],
  ['2,000 rows', '$.rows[*].user.name'],
  ['openapi', '$.paths[*][*].operationId'],
];

const POINTERS = [
  ['bookstore', '/store/bicycle/color'],
  ['bookstore', '/store/book[*]/author'],
  ['bookstore', '/store[..]/price'],
  ['2,000 rows', '/rows[*]/user/name'],
  ['2,000 rows', '/rows[*]take(/id,name=/user/name)'],
  ['openapi', '/paths[*][*]/operationId'],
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
  'json-path resolve': {
    entry: 'json-path',
    cases: POINTERS,
    use: (module, path) => (data) => module.default.resolve(data, path),
  },
  'json-path create': {
    entry: 'json-path',
    cases: POINTERS,
    use(module, path) {
      const compiled = module.default.create(path);
      return (data) => compiled.resolve(data);
    },
  },
  // The 1.0.0 alpha stands in for 1.1.5. It is a class, and steps through an array without `*`.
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

const workloads = Object.entries(PACKAGES).flatMap(([label, { cases, use, entry = label, original = entry }]) =>
  cases.map(([data, path]) => {
    const modules = { typath: `../../dist/compat/${entry}/index.mjs`, original };
    return { data, path, use, modules, groups: [label], name: `${label}: \`${path}\``, comparable: (result) => result };
  }),
);

const library =
  (name) =>
  async () =>
  async ({ use, modules, path }) =>
    use(await import(modules[name]), path);

export default {
  title: 'Replacements',
  workloads,
  libraries: { typath: library('typath'), original: library('original') },
  ratios: Object.keys(PACKAGES).map((label) => ['typath', ['original'], label]),
};
