import { rootLocation } from '../../data/location';
import { PathError } from '../../errors';
import { callFor } from './current';
import { asContents } from './operand';
import { prepare, type Program } from './program';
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

/** In jsxpath a variable is a node, whatever it holds, so alone it gives a list as any path does. */
function evaluate({ operand, isVariable }: Program, run: Run): Value {
  const value = operand.evaluate(run.root, run);
  return isVariable && typeof value !== 'object' ? [rootLocation(value)] : value;
}

function valueOf(path: string, input: tRunPathsInput, run: Run): unknown {
  const program = prepare(path, input.variables, run);
  const { operand } = program;
  return operand.type === 'nodes' ? asContents(operand)(run.root, run) : toJson(evaluate(program, run));
}

function resultOf(path: string, input: tRunPathsInput, run: Run): tRunPathResult {
  if (!input.outputOptions?.nodes) return { path, value: valueOf(path, input, run) };
  const value = evaluate(prepare(path, input.variables, run), run);
  const found = typeof value === 'object' ? value : [];
  const catalogue = catalogueOf(run);
  const nodes = catalogue.everything(found);
  return { path, value: toJson(value), nodes, nodesValue: found.map((node) => catalogue.tupleOf(node)) };
}

function answer(request: tPathWithCallBack, input: tRunPathsInput): void {
  if (request?.active === false) return;
  if (typeof request?.then !== 'function') throw new PathError('expected a path, or { path, then } with a callback');
  const { path, description } = request;
  let run: Run | undefined;
  let result: tRunPathResult;
  try {
    run = start(input);
    result = resultOf(path, input, run);
  } catch (error) {
    result = { path, value: [], error: (error instanceof Error && error.message) || String(error) };
  }
  if (description !== undefined) result.description = description;
  callFor(run, () => request.then(result));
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
  return typeof request === 'object' && request !== null
    ? answer(request, input)
    : valueOf(request, input, start(input));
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
