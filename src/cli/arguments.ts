import { parseArgs } from 'node:util';
import { STANDARD_INPUT } from './input/bytes';
import { CommandError } from './messages';

/** What the command line asks for. */
export interface Request {
  /** The query, or the name of the spec's file. */
  readonly source: { readonly query: string } | { readonly spec: string };
  readonly files: readonly string[];
  readonly show: 'values' | 'paths' | 'pointers';
  readonly first: boolean;
  readonly limit: number;
  readonly raw: boolean;
  readonly pretty: boolean;
  readonly lines: boolean;
  /** Each `name=value` of `--var`. */
  readonly bindings: readonly string[];
}

const OPTIONS = {
  first: { type: 'boolean', default: false },
  limit: { type: 'string' },
  paths: { type: 'boolean' },
  pointers: { type: 'boolean' },
  raw: { type: 'boolean', default: false },
  pretty: { type: 'boolean' },
  compact: { type: 'boolean' },
  var: { type: 'string', multiple: true },
  spec: { type: 'string' },
  lines: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const CONFLICTS = [
  ['paths', 'pointers'],
  ['spec', 'paths'],
  ['spec', 'pointers'],
  ['pretty', 'compact'],
  ['pretty', 'raw'],
] as const;

function misuse(reason: string): never {
  throw new CommandError(`${reason}\nTry 'typath --help'.`);
}

/** Finds the faults that `parseArgs` would, to word them for this command and alike on every version of Node. */
function checkOptions(args: string[]): void {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, name)) misuse(`unknown option '${rawName}'`);
    if (OPTIONS[name as keyof typeof OPTIONS].type === 'boolean') {
      if (value !== undefined) misuse(`${rawName} takes no value`);
    } else if (!value || (!inlineValue && value.startsWith('--'))) {
      misuse(`${rawName} needs a value`);
    } else if (name === 'limit' && !/^\d+$/.test(value)) {
      misuse(`--limit takes a whole number, 0 or more, not '${value}'`);
    } else if (!inlineValue && /^-./.test(value)) {
      misuse(`${rawName} needs a value; for one that starts with '-' write ${rawName}=${value}`);
    }
  }
}

/** The request that `args` make; `terminal` says whether a person is reading the output. */
export function readArguments(args: string[], terminal: boolean): Request | 'help' | 'version' {
  checkOptions(args);
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return 'help';
  if (values.version) return 'version';
  for (const [one, other] of CONFLICTS) {
    if (values[one] && values[other]) misuse(`--${one} and --${other} cannot be used together`);
  }
  const { spec, first, raw, lines } = values;
  const source = spec ? { spec } : { query: positionals.shift() ?? misuse('a query or --spec is needed') };
  const files = positionals.length ? positionals : [STANDARD_INPUT];
  if ([spec, ...files].filter((file) => file === STANDARD_INPUT).length > 1) {
    misuse('standard input can be read only once');
  }
  return {
    source,
    files,
    show: values.paths ? 'paths' : values.pointers ? 'pointers' : 'values',
    first,
    limit: Math.min(Number(values.limit ?? Infinity), first ? 1 : Infinity),
    raw,
    pretty: values.pretty ?? (terminal && !values.compact && !raw),
    lines,
    bindings: values.var ?? [],
  };
}
