const NAMES = [
  'operationId',
  'summary',
  'example',
  'enum',
  'format',
  'deprecated',
  'category',
  'maxLength',
  'pattern',
  'minimum',
  'nullable',
  'subcategory',
];

const join = {
  spec: { $each: '$.lines[*]', $as: 'line', $map: 'first($.products[?@.sku == $line.sku].kg)' },
  jmespath: 'lines[].[let $sku = sku in $.products[?sku == $sku] | [0].kg][]',
  hand({ lines, products }) {
    const bySku = new Map(products.map((product) => [product.sku, product]));
    return lines.map(({ sku }) => bySku.get(sku).kg);
  },
};

const workloads = [
  {
    name: 'Rows mapped to four fields',
    data: '20,000 rows',
    groups: ['rows'],
    spec: { $each: '$.rows[*]', $map: { id: '@.id', cost: '@.price', name: '@.user.name', mail: '@.user.mail' } },
    jmespath: 'rows[*].{id: id, cost: price, name: user.name, mail: user.mail}',
    jsonata: "rows.{'id': id, 'cost': price, 'name': user.name, 'mail': user.mail}",
    hand: ({ rows }) => rows.map(({ id, price, user }) => ({ id, cost: price, name: user.name, mail: user.mail })),
  },
  {
    name: 'One record of five fields',
    data: 'bookstore',
    groups: ['one record'],
    spec: {
      color: '$.store.bicycle.color',
      price: '$.store.bicycle.price',
      title: '$.store.book[0].title',
      author: '$.store.book[0].author',
      isbn: '$.store.book[2].isbn',
    },
    jmespath:
      '{color: store.bicycle.color, price: store.bicycle.price, title: store.book[0].title, author: store.book[0].author, isbn: store.book[2].isbn}',
    jsonata:
      "{'color': store.bicycle.color, 'price': store.bicycle.price, 'title': store.book[0].title, 'author': store.book[0].author, 'isbn': store.book[2].isbn}",
    hand: ({ store: { bicycle, book } }) => ({
      color: bicycle.color,
      price: bicycle.price,
      title: book[0].title,
      author: book[0].author,
      isbn: book[2].isbn,
    }),
    comparable: (result) => [result],
  },
  {
    name: 'Twelve `$..name` queries',
    data: 'openapi',
    groups: ['descents'],
    spec: NAMES.map((name) => `$..${name}`),
    paths: NAMES.map((name) => `$..${name}`),
    comparable: (result) => result.flat(),
  },
  { name: 'A join', data: '1,000 lines and products', groups: ['join'], ...join },
  // JMESPath compares each line with each product, and would take half a minute.
  { name: 'A join', data: '10,000 lines and products', groups: [], ...join, jmespath: undefined },
].map((workload) => ({ comparable: (result) => [...result], ...workload }));

export default {
  title: 'Specs',
  workloads,
  libraries: {
    async typath() {
      const { compileSpec } = await import('../../dist/index.mjs');
      return ({ spec }) => compileSpec(spec);
    },
    'by hand': async () => (workload) => workload.hand,
    async JMESPath() {
      const { compile, TreeInterpreter } = await import('@jmespath-community/jmespath');
      return ({ jmespath }) => {
        const tree = jmespath && compile(jmespath);
        return tree && ((data) => TreeInterpreter.search(tree, data));
      };
    },
    async JSONata() {
      const { default: jsonata } = await import('jsonata');
      return (workload) => {
        const expression = workload.jsonata && jsonata(workload.jsonata);
        return expression && Object.assign((data) => expression.evaluate(data), { isAsync: true });
      };
    },
    async nimma() {
      const { default: Nimma } = await import('nimma');
      return ({ paths }) => {
        if (!paths) return undefined;
        const compiled = new Nimma(paths);
        let found;
        const callbacks = Object.fromEntries(
          paths.map((path, index) => [path, (node) => void found[index].push(node.value)]),
        );
        return (data) => {
          found = paths.map(() => []);
          compiled.query(data, callbacks);
          return found;
        };
      };
    },
  },
  ratios: [
    ['typath', ['JMESPath'], 'rows'],
    ['typath', ['JMESPath'], 'one record'],
    ['typath', ['JSONata'], 'rows'],
    ['typath', ['JSONata'], 'one record'],
    ['typath', ['nimma'], 'descents'],
  ],
};
