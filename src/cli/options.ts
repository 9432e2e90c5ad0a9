import { parseArgs } from 'node:util';
import { CommandError } from './messages';

/** The options, as `parseArgs` takes them. */
export const OPTIONS = {
  where: { type: 'string', multiple: true },
  spec: { type: 'string' },
  var: { type: 'string', multiple: true },
  each: { type: 'boolean', default: false },
  first: { type: 'boolean', default: false },
  limit: { type: 'string' },
  from: { type: 'string' },
  lines: { type: 'boolean', default: false },
  slurp: { type: 'boolean', short: 's', default: false },
  count: { type: 'boolean', default: false },
  paths: { type: 'boolean' },
  pointers: { type: 'boolean' },
  raw: { type: 'boolean', short: 'r', default: false },
  pretty: { type: 'boolean' },
  compact: { type: 'boolean', short: 'c' },
  'max-depth': { type: 'string' },
  'max-steps': { type: 'string' },
  'max-results': { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** What to do in place of each option that people bring from jq. */
const FROM_JQ: readonly (readonly [options: RegExp, advice: string])[] = [
  [/^--(arg|argjson)$/, 'write --var name=value'],
  [/^--raw-output$/, 'write --raw'],
  [/^--compact-output$/, 'write --compact'],
  [/^(-M|--monochrome-output|--no-colou?r)$/, 'set NO_COLOR=1'],
  [/^(-C|--color-output|--colou?r)$/, 'set FORCE_COLOR=1'],
  [/^(-e|--exit-status)$/, 'the exit status is always 1 where nothing matches'],
];

/** Throws the error for a command line that makes no sense. */
export function misuse(reason: string): never {
  throw new CommandError(`${reason}\nTry 'typath --help'.`);
}

function unknownOption(rawName: string): never {
  const advice = FROM_JQ.find(([options]) => options.test(rawName))?.[1];
  return misuse(`unknown option '${rawName}'${advice ? `; ${advice}` : ''}`);
}

/** Finds the faults that `parseArgs` would, to word them for this command and alike on every version of Node. */
export function checkOptions(args: string[]): void {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, name)) unknownOption(rawName);
    if (OPTIONS[name as keyof typeof OPTIONS].type === 'boolean') {
      if (value !== undefined) misuse(`${rawName} takes no value`);
    } else if (!value || (!inlineValue && value.startsWith('--'))) {
      misuse(`${rawName} needs a value`);
    } else if (name === 'limit' && !/^\d+$/.test(value)) {
      misuse(`--limit takes a whole number, 0 or more, not '${value}'`);
    } else if (name.startsWith('max-') && !/^(\d+(e\d+)?|Infinity)$/.test(value)) {
      misuse(`${rawName} takes a whole number or Infinity, not '${value}'`);
    } else if (!inlineValue && /^-./.test(value)) {
      misuse(`${rawName} needs a value; for one that starts with '-' write ${rawName}=${value}`);
    }
  }
}
