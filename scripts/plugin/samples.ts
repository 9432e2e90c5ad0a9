// Made-up calls and modules, for measuring. Their names vary as an app's do, since gzip would hide any repetition.

const WORDS = `account address amount author basket batch branch budget carrier city colour comment country coupon crew
currency customer deadline depot device discount driver entry event family folder invoice item label language level
licence line market member message method note offer order owner parcel payment period phone price product profile
project quantity rating reason region report review role route score season sensor session shift size source state
status stock street supplier tag task team ticket title total track unit user value vendor version weight zone`.split(
  /\s/,
);

const STRIDES = [7, 11, 17, 23];

function wordsFor(index: number): string[] {
  const round = Math.floor(index / WORDS.length);
  return STRIDES.map((stride, place) => WORDS[(index * stride + (round + 1) * place * 5) % WORDS.length]);
}

/** Call number `index` of `query`: in turn a wildcard, a filter, a filter of two tests with a variable, and a `..`. */
export function queryCall(index: number): string {
  const [first, second, third, fourth] = wordsFor(index);
  const forms = [
    `'$.${first}s[*].${second}'`,
    `'$.${first}s[?@.${second} > ${index}].${third}'`,
    `"$.${first}s[?@.${second} == $wanted && @.${third} != 'none'].${fourth}", { variables: { wanted: ${index} } }`,
    `'$.${first}..${second}'`,
  ];
  return `query(data, ${forms[index % forms.length]})`;
}

/** Call number `index` of `get`, with three steps. */
export function getCall(index: number): string {
  const [first, second, third] = wordsFor(index);
  return `get(data, '$.${first}${index % 2 ? `.${second}` : 's[0]'}.${third}')`;
}

/** A module of `count` calls. */
export function moduleOf(callAt: (index: number) => string, count: number): string {
  const calls = Array.from({ length: count }, (_, index) => `(data) => ${callAt(index)}`);
  return `import { get, query } from 'typath';\nexport default [${calls.join(',\n')}];`;
}

const FUNCTIONS_IN_FILE = 12;

/** File number `index` of a large app: about 100 lines, with a `query` and two `get` calls if it `usesTypath`. */
export function appFile(index: number, usesTypath: boolean): string {
  const functions = Array.from({ length: FUNCTIONS_IN_FILE }, (_, place) => {
    const [first, second, third] = wordsFor(index + place);
    return `function step${place}(data) {
  const totals = new Map();
  for (const { ${first}: name, ${second}: amount = ${index} } of data.${third}s) {
    if (amount > 0) totals.set(name, (totals.get(name) ?? 0) + amount);
  }
  return [...totals].map(([name, total]) => \`\${name}: \${total}\`);
}\n`;
  });
  const calls = usesTypath ? [queryCall(index), getCall(index * 2), getCall(index * 2 + 1)] : [];
  const uses = [...functions.map((_, place) => `step${place}(data)`), ...calls];
  const head = usesTypath ? "import { get, query } from 'typath';\n" : '';
  return `${head}${functions.join('\n')}\nexport default (data) => [${uses.join(', ')}];\n`;
}
