import { PathError } from '../../errors';
import { asContents } from './operand';
import { prepare } from './program';
import { createRun, type Run, type Value } from './run';
import { catalogueOf } from './tuples';
import type { tPathWithCallBack, tRunPathResult, tRunPathsInput } from './types';

function start(input: tRunPathsInput): Run {
  if (typeof input !== 'object' || input === null) throw new PathError('expected the data as { json }');
  return createRun(input.json, input.functions);
}

function toJson(value: Value): unknown {
  return typeof value === 'object' ? value.map((node) => node.value) : value;
}

function valueOf(path: string, input: tRunPathsInput): unknown {
  const run = start(input);
  const operand = prepare(path, input.variables, run);
  return operand.type === 'nodes' ? asContents(operand)(run.root, run) : toJson(operand.evaluate(run.root, run));
}

function resultOf(path: string, input: tRunPathsInput): tRunPathResult {
  try {
    if (!input?.outputOptions?.nodes) return { path, value: valueOf(path, input) };
    const run = start(input);
    const value = prepare(path, input.variables, run).evaluate(run.root, run);
    const found = typeof value === 'object' ? value : [];
    const catalogue = catalogueOf(run);
    const nodes = catalogue.everything(found);
    return { path, value: toJson(value), nodes, nodesValue: found.map((node) => catalogue.tupleOf(node)) };
  } catch (error) {
    return { path, value: undefined, error: (error instanceof Error && error.message) || String(error) };
  }
}

function answer(request: tPathWithCallBack, input: tRunPathsInput): void {
  if (request?.active === false) return;
  if (typeof request?.then !== 'function') throw new PathError('expected a path, or { path, then } with a callback');
  request.then(resultOf(request.path, input));
}

/**
 * The value of an expression: an array of what its nodes hold, or a string, number or boolean.
 * @example
 * runPath('/books/*[price < 10]/title', { json: shop }); // ['Tides']
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Code written for jsxpath reads it without checks.
export function runPath(path: string, input: tRunPathsInput): any;
/**
 * Passes the value of an expression, or the message of its error, to the callback `then`.
 * @example
 * runPath({ path: 'count(/books/*)', then: ({ value, error }) => console.log(error ?? value) }, { json: shop });
 */
export function runPath(request: tPathWithCallBack | string, input: tRunPathsInput): unknown;
export function runPath(request: tPathWithCallBack | string, input: tRunPathsInput): unknown {
  return typeof request === 'object' && request !== null ? answer(request, input) : valueOf(request, input);
}

/**
 * Runs each expression in turn and calls its callback; an error in one does not stop the others.
 * @example
 * runPaths([{ path: 'sum(//price)', then: ({ value }) => console.log(value) }], { json: shop });
 */
export function runPaths(requests: readonly tPathWithCallBack[], input: tRunPathsInput): void {
  if (!Array.isArray(requests)) throw new PathError('expected an array of { path, then }');
  for (const request of requests) answer(request, input);
}
