const paths = [
  { data: 'bookstore', path: 'store.bicycle.color' },
  { data: 'bookstore', path: 'store.book[2].title' },
  { data: 'openapi', path: 'components.schemas.repository.properties.id.description' },
];

const workloads = ['get', 'set', 'setIn'].flatMap((operation) =>
  paths.slice(0, operation === 'setIn' ? 2 : 3).map((workload) => ({
    ...workload,
    operation,
    groups: [operation],
    name: `${operation} \`$.${workload.path}\``,
    comparable: (result) => [operation === 'get' ? result : (result.store ?? result.components.schemas.repository)],
  })),
);

function library(functions, prefix = '') {
  return ({ operation, path: bare }) => {
    const run = functions[operation];
    // A path in source code is an interned string, which a concatenation is not.
    const [path] = Object.keys({ [prefix + bare]: 0 });
    const value = operation === 'set' ? 'written' : 'copied';
    return run && (operation === 'get' ? (data) => run(data, path) : (data) => run(data, path, value));
  };
}

export default {
  title: 'Get and set',
  workloads,
  libraries: {
    typath: async () => library(await import('../../dist/tiny/index.mjs'), '$.'),
    'typath/dot': async () => library(await import('../../dist/dot/index.mjs')),
    async lodash() {
      const [{ default: lodash }, { default: fp }] = await Promise.all([import('lodash'), import('lodash/fp.js')]);
      return library({ get: lodash.get, set: lodash.set, setIn: (data, path, value) => fp.set(path, value, data) });
    },
    async 'dot-prop'() {
      const { getProperty, setProperty } = await import('dot-prop');
      return library({ get: getProperty, set: setProperty });
    },
    'es-toolkit': async () => library(await import('es-toolkit/compat')),
  },
  ratios: ['typath', 'typath/dot'].flatMap((subject) =>
    ['get', 'set', 'setIn'].map((group) => [subject, ['lodash'], group]),
  ),
};
