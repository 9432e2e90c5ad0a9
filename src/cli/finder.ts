import type { PathNode } from '../data/path-writer';
import { eachNode } from '../query/nodes';
import { allValues, type Plan, planOf } from '../query/plan';
import { PathError, ResolveError, type ResolveIssue } from '../errors';
import { createResolver } from '../spec/resolver';
import { freeVariables, issueAt } from '../spec/parts';
import { readSpec } from '../spec/read';
import { toPath, toPointer } from '../data/path-text';
import type { Request } from './arguments';
import { checkFile } from './input/bytes';
import { readDocument, warnOfRounding } from './input/document';
import { locateIn, type Passage, placeOf, readWhole } from './input/passages';
import { parseExactly } from './json/parse';
import { CommandError } from './messages';
import { readVariables, unboundIn, type Variables } from './variables';

/** Gives up to `limit` things to print for one document. */
export type Finder = (data: unknown, limit: number) => Iterable<unknown>;

/** The finder that `request` describes. Every fault that needs no data is found here. */
export async function createFinder({ source, show, bindings }: Request): Promise<Finder> {
  const variables = readVariables(bindings);
  return 'spec' in source ? specFinder(source.spec, variables) : queryFinder(source.query, show, variables);
}

function planQuery(query: string): Plan {
  try {
    return planOf(query, undefined);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    const hint =
      query[0] === '$' ? '' : "\nThe query comes before the files, in single quotes: typath '$.name' data.json";
    throw new CommandError(`invalid query: ${error.message}${hint}`);
  }
}

function* placesOf(nodes: Iterable<PathNode>, show: Request['show']): Generator<string> {
  for (const { path, keys } of nodes) yield show === 'paths' ? path : toPointer(keys);
}

function queryFinder(query: string, show: Request['show'], variables: Variables): Finder {
  const plan = planQuery(query);
  const unbound = unboundIn(plan.scope.variables, variables);
  if (unbound.length) throw new CommandError(unbound.join('\n  '));
  if (show === 'values') return (data, limit) => allValues(plan, data, { variables, limit });
  return (data, limit) => placesOf(eachNode(plan, data, { variables, limit }), show);
}

async function specFinder(file: string, variables: Variables): Promise<Finder> {
  checkFile(file);
  const passage = await readWhole(file);
  const { value: spec, roundings } = readDocument(passage);
  roundings?.forEach((rounding) => warnOfRounding(passage, rounding));
  try {
    const unbound = readSpec(spec, undefined).expressions.flatMap((expression) =>
      unboundIn(freeVariables(expression), variables).map((message) => issueAt(expression.place, message)),
    );
    if (unbound.length) throw new ResolveError(unbound);
  } catch (error) {
    if (error instanceof ResolveError) throw new CommandError(describeIssues(error.issues, passage));
    throw error instanceof PathError ? new CommandError(`${placeOf(passage)}: ${error.message}`) : error;
  }
  const resolve = createResolver(spec, { variables });
  return (data) => [resolve(data)].filter((result) => result !== undefined);
}

/** The faults of a spec, each with its line in the spec's file. */
function describeIssues(issues: readonly ResolveIssue[], passage: Passage): string {
  const offsets = new Map<string, number>();
  const deepest = issues.reduce((depth, { keys }) => Math.max(depth, keys.length), 0);
  parseExactly(passage.text, (frames, offset) => {
    if (frames.length <= deepest) offsets.set(toPath(frames.map(({ key }) => key)), offset);
  });
  const lines = issues.map(({ path, message }) => {
    const { place } = locateIn(passage, offsets.get(path) ?? 0);
    return `${place}: at ${path}: ${message}`.replace(/^/gm, '  ');
  });
  return [`the spec has ${issues.length} ${issues.length === 1 ? 'problem' : 'problems'}`, ...lines].join('\n');
}
