import { checkResults } from '../limits/budget';
import { refuseRedefinition } from '../query/functions/table';
import type { Plan } from '../query/plan';
import { firstOf } from '../query/results';
import { createRun } from '../query/run';
import { isSingular } from '../syntax/tree';
import { createWriter } from './expressions';
import { define, invoke, literal, type Program, withScope } from './program';
import { writeSegments } from './segments';
import { checkSteps, defineStep } from './writer';

/** The functions of the library that give values. */
export type ValueMethod = 'query' | 'first' | 'exists';

/**
 * What a generated function does with its second argument: it has none, it takes the options of a compiled query's
 * method, or those of a plain call, which may also name functions.
 */
export type OptionsUse = 'none' | 'run' | 'query';

function writeResult(program: Program, method: ValueMethod): string {
  switch (method) {
    case 'query':
      return 'run.results';
    case 'first':
      return invoke(program, firstOf, 'run.results');
    case 'exists':
      return 'run.results.length > 0';
  }
}

/** Defines the function of data and options that does what `method` does with `plan`, and returns its name. */
export function defineCall(
  program: Program,
  { tree, scope }: Plan,
  method: ValueMethod,
  optionsUse: OptionsUse,
): string {
  const goal = method === 'query' && !isSingular(tree) ? 'values' : 'first';
  const writer = createWriter(withScope(program, scope), goal);
  const walk = writeSegments(writer, tree.segments);
  const options = optionsUse === 'none' ? [] : ['options'];
  const refusals = (optionsUse === 'query' ? scope.calls : []).map(
    ([name]) => `${invoke(program, refuseRedefinition, literal(name), 'options?.functions')};\n`,
  );
  // With the run made in the function that uses it, V8 keeps it in registers.
  const run = invoke(program, createRun, 'value', `[${scope.variables.map(literal).join(', ')}]`, ...options);
  const body = `${refusals.join('')}const run = ${run};
run.results = [];${goal === 'values' ? '\nrun.wanted = Math.min(run.limit, run.maxResults + 1);' : ''}
walk: if (run.limit && value !== undefined) { ${walk} }
${checkSteps(writer)}
${invoke(program, checkResults, 'run', 'run.results.length')};
return ${writeResult(program, method)};`;
  return define(program, 'function', ['value', ...options].join(', '), () => body);
}

/** Defines the `Locate` of `plan`, and returns its name. */
export function defineLocate(program: Program, { tree, scope }: Plan): string {
  const writer = createWriter(withScope(program, scope), 'locations');
  return defineStep(writer, `${writeSegments(writer, tree.segments)}\n${checkSteps(writer)}`);
}
