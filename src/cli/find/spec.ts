import { toPath } from '../../data/path-text';
import { PathError, ResolveError, type ResolveIssue } from '../../errors';
import { freeVariables, issueAt } from '../../spec/parts';
import { readSpec } from '../../spec/read';
import { resolverOf } from '../../spec/resolver';
import { formatByName } from '../formats';
import { seemsYaml } from '../formats/advice';
import { checkFile, isFile } from '../input/bytes';
import { type Parse, readDocument } from '../input/document';
import { locateIn, type Passage, placeOf, readWhole } from '../input/passages';
import { parseJson } from '../json/parse';
import { parseQuickly } from '../json/quick';
import { CommandError, report } from '../messages';
import { warnOfRounding } from '../rounding';
import { unboundIn } from '../variables';
import { type Bindings, type Finder, findOne } from './finder';
import { keepLongIntegers } from './integers';

const INLINE_START = /^\s*[{["]/;

/** The text of the spec that `argument` holds or names. A file of that name wins. */
async function readText(argument: string): Promise<Passage> {
  if (INLINE_START.test(argument) && !isFile(argument)) return { file: '<spec>', line: undefined, text: argument };
  checkFile(argument);
  return readWhole(argument);
}

/** How to parse a spec. `--from` speaks of the data, so a spec's own name and text must tell. */
async function parserOf(passage: Passage): Promise<Parse> {
  const { file, text } = passage;
  const named = formatByName(file);
  if (named !== 'yaml' && parseQuickly(text) !== undefined) return parseJson;
  if (named === 'yaml' || seemsYaml(text)) return (await import('../formats/yaml')).parseYaml;
  const { hasComments, parseJsonc } = await import('../formats/jsonc');
  return (json, listener) => (named === 'jsonc' || hasComments(json) ? parseJsonc : parseJson)(json, listener);
}

/** Each of `issues` as a message that starts with its line in the spec's text. */
function placeIssues(issues: readonly ResolveIssue[], passage: Passage, parse: Parse): string[] {
  if (!issues.length) return [];
  const offsets = new Map<string, number>();
  const deepest = issues.reduce((depth, { keys }) => Math.max(depth, keys.length), 0);
  parse(passage.text, (frames, offset) => {
    if (frames.length <= deepest) offsets.set(toPath(frames.map(({ key }) => key)), offset);
  });
  return issues.map(({ path, keys, message }) => {
    // What an alias of YAML stands for has no text in its place, so the nearest part that has one must do.
    let depth = keys.length;
    while (depth > 0 && !offsets.has(toPath(keys.slice(0, depth)))) depth--;
    return `${locateIn(passage, offsets.get(toPath(keys.slice(0, depth))) ?? 0).place}: at ${path}: ${message}`;
  });
}

/** The finder for the spec that `argument` holds or names. */
export async function findSpec(argument: string, bindings: Bindings): Promise<Finder> {
  const passage = await readText(argument);
  const parse = await parserOf(passage);
  const { value, roundings } = readDocument(passage, parse);
  for (const rounding of roundings ?? []) warnOfRounding(passage, rounding);
  try {
    const spec = readSpec(value, undefined);
    const unbound = spec.expressions.flatMap((expression) =>
      unboundIn(freeVariables(expression), bindings.variables).map((message) => issueAt(expression.place, message)),
    );
    if (unbound.length) throw new ResolveError(unbound);
    keepLongIntegers(spec);
    const resolve = resolverOf(spec, bindings);
    for (const warning of placeIssues(resolve.warnings, passage, parse)) report(`warning: ${warning}`);
    return findOne(resolve, true);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    if (!(error instanceof ResolveError)) throw new CommandError(`${placeOf(passage)}: ${error.message}`);
    const lines = placeIssues(error.issues, passage, parse).map((issue) => issue.replace(/^/gm, '  '));
    const heading = `the spec has ${lines.length} ${lines.length === 1 ? 'problem' : 'problems'}`;
    throw new CommandError([heading, ...lines].join('\n'));
  }
}
