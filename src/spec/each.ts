import type { Members } from '../data/children';
import { isNumeric } from '../data/compare';
import type { Key } from '../data/keys';
import type { Operand, Run } from '../query/run';
import { put } from '../write/put';
import { compilePart } from './compile';
import {
  compileExpression,
  compileHandOver,
  compileKeyedMatches,
  compileMatches,
  type KeyedMatch,
  type Setting,
} from './expressions';
import type { PartOf } from './parts';
import { payForMatches, resolutionOf } from './resolution';
import { variablesIn } from './survey';

/** The name of a variable whose `$each` has ended. No expression can spell it, so a later `$name` is another variable. */
const RETIRED = '';

/** Makes a match the value of an alias. */
type Bind = (match: unknown, run: Run) => void;

/** What is computed for each match. */
interface Body {
  readonly map: Operand;
  readonly nameOf: Operand | undefined;
  /** Absent where the match has no alias. */
  readonly bind?: Bind;
}

function compileBody({ map, key }: PartOf<'each'>, setting: Setting): Body {
  return { map: compilePart(map, setting), nameOf: key && compileExpression(key, setting) };
}

/** The body in which `alias` is a variable of its own. */
function compileAliasedBody(alias: string, part: PartOf<'each'>, setting: Setting): Body {
  const { scope } = setting;
  const index = scope.variables.push(alias) - 1;
  const firstMemo = scope.memos.length;
  const body = compileBody(part, setting);
  scope.variables[index] = RETIRED;
  // What was computed from the alias holds only until the next match.
  const stale = scope.memos
    .slice(firstMemo)
    .flatMap((memo, offset) => (variablesIn(memo).includes(alias) ? [firstMemo + offset] : []));
  const bind: Bind = (match, run) => {
    run.variables![index] = match;
    if (run.memo) for (const memo of stale) run.memo[memo] = undefined;
  };
  return { ...body, bind };
}

/** The object that `$key` fills, which is paid for as the list of its matches would be. */
function startEntries(matches: readonly unknown[], run: Run): Members {
  payForMatches(run, matches.length);
  return {};
}

/** The function for `{ $each, $map, $as?, $key? }`. */
export function compileEach(part: PartOf<'each'>, setting: Setting): Operand {
  const { alias, needsKeys } = part;
  const find = (needsKeys ? compileKeyedMatches : compileMatches)(part.source, setting);
  const startList = compileHandOver(part.source, setting);
  const inner: Setting = { ...setting, loops: setting.loops + 1 };
  const { map, nameOf, bind } = alias === undefined ? compileBody(part, inner) : compileAliasedBody(alias, part, inner);

  const addEntry = (entries: Members, match: unknown, run: Run, key: Key | undefined): void => {
    const name = nameOf!(match, run, key);
    if (typeof name !== 'string' && !isNumeric(name)) return;
    const value = map(match, run, key);
    if (value === undefined && setting.omitUndefined) delete entries[String(name)];
    else put(entries, String(name), value);
  };

  return (current, run, outerKey) => {
    const matches = find(current, run, outerKey);
    const { positions } = resolutionOf(run);
    // In a list, each result takes the place of its match.
    const result = nameOf ? startEntries(matches, run) : startList(matches, run);
    for (let position = 0; position < matches.length; position++) {
      const match = needsKeys ? (matches[position] as KeyedMatch).value : matches[position];
      const key = needsKeys ? (matches[position] as KeyedMatch).key : undefined;
      positions[setting.loops] = position;
      bind?.(match, run);
      if (Array.isArray(result)) result[position] = map(match, run, key);
      else addEntry(result, match, run, key);
    }
    return result;
  };
}
