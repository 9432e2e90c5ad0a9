import { parseArgs } from 'node:util';
import type { LimitOptions } from '../limits/budget';
import { type Format, FORMATS, type Reading } from './formats';
import { isFile, STANDARD_INPUT } from './input/bytes';
import { checkOptions, misuse, OPTIONS } from './options';

/** What the command line asks for. */
export interface Request extends Reading {
  /** The query, or the spec or the name of its file. */
  readonly source: { readonly query: string } | { readonly spec: string };
  readonly files: readonly string[];
  /** The tests that a document must all pass. */
  readonly where: readonly string[];
  readonly slurp: boolean;
  readonly each: boolean;
  readonly show: 'values' | 'paths' | 'pointers';
  readonly count: boolean;
  readonly first: boolean;
  readonly limit: number;
  readonly raw: boolean;
  readonly pretty: boolean;
  /** Each `name=value` of `--var`. */
  readonly bindings: readonly string[];
  readonly limits: LimitOptions;
}

const CONFLICTS = [
  ['paths', 'pointers'],
  ['spec', 'paths'],
  ['spec', 'pointers'],
  ['each', 'paths'],
  ['each', 'pointers'],
  ['pretty', 'compact'],
  ['pretty', 'raw'],
] as const;

/** The name of a data file, or a relative path, which no query or habit of another dialect looks like. */
const DATA_FILE = /^\.\.?\/\w|^[^$@(|]*\w\.(jsonl?|jsonc|ndjson|ya?ml|log)$/i;

/** Whether the argument `text` is meant as a file, even if there is none of that name. */
export function seemsFile(text: string): boolean {
  return text[0] !== '$' && (isFile(text) || (DATA_FILE.test(text) && !/^\.\w/.test(text)));
}

function formatNamed(name: string): Format {
  const format = FORMATS.find((each) => each === name);
  const advice = /^(jsonl|ndjson)$/.test(name) ? '; for JSON Lines, pass --lines' : '';
  return format ?? misuse(`--from takes json, jsonc or yaml, not '${name}'${advice}`);
}

function limitOf(value: string | undefined): number | undefined {
  return value === undefined ? undefined : Number(value);
}

/** Takes the query off the front of `positionals`. Where it `isOptional` and left out, it is the whole document. */
function takeQuery(positionals: string[], isOptional: boolean): string {
  if (isOptional && (!positionals.length || seemsFile(positionals[0]))) return '$';
  return positionals.shift() ?? misuse('a query or --spec is needed');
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
  const { spec, where = [], slurp, each, count, first, raw, lines } = values;
  const from = values.from === undefined ? undefined : formatNamed(values.from);
  if (from === 'jsonc' && lines) misuse('--from jsonc and --lines cannot be used together');
  const several = where.length > 0 || slurp || count;
  const source = spec ? { spec } : { query: takeQuery(positionals, several || each || !!from) };
  const files = positionals.length ? positionals : [STANDARD_INPUT];
  if ([spec, ...files].filter((file) => file === STANDARD_INPUT).length > 1) {
    misuse('standard input can be read only once');
  }
  return {
    source,
    files,
    from,
    lines,
    several,
    where,
    slurp,
    each,
    show: values.paths ? 'paths' : values.pointers ? 'pointers' : 'values',
    count,
    first,
    limit: Math.min(Number(values.limit ?? Infinity), first ? 1 : Infinity),
    raw,
    pretty: values.pretty ?? (terminal && !values.compact && !raw),
    bindings: values.var ?? [],
    limits: {
      maxDepth: limitOf(values['max-depth']),
      maxSteps: limitOf(values['max-steps']),
      maxResults: limitOf(values['max-results']),
    },
  };
}
