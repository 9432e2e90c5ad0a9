import { type PathNode, PathWriter } from '../data/path-writer';
import { STEPS_PER_KEY } from '../limits/costs';
import { eachLocation, mapLocations } from './locate';
import type { Plan } from './plan';
import { createRun, type Run, type RunOptions } from './run';

/** What `nodes` returns. */
export function allNodes(plan: Plan, data: unknown, options: RunOptions | undefined): PathNode[] {
  const writer = new PathWriter();
  const run = createRun(data, plan.scope.variables, options);
  return mapLocations(plan, run, (location) => writer.node(location), STEPS_PER_KEY);
}

/** What `paths` returns. */
export function allPaths(plan: Plan, data: unknown, options: RunOptions | undefined): string[] {
  const writer = new PathWriter();
  return mapLocations(plan, createRun(data, plan.scope.variables, options), (location) => writer.path(location));
}

/** What `iterate` returns. The options are checked at once, the data as it is reached. */
export function eachNode(plan: Plan, data: unknown, options: RunOptions | undefined): IterableIterator<PathNode> {
  return yieldNodes(plan, createRun(data, plan.scope.variables, options));
}

function* yieldNodes(plan: Plan, run: Run): Generator<PathNode, void> {
  const writer = new PathWriter();
  for (const location of eachLocation(plan, run)) yield writer.node(location);
}
