import * as hand from '../by-hand.js';

// `path` is valid in every dialect unless `script` gives the form for those with JavaScript filters.
const workloads = [
  { data: 'bookstore', path: '$.store.bicycle.color', hand: hand.singular },
  { data: 'bookstore', path: '$.store.book[*].author', hand: hand.authors },
  { data: 'bookstore', path: '$..price', hand: hand.prices },
  { data: '20,000 rows', path: "$.rows[?(@.price<10 && @.kind=='a')].id", hand: hand.cheapRows },
  { data: '20,000 rows', path: '$.rows[*].user.name', hand: hand.userNames },
  {
    data: '20,000 rows',
    path: "$.rows[?match(@.user.mail, '[a-z]+[0-9]+@example[.]org')].id",
    script: '$.rows[?(@.user.mail.match(/^[a-z]+[0-9]+\\x40example[.]org$/))].id',
    label: '$.rows[?match(@.user.mail, …)].id',
    hand: hand.matchingRows,
  },
  { data: 'openapi', path: '$.paths[*][*].operationId', hand: hand.operationIds },
  { data: 'openapi', path: "$..parameters[?(@.in=='query')].name", hand: hand.queryParameters },
  { data: 'compat-data', path: '$..version_added', hand: hand.versions },
  { data: '2,000 rows', path: '$.rows[*].user.name', want: 'nodes', hand: hand.userNodes },
  { data: '20,000 rows', path: '$.rows[?(@.price==99)].id', want: 'first', hand: hand.firstRow },
  { data: 'bookstore', path: '$.store.book[?(@.price<N)].title', want: 'once' },
].map(({ want = 'values', ...workload }) => ({
  ...workload,
  want,
  groups: want === 'values' ? ['all', 'plain queries'] : ['all'],
  name: `\`${workload.label ?? workload.path}\`${want === 'values' ? '' : ` (${want})`}`,
  // The dialects differ in order, and in what a node holds beside its value.
  comparable: (result) => (want === 'first' ? [result] : want === 'nodes' ? result.map((node) => node.value) : result),
}));

/** Makes a library of functions that take a path and return a function of the data. */
function library({ values, nodes, first = (path) => firstOf(values(path)), scripted = false }) {
  return ({ want, path, script }) => {
    if (want !== 'once') return { values, nodes, first }[want]((scripted && script) || path);
    const [before, after] = path.split('N');
    let bound = 1000;
    return (data) => values(before + bound++ + after)(data);
  };
}

const firstOf = (run) => (data) => run(data)[0];

const scriptedLikeJsonpath = (jp) =>
  library({
    values: (path) => (data) => jp.query(data, path),
    nodes: (path) => (data) => jp.nodes(data, path),
    first: (path) => (data) => jp.value(data, path),
    scripted: true,
  });

const libraries = {
  'by hand': async () => (workload) => workload.hand && ((data) => workload.hand(data)),
  async typath() {
    const { query, nodes, first } = await import('../../dist/index.mjs');
    return library({
      values: (path) => (data) => query(data, path),
      nodes: (path) => (data) => nodes(data, path),
      first: (path) => (data) => first(data, path),
    });
  },
  async 'typath/jit'() {
    const { compile } = await import('../../dist/jit/index.mjs');
    return library({
      values: (path) => compile(path).query,
      nodes: (path) => compile(path).nodes,
      first: (path) => compile(path).first,
    });
  },
  'jsonpath-faster': async () => scriptedLikeJsonpath((await import('jsonpath-faster')).default),
  async nimma() {
    const { default: Nimma } = await import('nimma');
    const collect = (pick) => (path) => {
      const compiled = new Nimma([path]);
      let found;
      const callbacks = { [path]: (node) => void found.push(pick(node)) };
      return (data) => {
        found = [];
        compiled.query(data, callbacks);
        return found;
      };
    };
    return library({ values: collect((node) => node.value), nodes: collect((node) => node), scripted: true });
  },
  async 'json-p3'() {
    const { compile } = await import('json-p3');
    const using = (run) => (path) => run.bind(undefined, compile(path));
    return library({
      values: using((compiled, data) => compiled.query(data).values()),
      nodes: using((compiled, data) => compiled.query(data).nodes),
      first: using((compiled, data) => compiled.match(data).value),
    });
  },
  async 'jsonpath-rfc9535'() {
    const { query, exec } = await import('jsonpath-rfc9535');
    const nodes = (path) => (data) => {
      const found = [];
      exec(data, path, (value, keys) => found.push({ value, keys }));
      return found;
    };
    return library({ values: (path) => (data) => query(data, path), nodes });
  },
  async 'jsonpath-plus'() {
    const { JSONPath } = await import('jsonpath-plus');
    // Native evaluation is its fastest mode.
    const giving = (resultType) => (path) => (json) =>
      JSONPath({ path, json, resultType, eval: 'native', ignoreEvalErrors: true });
    return library({ values: giving('value'), nodes: giving('all'), scripted: true });
  },
  jsonpath: async () => scriptedLikeJsonpath((await import('jsonpath')).default),
};

const INTERPRETERS = ['nimma', 'json-p3', 'jsonpath-rfc9535', 'jsonpath-plus'];

export default {
  title: 'Queries',
  workloads,
  libraries,
  ratios: ['all', 'plain queries'].flatMap((group) => [
    ['typath', INTERPRETERS, group],
    ['typath/jit', ['jsonpath-faster'], group],
    ['typath/jit', ['by hand'], group],
  ]),
};
