import { checkResults } from '../limits/budget';
import { refuseRedefinition } from '../query/functions/table';
import type { Plan } from '../query/plan';
import { firstOf } from '../query/results';
import { createRun } from '../query/run';
import { isSingular, type QueryTree, singleKey, singularKeys } from '../syntax/tree';
import { createWriter } from './expressions';
import { define, invoke, literal, type Program, withScope } from './program';
import { readChild } from './reads';
import { writeSegments } from './segments';
import { checkSteps, defineStep, type Goal } from './writer';

/** The functions of the library that give values. */
export type ValueMethod = 'query' | 'first' | 'exists';

/**
 * What a generated function does with its second argument: it has none, it takes the options of a compiled query's
 * method, or those of a plain call, which may also name functions.
 */
export type OptionsUse = 'none' | 'run' | 'query';

/** The most segments of a column, whose code is not split into functions. */
const LONGEST_COLUMN = 16;

function goalOf(tree: QueryTree, method: ValueMethod): Goal {
  const loops = tree.segments.filter((segment) => singleKey(segment) === undefined);
  if (method !== 'query' || !loops.length) return 'first';
  const [{ type, selectors }] = loops;
  const isColumn = loops.length === 1 && type === 'child' && selectors.length === 1 && selectors[0].type === 'wildcard';
  return isColumn && tree.segments.length <= LONGEST_COLUMN ? 'column' : 'values';
}

/** The statements that run any query, within the limits. */
function writeWalk(program: Program, { tree, scope }: Plan, method: ValueMethod, optionsUse: OptionsUse): string {
  const goal = goalOf(tree, method);
  const writer = createWriter(withScope(program, scope), goal);
  const refusals = (optionsUse === 'query' ? scope.calls : []).map(
    ([name]) => `${invoke(program, refuseRedefinition, literal(name), 'options?.functions')};`,
  );
  const variables = `[${scope.variables.map(literal).join(', ')}]`;
  const result = {
    query: () => 'run.results',
    first: () => invoke(program, firstOf, 'run.results'),
    exists: () => 'run.results.length > 0',
  }[method]();
  // With the run made in the function that uses it, V8 keeps it in registers.
  return `${refusals.join('')}
const run = ${invoke(program, createRun, 'value', variables, optionsUse === 'none' ? 'undefined' : 'options')};
run.results = [];
${goal === 'first' ? '' : 'run.wanted = Math.min(run.limit, run.maxResults + 1);'}
walk: if (run.limit && value !== undefined) { ${writeSegments(writer, tree.segments)} }
${goal === 'column' ? 'if (run.counted < run.results.length) run.results = run.results.slice(0, run.counted);' : ''}
${checkSteps(writer)}
${invoke(program, checkResults, 'run', 'run.results.length')};
return ${result};`;
}

/** The statements for a singular query without options, which no default limit can stop, and so needs no run. */
function writeLookup(program: Program, tree: QueryTree, method: ValueMethod): string {
  let last = 'value';
  const reads = singularKeys(tree).map((key, depth) => {
    const parent = last;
    last = `child${depth}`;
    return `const ${last} = ${parent} === undefined ? undefined : ${readChild(program, parent, key)};\n`;
  });
  const result = { query: `${last} === undefined ? [] : [${last}]`, first: last, exists: `${last} !== undefined` };
  return `${reads.join('')}return ${result[method]};`;
}

/** Defines the function of data and options that does what `method` does with `plan`, and returns its name. */
export function defineCall(program: Program, plan: Plan, method: ValueMethod, optionsUse: OptionsUse): string {
  const defineWith = (body: () => string): string =>
    define(program, 'function', optionsUse === 'none' ? 'value' : 'value, options', body);
  const walk = (): string => writeWalk(program, plan, method, optionsUse);
  const lookup = (): string => writeLookup(program, plan.tree, method);
  if (!isSingular(plan.tree) || optionsUse === 'query') return defineWith(walk);
  if (optionsUse === 'none') return defineWith(lookup);
  return defineWith(() => `if (options) return ${defineWith(walk)}(value, options);\n${lookup()}`);
}

/** Defines the `Locate` of `plan`, and returns its name. */
export function defineLocate(program: Program, { tree, scope }: Plan): string {
  const writer = createWriter(withScope(program, scope), 'locations');
  return defineStep(writer, `${writeSegments(writer, tree.segments)}\n${checkSteps(writer)}`);
}
